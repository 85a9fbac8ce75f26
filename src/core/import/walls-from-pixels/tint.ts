/** The colour of a line, apart from how dark it is and from the colour of the paper under it. */
import type { Point } from '../../geometry/point'
import { sum } from '../../util/statistics'
import { Axis } from '../walls-from-lines/axis'
import type { Colour, Raster } from './raster'
import type { Strip } from './strip'

/** A place on the colour wheel: black and grey are at its middle, and pure colours 1 from there. */
export type Tint = Point

const NEUTRAL: Tint = [0, 0]
/** Blur and JPEG move the tint of one ink by up to this. */
export const SAME_TINT = 0.33
const SHARES = [0.1, 0.3, 0.5, 0.7, 0.9]
const OUTSIDE_PX = 3

export function tintOf({ colourAt, pixelM }: Raster, strip: Strip): Tint {
  const axis = new Axis(strip)
  const besideM = strip.widthM / 2 + OUTSIDE_PX * pixelM
  const tints = SHARES.map((share) => {
    const [ink, left, right] = [0, -besideM, besideM].map((across) =>
      colourAt(axis.at(share * axis.length, across)),
    )
    return tintOn(sum(left) > sum(right) ? left : right, ink)
  })
  const middle = (i: 0 | 1): number => tints.map((tint) => tint[i]).sort((a, b) => a - b)[SHARES.length >> 1]
  return [middle(0), middle(1)]
}

/** From the share of the paper's red, green and blue that the ink takes away. */
function tintOn(paper: Colour, ink: Colour): Tint {
  const [red, green, blue] = paper.map((light, i) => Math.max(0, 1 - (ink[i] + 1) / (light + 1)))
  const most = Math.max(red, green, blue, 0.1)
  return sum(ink) < sum(paper)
    ? [((green + blue) / 2 - red) / most, (Math.sqrt(0.75) * (blue - green)) / most]
    : NEUTRAL
}

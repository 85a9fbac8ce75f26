/** Finds doors at any scale, by their symbol: a straight leaf, and a quarter circle from its tip round its hinge. */
import { distance, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Pixels } from '../../util/pixels'
import { Axis } from '../walls-from-lines/axis'
import { detectEdges } from './edges'
import { greyAt, type Raster, toPixelRaster } from './raster'

/** A larger image is reduced, which leaves its doors wide enough. */
const MAX_SIDE_PX = 4000
/** A smaller swing cannot be told from a letter. */
const MIN_LEAF_PX = 16
/** An edge fades up to this far short of its line's end. */
const TIP_SHIFTS_PX = [0, 1.5, 3]
/** From the leaf. Nearer to either end, the swing runs into the leaf or the wall. */
const ANGLES = [45, 27, 63, 15, 75, 36, 54, 21, 69, 33, 57, 9].map((degrees) => (degrees * Math.PI) / 180)
/** Stairs or hatching may cross an arc at those few, but not at most of these. */
const CLOSE_ANGLES = Array.from({ length: 45 }, (_, i) => ((10 + 1.5 * i) * Math.PI) / 180)
const MIN_DRAWN = 0.8
/** In levels of grey. */
const MIN_CONTRAST = 14

interface Swing {
  /** Of the arc. */
  readonly middle: Point
  /** The leaf when it is shut. */
  readonly shut: Segment
}

/** Where each door's leaf lies when it is shut, in the image's pixels. */
export function findSwings(pixels: Pixels): Segment[] {
  const { raster, step } = toPixelRaster(pixels, MAX_SIDE_PX)
  const swings: Swing[] = []
  for (const edge of detectEdges(raster, () => undefined)) {
    for (const leaf of [new Axis(edge), new Axis({ from: edge.to, to: edge.from })]) {
      if (leaf.length < MIN_LEAF_PX || leaf.length > Math.max(raster.width, raster.height) / 5) continue
      for (const side of [-1, 1]) {
        const swing = swingOf(raster, leaf, side)
        // Both edges of a leaf find its swing.
        if (swing && !swings.some(({ middle }) => distance(middle, swing.middle) < leaf.length / 4))
          swings.push(swing)
      }
    }
  }
  return swings.map(({ shut: { from, to } }) => ({
    from: [step * from[0], step * from[1]],
    to: [step * to[0], step * to[1]],
  }))
}

/** The leaf's end is its tip, and its hinge is near its start. */
function swingOf(raster: Raster, leaf: Axis, side: number): Swing | null {
  for (const shift of TIP_SHIFTS_PX) {
    for (
      let radius = leaf.length;
      radius < 1.25 * leaf.length + 4;
      radius += Math.max(1.5, leaf.length / 30)
    ) {
      const at = (angle: number, reach: number): Point =>
        leaf.at(leaf.length + shift - radius + reach * Math.cos(angle), side * reach * Math.sin(angle))
      const isDrawn = (angle: number, reach: number): boolean => {
        const grey = (beyond: number): number => greyAt(raster, ...at(angle, reach + beyond))
        const paper = Math.min(grey(-3 - radius / 40), grey(3 + radius / 40))
        return Math.min(grey(-1), grey(0), grey(1)) < paper - MIN_CONTRAST
      }
      // A line may cross a large swing.
      let spare = radius > 1.5 * MIN_LEAF_PX ? 2 : 0
      if (!ANGLES.every((angle) => isDrawn(angle, radius) || spare-- > 0)) continue
      if (CLOSE_ANGLES.filter((angle) => isDrawn(angle, radius)).length < MIN_DRAWN * CLOSE_ANGLES.length)
        continue
      // In tiles or text there is a line everywhere, and a circle goes on past the leaf.
      const count = (share: number, turn = 1): number =>
        ANGLES.filter((angle) => isDrawn(turn * angle, share * radius)).length
      if (
        count(0.4) + count(0.55) + count(0.7) + count(1.3) <= ANGLES.length / 2 &&
        count(1, -1) <= ANGLES.length / 2
      )
        return { middle: at(ANGLES[0], radius), shut: { from: at(0, 0), to: at(Math.PI / 2, radius) } }
    }
  }
  return null
}

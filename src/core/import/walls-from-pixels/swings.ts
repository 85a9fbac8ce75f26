/** Finds doors at any scale, by their symbol: a straight leaf, and an arc from its tip round its hinge. */
import { distance, minus, type Point } from '../../geometry/point'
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
/** How far open a door that stands ajar is, in radians, and the shares of that at which its swing is looked for. */
const AJAR = { min: 0.4, max: 1.15 }
const AJAR_SHARES = [0.18, 0.26, 0.34, 0.42, 0.5, 0.58, 0.66, 0.74, 0.82]
/** In levels of grey. */
const MIN_CONTRAST = 14

interface Swing {
  /** Of the arc. */
  readonly middle: Point
  /** The leaf when it is shut. */
  readonly shut: Door
}

export interface Door extends Segment {
  readonly isAjar: boolean
}

/** Where each door's leaf lies when it is shut, in the image's pixels. */
export function findSwings(pixels: Pixels): Door[] {
  const { raster, step } = toPixelRaster(pixels, MAX_SIDE_PX)
  const swings: Swing[] = []
  for (const edge of detectEdges(raster, () => undefined)) {
    for (const leaf of [new Axis(edge), new Axis({ from: edge.to, to: edge.from })]) {
      if (leaf.length < MIN_LEAF_PX || leaf.length > Math.max(raster.width, raster.height) / 5) continue
      for (const side of [-1, 1]) {
        const swing = swingOf(raster, leaf, side) ?? ajarSwingOf(raster, leaf, side)
        // Both edges of a leaf find its swing.
        if (swing && !swings.some(({ middle }) => distance(middle, swing.middle) < leaf.length / 4))
          swings.push(swing)
      }
    }
  }
  return swings.map(({ shut: { from, to, isAjar } }) => ({
    isAjar,
    from: [step * from[0], step * from[1]],
    to: [step * to[0], step * to[1]],
  }))
}

function radiiOf({ length }: Axis): number[] {
  const step = Math.max(1.5, length / 30)
  return Array.from({ length: Math.ceil((length / 4 + 4) / step) }, (_, i) => length + i * step)
}

/** `across` gives the place that is so many pixels beyond the line. */
function isLineAt(raster: Raster, across: (beyond: number) => Point, radius: number): boolean {
  const grey = (beyond: number): number => greyAt(raster, ...across(beyond))
  const paper = Math.min(grey(-3 - radius / 40), grey(3 + radius / 40))
  return Math.min(grey(-1), grey(0), grey(1)) < paper - MIN_CONTRAST
}

/** A door that stands ajar swings to a level or upright wall, by an arc or a straight line, and leaves a gap in it. */
function ajarSwingOf(raster: Raster, leaf: Axis, side: number): Swing | null {
  const [dx, dy] = minus(leaf.at(1), leaf.at(0))
  const sweep = (2 * Math.PI - side * Math.atan2(dy, dx)) % (Math.PI / 2)
  if (sweep < AJAR.min || sweep > AJAR.max) return null
  for (const shift of TIP_SHIFTS_PX) {
    for (const radius of radiiOf(leaf)) {
      const at = (angle: number, reach: number): Point =>
        leaf.at(leaf.length + shift - radius + reach * Math.cos(angle), side * reach * Math.sin(angle))
      const countAlong = (reachAt: (angle: number) => number): number =>
        AJAR_SHARES.map((share) => share * sweep).filter((angle) =>
          isLineAt(raster, (beyond) => at(angle, reachAt(angle) + beyond), radius),
        ).length
      const onChord = (angle: number): number => (radius * Math.cos(sweep / 2)) / Math.cos(angle - sweep / 2)
      if (
        Math.max(
          countAlong(() => radius),
          countAlong(onChord),
        ) < AJAR_SHARES.length
      )
        continue
      const paper = greyAt(raster, ...at(sweep / 2, 0.7 * radius))
      const isBare = (angle: number, share: number): boolean =>
        Math.abs(greyAt(raster, ...at(angle, share * radius)) - paper) < MIN_CONTRAST
      const isClear = AJAR_SHARES.slice(2, -2).every((share) =>
        [0.5, 0.65, 0.8].every((reach) => isBare(share * sweep, reach)),
      )
      const hasJamb = (from: number, to: number): boolean =>
        [from, (from + to) / 2, to].some(
          (share) => !isBare(sweep, share) || !isBare(sweep + 0.06 / share, share),
        )
      if (isClear && countAlong(() => 1.25 * radius) < 3 && hasJamb(1.06, 1.2) && hasJamb(-0.06, -0.2))
        return {
          middle: at(sweep / 2, radius),
          shut: { from: at(0, 0), to: at(sweep, radius), isAjar: true },
        }
    }
  }
  return null
}

/** The leaf's end is its tip, and its hinge is near its start. */
function swingOf(raster: Raster, leaf: Axis, side: number): Swing | null {
  for (const shift of TIP_SHIFTS_PX) {
    for (const radius of radiiOf(leaf)) {
      const at = (angle: number, reach: number): Point =>
        leaf.at(leaf.length + shift - radius + reach * Math.cos(angle), side * reach * Math.sin(angle))
      const isDrawn = (angle: number, reach: number): boolean =>
        isLineAt(raster, (beyond) => at(angle, reach + beyond), radius)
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
        return {
          middle: at(ANGLES[0], radius),
          shut: { from: at(0, 0), to: at(Math.PI / 2, radius), isAjar: false },
        }
    }
  }
  return null
}

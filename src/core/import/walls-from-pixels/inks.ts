/** Walls are drawn in one or two inks. Escape routes, signs, services and furniture often have inks of their own. */
import { distance, distanceToSegment } from '../../geometry/point'
import { Axis } from '../walls-from-lines/axis'
import { endsOf, lengthOf, longestFirst, totalLength } from '../walls-from-lines/wall-segment'
import { REACH_M } from './contacts'
import { isBuilt, type Reading } from './reading'
import { indexOf, MAX_THICKNESS_M, type Strip } from './strip'
import type { Stroke } from './strokes'
import { SAME_TINT } from './tint'

/** Only so many of the most used inks are tried as the walls'. */
const MAX_TRIED = 3
/** A sign's sides are shorter than this, and a partition is longer. */
const MIN_PARTITION_M = 1.5
/** Of walls in a second ink, at least this share meets a wall of the first. */
const MIN_ANCHORED = 0.3
const SQUARE_SINE = 0.7

/** Reads the ink that encloses most rooms, together with any ink whose lines meet its walls. */
export function readByInk(
  strokes: readonly Stroke[],
  read: (strokes: readonly Stroke[]) => Reading,
): Reading {
  const inks = groupByInk(strokes)
  const whole = read(strokes)
  if (inks.length < 2) return whole
  const [main] = inks
    .slice(0, MAX_TRIED)
    .map((ink) => ({ ink, ...read(ink) }))
    .sort((a, b) => b.evidence - a.evidence)
  if (main.evidence <= whole.evidence / 2) return whole

  const walls = main.walls.filter(isBuilt)
  const kept = inks.filter((ink) => ink === main.ink || meets(walls, ink))
  return kept.length === inks.length ? whole : { ...read(kept.flat()), hasOtherInks: true }
}

/** The most used ink is first. */
function groupByInk(strokes: readonly Stroke[]): Stroke[][] {
  const inks: Stroke[][] = []
  for (const stroke of longestFirst(strokes)) {
    const apart = inks.map(([first]) => distance(first.tint, stroke.tint))
    const nearest = Math.min(...apart)
    if (nearest <= SAME_TINT) inks[apart.indexOf(nearest)].push(stroke)
    else inks.push([stroke])
  }
  return inks.sort((a, b) => totalLength(b) - totalLength(a))
}

/** Walls end on one another. Routes pass through doors, and cross walls without stopping. */
function meets(walls: readonly Strip[], ink: readonly Stroke[]): boolean {
  const nearby = indexOf(walls)
  const endsOn = (strip: Strip, { from, to, widthM }: Strip): boolean =>
    endsOf(strip).some((end) => distanceToSegment(end, from, to) <= widthM / 2 + REACH_M)
  const long = ink.filter((stroke) => lengthOf(stroke) >= MIN_PARTITION_M)
  const anchored = long.filter((stroke) =>
    nearby(stroke, MAX_THICKNESS_M).some((index) => {
      const wall = walls[index]
      const isSquare = new Axis(stroke).sine(wall) > SQUARE_SINE
      return endsOn(stroke, wall) || (isSquare && stroke.widthM >= wall.widthM && endsOn(wall, stroke))
    }),
  )
  return totalLength(anchored) > MIN_ANCHORED * totalLength(long)
}

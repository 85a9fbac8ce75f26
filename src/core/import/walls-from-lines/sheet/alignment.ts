/** Lays one plan over another, so that as many of their walls as possible stand on each other. */
import { cornersOf } from '../../../geometry/bounds'
import { minus, plus, type Point } from '../../../geometry/point'
import type { Segment } from '../../../geometry/segment'
import { sum } from '../../../util/statistics'
import { Axis } from '../axis'
import { Nearby } from '../nearby'
import { EXACTLY, mergeCollinear } from '../runs'
import { endsOf, extentOf, lengthOf, longestFirst, totalLength } from '../wall-segment'

const VOTERS = 120
const CELL_M = 0.1
/** How many of the shifts with the most votes are measured. */
const MEASURED = 8
/** A wall is often thinner on the floor above, which moves its centre line. */
const SAME_LINE_M = 0.13
const SAME_SIDE_M = 0.5
/** Each side on which the plans end together counts as this share more wall in common. */
const SIDE_BONUS = 0.1

export interface Overlay {
  /** How far the upper plan lies from the lower on the sheet. */
  readonly shift: Point
  /** The wall that they have in common, as a share of the plan with less wall, and of that with more. */
  readonly ofLesser: number
  readonly ofGreater: number
  /** How many of the four sides of their extents then lie together. */
  readonly sides: number
}

/** Walls that run on through their doors and windows, which differ from storey to storey. */
export function runsOf(walls: readonly Segment[]): Segment[] {
  const lines = walls.map(({ from, to }) => ({ from, to, group: '', thicknessM: 0 }))
  return longestFirst(mergeCollinear(lines, EXACTLY))
}

/** Both are `runsOf` a plan. */
export function overlay(lower: readonly Segment[], upper: readonly Segment[]): Overlay {
  const [below, above] = [lower, upper].map((runs) => cornersOf(extentOf(runs)))
  const nearby = new Nearby(lower)
  const measure = (shift: Point): { shift: Point; sharedM: number; sides: number } => ({
    shift,
    sharedM: sum(upper.map((run) => sharedLength(run, shift, nearby))),
    sides: [0, 2]
      .flatMap((corner) => minus(minus(above[corner], shift), below[corner]))
      .filter((offsetM) => Math.abs(offsetM) <= SAME_SIDE_M).length,
  })
  const meritOf = ({ sharedM, sides }: ReturnType<typeof measure>): number =>
    Math.round(sharedM * (1 + SIDE_BONUS * sides))
  const [best] = [...votedShifts(lower, upper), ...above.map((corner, i) => minus(corner, below[i]))]
    .map(measure)
    .sort((a, b) => meritOf(b) - meritOf(a))
  const lengthsM = [totalLength(lower), totalLength(upper)]
  return {
    shift: best.shift,
    sides: best.sides,
    ofLesser: best.sharedM / Math.min(...lengthsM),
    ofGreater: best.sharedM / Math.max(...lengthsM),
  }
}

/** Each pair of parallel walls votes for the shifts that would make their ends meet. */
function votedShifts(lower: readonly Segment[], upper: readonly Segment[]): Point[] {
  const tallies = new Map<string, { shift: Point; lengthM: number }>()
  const voters = upper.slice(0, VOTERS)
  for (const wall of lower.slice(0, VOTERS)) {
    const axis = new Axis(wall)
    for (const other of voters.filter((one) => axis.sine(one) < 0.01)) {
      const ends = endsOf(other).sort((a, b) => axis.along(a) - axis.along(b))
      for (const shift of [minus(ends[0], wall.from), minus(ends[1], wall.to)]) {
        // The cells' edges avoid round numbers, where rounding error would split a tally.
        const cell = shift.map((metres) => Math.floor(metres / CELL_M + Math.SQRT1_2)).join()
        const tally = tallies.get(cell) ?? { shift, lengthM: 0 }
        tally.lengthM += Math.min(axis.length, lengthOf(other))
        tallies.set(cell, tally)
      }
    }
  }
  return [...tallies.values()]
    .sort((a, b) => b.lengthM - a.lengthM)
    .slice(0, MEASURED)
    .map(({ shift }) => shift)
}

function sharedLength({ from, to }: Segment, [dx, dy]: Point, lower: Nearby<Segment>): number {
  const moved = { from: plus(from, [-dx, -dy]), to: plus(to, [-dx, -dy]) }
  const axis = new Axis(moved)
  const spans = lower.toSegment(moved, SAME_LINE_M).flatMap((other) => {
    const [start, end] = axis.overlap(other)
    const isUnder =
      end > start &&
      axis.sine(other) < 0.05 &&
      Math.abs(axis.acrossAt(other, (start + end) / 2)) <= SAME_LINE_M
    return isUnder ? [[start, end] as const] : []
  })
  return axis.length - totalLength(axis.partsOutside(spans, 0))
}

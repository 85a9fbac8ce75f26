/** Finds a structural grid: lines that cut through a whole plan and run on past it, often to a labelled bubble. */
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { endsOf, lengthOf, longestFirst, middleOf } from '../walls-from-lines/wall-segment'
import { brokenLines, type DashRun } from './dashes'
import { boxOf, segmentsOf } from '../page/traces'
import type { Trace } from '../page/vector-page'

const MIN_LENGTH_M = 5
/** Each is held against every other line, so only the longest are, and fewer in a huge drawing. */
const MAX_TRIED = { lines: 200, pairs: 20_000_000 }
/** One at each end, and each may have two rims. */
const MAX_LABELS = 4
/** The corners of a sketch cross by less. */
const MIN_OVERSHOOT_M = 0.6
const TOUCH_M = 0.05
/** Lines nearer than this may be the faces of one wall. */
const MIN_SPACING_M = 0.7
const BUBBLE_RADIUS_M = { min: 0.2, max: 2.5 }

interface Bubble<T> {
  readonly mark: T
  readonly centre: Point
  readonly radius: number
}

/** The lines and their bubbles. */
export function gridAmong<T extends Trace>(marks: readonly T[], metresPerPoint: number): T[] {
  const metre = 1 / metresPerPoint
  const plain = marks
    .filter(({ points }) => points.length === 2)
    .map((mark): DashRun<T> => ({ from: mark.points[0], to: mark.points[1], marks: [mark] }))
  const broken = brokenLines(marks, metresPerPoint)
  const long = [...plain, ...broken].filter((run) => lengthOf(run) > MIN_LENGTH_M * metre)
  if (long.length < 2) return []

  const bubbles = marks.flatMap((mark) => bubbleOf(mark, metre) ?? [])
  const apart = new Set([...bubbles.map(({ mark }) => mark), ...broken.flatMap((run) => run.marks)])
  const sides = [
    ...marks.flatMap((mark) => (apart.has(mark) ? [] : segmentsOf(mark))),
    ...broken.map(({ from, to }) => ({ from, to })),
  ]
  const found = longestFirst(long)
    .slice(0, Math.min(MAX_TRIED.lines, MAX_TRIED.pairs / (sides.length + bubbles.length)))
    .flatMap((run) => {
      const labels = bubbles
        .filter((bubble) => isLabelOf(run, bubble))
        .slice(0, MAX_LABELS)
        .filter((bubble) => standsFree(bubble, run, sides))
      const { crossings, runsOut } = courseOf(run, sides, metre)
      return crossings >= 2 && (runsOut || labels.length > 0) ? [{ ...run, labels }] : []
    })
  return found
    .filter((run) => hasFellows(run, found, metre))
    .flatMap((run) => [...run.marks, ...run.labels.map(({ mark }) => mark)])
}

/** How many lines it cuts, and whether both its ends are loose, with nothing ahead of one of them. */
function courseOf(
  line: Segment,
  others: readonly Segment[],
  metre: number,
): { crossings: number; runsOut: boolean } {
  const [axis, touch] = [new Axis(line), TOUCH_M * metre]
  let [crossings, first, last, isHeld] = [0, Infinity, -Infinity, false]
  for (const other of others) {
    const [a, b] = [axis.across(other.from), axis.across(other.to)]
    if (Math.min(a, b) > touch || Math.max(a, b) < -touch || Math.abs(a - b) < 2 * touch) continue
    const at = axis.crossing(other)
    if (Math.min(Math.abs(a), Math.abs(b)) > touch && at > touch && at < axis.length - touch) crossings++
    isHeld ||= Math.abs(at) <= touch || Math.abs(at - axis.length) <= touch
    first = Math.min(first, at)
    last = Math.max(last, at)
  }
  return { crossings, runsOut: !isHeld && Math.max(first, axis.length - last) > MIN_OVERSHOOT_M * metre }
}

/** A grid has another line that is parallel to this one and ends level with it, and none a wall's thickness away. */
function hasFellows(line: Segment, all: readonly Segment[], metre: number): boolean {
  const axis = new Axis(line)
  const spacings = all
    .filter((other) => axis.sine(other) < 0.01)
    .filter((other) => axis.span(other).some((end, i) => Math.abs(end - i * axis.length) < metre / 2))
    .map((other) => Math.abs(axis.across(middleOf(other))) / metre)
    .filter((spacingM) => spacingM > TOUCH_M)
  return spacings.length > 0 && spacings.every((spacingM) => spacingM > MIN_SPACING_M)
}

function bubbleOf<T extends Trace>(mark: T, metre: number): Bubble<T> | null {
  if (mark.points.length < 8) return null
  const { left, top, right, bottom } = boxOf([mark])
  const centre = middleOf({ from: [left, top], to: [right, bottom] })
  const radius = (right - left) / 2
  const isRound = mark.points.every((point) => Math.abs(distance(point, centre) - radius) < 0.05 * radius)
  const isSized = radius > BUBBLE_RADIUS_M.min * metre && radius < BUBBLE_RADIUS_M.max * metre
  return isRound && isSized ? { mark, centre, radius } : null
}

function isLabelOf(line: Segment, { centre, radius }: Bubble<unknown>): boolean {
  return (
    endsOf(line).some((end) => distance(end, centre) < 2 * radius) &&
    Math.abs(new Axis(line).across(centre)) < radius / 10
  )
}

/** A round column has walls running into it. A bubble's letter is shorter than the bubble is wide. */
function standsFree({ centre, radius }: Bubble<unknown>, line: Segment, sides: readonly Segment[]): boolean {
  return sides.every(
    (side) =>
      side.from === line.from ||
      lengthOf(side) < 2 * radius ||
      distanceToSegment(centre, side.from, side.to) > 1.05 * radius,
  )
}

/** Finds dimension lines by the ticks and arrowheads at their ends. */
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { Nearby } from '../walls-from-lines/nearby'
import { lengthOf, middleOf } from '../walls-from-lines/wall-segment'
import { segmentsOf, sidesOf } from './traces'
import type { PaintedPath, Size } from './vector-page'

/** Shares of the page's long side: a tick or an arrowhead, and how near it meets its line. */
const [MAX_END, MEETS] = [1 / 70, 1 / 4000]
const MIN_ENDS = 6

export interface Dimensions {
  readonly marks: readonly PaintedPath[]
}

type Line = Segment & { readonly mark: PaintedPath }

interface End {
  readonly at: Point
  readonly shaft: Segment
  readonly isTick: boolean
}

export function dimensionsAmong(page: Size, marks: readonly PaintedPath[]): Dimensions {
  const long = sidesOf(page)[1]
  const lines = marks
    .filter(({ points }) => points.length === 2)
    .map((mark): Line => ({ from: mark.points[0], to: mark.points[1], mark }))
  const nearby = new Nearby(lines)
  const meetings = marks.flatMap((mark) => {
    const end = endOf(mark)
    if (!end || lengthOf(end.shaft) > MAX_END * long) return []
    const meeting = nearby
      .toPoint(end.at, (end.isTick ? 0 : lengthOf(end.shaft)) + MEETS * long)
      .filter((line) => line.mark.colour === mark.colour && meets(end, line, MEETS * long))
    // A dimension line meets its extension line squarely.
    const isCorner = meeting.some((line) => new Axis(meeting[0]).sine(line) > 0.99)
    const finest = meeting.reduce((least, line) => Math.min(least, line.mark.weightPt), Infinity)
    const own = meeting.filter((line) => isCorner && line.mark.weightPt < 1.2 * finest + 1e-6)
    return own.map((line) => ({ line, at: end.at, mark }))
  })
  // A wall that a dimension is taken from runs on past it.
  const stopping = new Set(
    meetings
      .filter(({ line, at }) => Math.min(distance(at, line.from), distance(at, line.to)) < MAX_END * long)
      .map(({ line }) => line),
  )
  const ends = meetings.filter(({ line }) => stopping.has(line))
  const found = ends.flatMap(({ line, mark }) => [line.mark, mark])
  return { marks: ends.length >= MIN_ENDS ? found : [] }
}

function meets({ at, shaft, isTick }: End, line: Segment, tolerance: number): boolean {
  if (lengthOf(line) <= lengthOf(shaft)) return false
  const axis = new Axis(shaft)
  const isThrough = distanceToSegment(at, line.from, line.to) < tolerance
  if (isTick) return isThrough && Math.abs(axis.sine(line) - Math.SQRT1_2) < 0.1
  return (isThrough && axis.sine(line) > 0.99) || axis.offset(line) < tolerance
}

/** A tick crosses its line at its middle; an arrowhead is a narrow triangle that ends it. */
function endOf({ points, isClosed }: PaintedPath): End | null {
  const whole = { from: points[0], to: points[1] }
  if (points.length === 2) return { at: middleOf(whole), shaft: whole, isTick: true }
  if (points.length !== 3 || !isClosed) return null
  const [base] = segmentsOf({ points, isClosed }).sort((a, b) => lengthOf(a) - lengthOf(b))
  const at = points.find((point) => point !== base.from && point !== base.to) ?? base.from
  const shaft = { from: middleOf(base), to: at }
  return lengthOf(shaft) > 1.4 * lengthOf(base) ? { at, shaft, isTick: false } : null
}

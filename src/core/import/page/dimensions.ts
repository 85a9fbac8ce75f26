/** Finds dimension lines by the ticks and arrowheads at their ends, and the scale that their figures imply. */
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { parseLength } from '../../project/length'
import { groupedBy } from '../../util/groups'
import { Axis } from '../walls-from-lines/axis'
import { Nearby } from '../walls-from-lines/nearby'
import { lengthOf, middleOf } from '../walls-from-lines/wall-segment'
import { segmentsOf, sidesOf } from './traces'
import type { Label, PaintedPath, Size } from './vector-page'

/** Shares of the page's long side: a tick or an arrowhead, how near it meets its line, and how far a figure is. */
const [MAX_END, MEETS, FIGURE_REACH] = [1 / 70, 1 / 4000, 1 / 30]
const MIN_AGREEING = 3

export interface Dimensions {
  readonly marks: readonly PaintedPath[]
  /** The stretches that are measured. */
  readonly spans: readonly Segment[]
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
  const spans = [...groupedBy(ends, ({ line }) => line)].flatMap(([line, own]) => {
    const axis = new Axis(line)
    const places = own.map(({ at }) => at).sort((a, b) => axis.along(a) - axis.along(b))
    return segmentsOf({ points: places, isClosed: false }).filter((span) => lengthOf(span) > MAX_END * long)
  })
  const found = ends.flatMap(({ line, mark }) => [line.mark, mark])
  return { marks: ends.length >= 2 * MIN_AGREEING ? found : [], spans }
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

/** The metres per point that most figures agree on: one value for each unit that they could be in. */
export function dimensionedScales(page: Size, spans: readonly Segment[], labels: readonly Label[]): number[] {
  const nearby = new Nearby(spans.map((span) => ({ from: middleOf(span), to: middleOf(span), span })))
  const readings = labels.flatMap(({ text, at }) => {
    const value = at && /^\s*\d/.test(text) && parseLength(text, 'm')
    if (!value) return []
    return nearby
      .toPoint(at, FIGURE_REACH * sidesOf(page)[1])
      .sort((a, b) => distance(a.from, at) - distance(b.from, at))
      .slice(0, 1)
      .map(({ span }) => ({ value, perPoint: value / lengthOf(span), hasUnit: /[^\d.,\s]/.test(text) }))
  })
  const agreeing = readings
    .slice(0, 200)
    .map(({ perPoint }) => readings.filter((other) => Math.abs(other.perPoint / perPoint - 1) < 0.01))
    .reduce((a, b) => (b.length > a.length ? b : a), [])
  if (
    new Set(agreeing.map(({ value }) => value)).size < MIN_AGREEING ||
    agreeing.length < readings.length / 3
  )
    return []
  const { perPoint, hasUnit } = agreeing.reduce((a, b) => (b.value > a.value ? b : a))
  return hasUnit ? [perPoint] : [1, 0.01, 0.001].map((metres) => metres * perPoint)
}

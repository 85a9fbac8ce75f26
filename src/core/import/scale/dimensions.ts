/** Matches each written length with the stretch of line that it may measure. */
import type { Dimension } from '../dxf/dimensions'
import type { Axis } from '../walls-from-lines/axis'
import { likeliestOf, type Measurement, type Reading, sampleOf } from './evidence'
import { lengthIn } from './figures'
import { axisOf, distinct, halfLengthOf, type LineIndex, PARALLEL, SQUARE, type Writing } from './lines'

const MAX_FIGURES = 150
/** In letter heights: how far from its line a figure stands, and how far an arrowhead reaches past the line's end. */
const [BESIDE, ARROW] = [2.5, 4]
/** In letter heights too: how far a dimension line runs on past its extension line. */
const OVERSHOOT = 1.5
/** So many lines are tried for a figure, and so many stops on either side of it. */
const [MAX_LINES, MAX_STOPS] = [3, 5]
/** Of a figure that is rounded, on a line that is plotted. */
const ERROR = 0.007
/**
 * A figure with a unit, between two arrowheads, is surely a length, and as telling as several figures. Yet the arrow may
 * have been drawn by eye, on a sketch.
 */
const ARROWED = { plotted: 6, byEye: 2 }
const ERROR_BY_EYE = 0.04
/** In letter heights: the widest opening in a wall, and how far the wall is followed. */
const [OPENING, REACH] = [8, 150]
/** A wall's length may be taken along its middle or either face. */
const ERROR_OF_WALL = 0.02

interface Stop {
  readonly at: number
  /** It is the tip of an arrowhead that points away from the figure. */
  readonly isArrow: boolean
}

interface Span extends Reading {
  readonly isArrowed: boolean
}

/** The dimension objects of a CAD drawing. One that shows its own length with no unit says nothing. */
export function measureDimensions(dimensions: readonly Dimension[]): Measurement[] {
  return sampleOf(dimensions, MAX_FIGURES).flatMap(({ length, figure, override, shown }) => {
    const written = lengthIn(shown ?? (override || '<>').replace('<>', figure.toFixed(4)))
    if (!written || (!written.hasUnit && Math.abs(written.value / length - 1) < 0.02)) return []
    return [{ ...written, readings: [{ length, chance: 1, error: ERROR }] }]
  })
}

export function measureFigures(writings: readonly Writing[], index: LineIndex): Measurement[] {
  const figures = writings.flatMap((writing) => {
    const figure = writing.text.trim().length > 1 && lengthIn(writing.text)
    return figure ? [{ writing, figure }] : []
  })
  return sampleOf(figures, MAX_FIGURES).map(({ writing, figure }) => {
    const { height } = writing
    const half = halfLengthOf(writing)
    // Some styles keep every figure level, in a gap in its line.
    const readings = [
      ...spansAlong(axisOf(writing), half + height, BESIDE * height, height, index),
      ...spansAlong(axisOf(writing, Math.PI / 2), 2 * height, half + height, height, index).map((span) => ({
        ...span,
        chance: span.chance / 3,
      })),
    ]
    const likeliest = likeliestOf(readings)
    const isSure = figure.hasUnit && likeliest.at(0)?.isArrowed
    return {
      ...figure,
      readings: isSure ? [...arrowedReadings(likeliest[0]), ...likeliest.slice(1)] : likeliest,
    }
  })
}

const arrowedReadings = ({ length, chance, error }: Reading): Reading[] => [
  { length, chance: ARROWED.plotted * chance, error },
  { length, chance: ARROWED.byEye * chance, error: Math.hypot(error, ERROR_BY_EYE) },
]

/** On the lines that pass the figure within `beside`, or that stop within `gap` of its middle on both sides. */
function spansAlong(axis: Axis, gap: number, beside: number, height: number, index: LineIndex): Span[] {
  const near = index.near(axis.part(-gap, gap), beside).filter((line) => {
    const [start, end] = axis.span(line)
    const isNear = start < gap && end > -gap && Math.abs(axis.acrossAt(line, 0)) < beside
    return line.length > height && axis.sine(line) < PARALLEL && isNear
  })
  const offsets = distinct(
    near.map((line) => axis.acrossAt(line, 0)),
    height / 10,
  )
  return offsets
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .flatMap((offset) => {
      const ends = near
        .filter((line) => Math.abs(axis.acrossAt(line, 0) - offset) <= height / 10)
        .flatMap((line) => axis.span(line))
        .sort((a, b) => a - b)
      return ends[0] < 0 && ends[ends.length - 1] > 0 ? [{ offset, ends }] : []
    })
    .slice(0, MAX_LINES)
    .flatMap(({ offset, ends }, rank) => {
      const stops = stopsOn(axis, offset, ends, height, index)
      const whole = wholeSide(axis, offset, ends, height, index)
      return [
        ...spansBetween(stops, height, 1 / (1 + rank)),
        ...(whole ? spansBetween(whole, height, 0.5 / (1 + rank), ERROR_OF_WALL) : []),
      ]
    })
}

/** A figure may give the length of a whole wall, whose face is drawn in pieces. Null if the line goes on no further. */
function wholeSide(
  axis: Axis,
  offset: number,
  ends: number[],
  height: number,
  index: LineIndex,
): Stop[] | null {
  const spans = index
    .near(axis.part(-REACH * height, REACH * height, offset), height / 5)
    .filter((line) => axis.sine(line) < PARALLEL && Math.abs(axis.across(line.from) - offset) < height / 5)
    .map((line) => axis.span(line))
  let [first, last] = [ends[0], ends[ends.length - 1]]
  const drawn = last - first
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0]))
    if (start < last + OPENING * height) last = Math.max(last, end)
  for (const [start, end] of spans.sort((a, b) => b[1] - a[1]))
    if (end > first - OPENING * height) first = Math.min(first, start)
  return last - first > drawn + height ? [first, last].map((at) => ({ at, isArrow: false })) : null
}

/** Where extension lines, ticks and the tips of arrowheads meet a line, and where it ends without any. */
function stopsOn(axis: Axis, offset: number, ends: number[], height: number, index: LineIndex): Stop[] {
  const [first, last, hair] = [ends[0], ends[ends.length - 1], height / 5]
  const [start, end] = [first - ARROW * height, last + ARROW * height]
  const stops: number[] = []
  const [crossings, tails, arrows]: number[][] = [[], [], []]
  for (const line of index.near(axis.part(start, end, offset), hair)) {
    const [a, b] = [axis.across(line.from) - offset, axis.across(line.to) - offset]
    if (Math.min(a, b) > hair || Math.max(a, b) < -hair) continue
    const [sine, from, to] = [axis.sine(line), axis.along(line.from), axis.along(line.to)]
    const isSmall = line.length > height / 3 && line.length < ARROW * height
    if (sine > SQUARE && line.length > height) crossings.push(from)
    else if (isSmall && Math.abs(sine - Math.SQRT1_2) < 0.15 && Math.abs(a + b) < line.length / 5)
      stops.push((from + to) / 2)
    else if (isSmall && sine > 0.1 && sine < 0.55 && Math.min(Math.abs(a), Math.abs(b)) < hair / 4) {
      const [tip, tail] = Math.abs(a) < Math.abs(b) ? [from, to] : [to, from]
      stops.push(tip)
      tails.push(tail)
      if (Math.abs(tip) > Math.abs(tail)) arrows.push(tip)
    }
  }
  // The back of an arrowhead crosses the line too.
  const marked = [...stops, ...crossings.filter((at) => tails.every((tail) => Math.abs(tail - at) > hair))]
  const loose = [first, last].filter(
    (tip) =>
      stops.every((at) => Math.abs(at - tip) > ARROW * height) &&
      marked.every((at) => Math.abs(at - tip) > OVERSHOOT * height),
  )
  return distinct([...marked.filter((at) => at > start && at < end), ...loose], hair).map((at) => ({
    at,
    isArrow: arrows.some((tip) => Math.abs(tip - at) <= hair),
  }))
}

/** A figure mostly stands half-way between the nearest stops, but walls may cross its line before those. */
function spansBetween(stops: readonly Stop[], height: number, chance: number, error = ERROR): Span[] {
  const [before, after] = [stops.filter(({ at }) => at < 0).reverse(), stops.filter(({ at }) => at > 0)].map(
    (side) => side.filter((_, i) => i < MAX_STOPS || i === side.length - 1),
  )
  return before.flatMap((start, i) =>
    after.map((end, j) => {
      const length = end.at - start.at
      const offCentre = (start.at + end.at) / 2 / (0.5 * height + 0.05 * length)
      return {
        length,
        isArrowed: start.isArrow && end.isArrow,
        chance: chance / (1 + offCentre ** 2) / (1 + (i + j) / 2),
        error: Math.min(0.1, Math.hypot(error, (0.05 * height) / length)),
      }
    }),
  )
}

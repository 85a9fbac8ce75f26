/** Scale bars: a row of figures that starts at nought and rises evenly, along a line. */
import { distance } from '../../geometry/point'
import type { Axis } from '../walls-from-lines/axis'
import { type Figure, type Measurement, sampleOf } from './evidence'
import { lengthIn, unitNamed } from './figures'
import { axisOf, halfLengthOf, type LineIndex, PARALLEL, SQUARE, type Writing } from './lines'

const MAX_BARS = 20
/** In letter heights: how far a bar is from its figures, and how far the word for its unit is from the nearest. */
const [BESIDE, UNIT_REACH] = [3, 12]
/** A bar is as telling as this many figures' worth of chance, since little else looks like one. */
const SURENESS = { withUnit: 20, bare: 2 }

interface Mark extends Figure {
  readonly writing: Writing
  readonly along: number
}

export function measureBars(writings: readonly Writing[], index: LineIndex): Measurement[] {
  // Figures that stand close together may have been read as one text, such as "0 1 2".
  const noughts = writings.filter(({ text }) => /^\s*0([.,]0+)?\s?(m|ft|['"′])?(\s+\d.*)?\s*$/i.test(text))
  return sampleOf(noughts, MAX_BARS).flatMap((nought) => {
    const axis = axisOf(nought)
    const marks = evenRun(rowFrom(nought, writings), nought.height)
    if (marks.length < 2) return []
    const [first, last] = [marks[0], marks[marks.length - 1]]
    const unitM = last.hasUnit ? 1 : unitBeside(marks, writings)
    const near = index.near(axis.part(first.along, last.along), BESIDE * nought.height)
    const hasBar = near.some((line) => axis.sine(line) < PARALLEL && line.length > nought.height)
    if (!hasBar || (marks.length < 3 && !unitM)) return []

    const [from, to] = [first, last].map((mark) => tickAt(mark, axis, index))
    const length = (to ?? last.along) - (from ?? first.along)
    const slack = from === undefined || to === undefined ? nought.height / 2 : nought.height / 10
    const reading = {
      length,
      chance: unitM ? SURENESS.withUnit : SURENESS.bare,
      error: Math.min(0.1, Math.hypot(0.005, slack / length)),
    }
    const value = (last.value - first.value) * (unitM ?? 1)
    return length > 0 ? [{ value, hasUnit: unitM !== undefined, readings: [reading] }] : []
  })
}

/** The figures in line with the nought. Where only the last has a unit, it holds for all. */
function rowFrom(nought: Writing, writings: readonly Writing[]): Mark[] {
  const axis = axisOf(nought)
  const row = writings
    .filter(({ at }) => Math.abs(axis.across(at)) < 0.7 * nought.height && axis.along(at) >= 0)
    .flatMap((writing) => {
      const figure = lengthIn(writing.text)
      return figure ? [{ ...figure, writing, along: axis.along(writing.at) }] : []
    })
    .sort((a, b) => a.along - b.along)
    .slice(0, 12)
  const named = row.find(({ hasUnit, value }) => hasUnit && value > 0)
  const unitM = named && named.value / parseFloat(named.writing.text.replace(',', '.'))
  return row.map((mark) =>
    unitM && !mark.hasUnit ? { ...mark, value: mark.value * unitM, hasUnit: true } : mark,
  )
}

/** The most marks from the start of the row whose places are in proportion to their values. */
function evenRun(row: readonly Mark[], height: number): Mark[] {
  for (let count = row.length; count > 1; count--) {
    const run = row.slice(0, count)
    const [first, last] = [run[0], run[count - 1]]
    const pitch = (last.along - first.along) / (last.value - first.value)
    const isEven = run.every(
      ({ value, along }, i) =>
        (i === 0 || value > run[i - 1].value) &&
        Math.abs(first.along + (value - first.value) * pitch - along) <
          height + halfLengthOf(last.writing) / 2,
    )
    if (isEven) return run
  }
  return []
}

function unitBeside(marks: readonly Mark[], writings: readonly Writing[]): number | undefined {
  return writings
    .filter(({ at }) => marks.some(({ writing }) => distance(at, writing.at) < UNIT_REACH * writing.height))
    .flatMap(({ text }) => text.match(/\p{L}+/gu) ?? [])
    .filter((word) => word.toLowerCase() !== 'in')
    .map(unitNamed)
    .find((unitM) => unitM !== undefined)
}

/** Where the bar's division nearest to a figure is. */
function tickAt({ writing, along }: Mark, axis: Axis, index: LineIndex): number | undefined {
  return index
    .near(axis.part(along, along), BESIDE * writing.height)
    .filter((line) => axis.sine(line) > SQUARE)
    .map(({ from }) => axis.along(from))
    .filter((at) => Math.abs(at - along) < halfLengthOf(writing) + writing.height / 2)
    .sort((a, b) => Math.abs(a - along) - Math.abs(b - along))
    .at(0)
}

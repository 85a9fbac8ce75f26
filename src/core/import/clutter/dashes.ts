/** Finds dashed lines whose dashes were written one by one, as many plotters write them. */
import { distance } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { lengthOf } from '../walls-from-lines/wall-segment'
import type { Trace } from '../page/vector-page'

const MIN_DASHES = 6
/** Narrower than any doorway. */
const MAX_GAP_M = 0.55
/** The joints between panes or panels are a smaller share of their length. */
const MIN_GAP_SHARE = 1 / 12
/** A dash, or a dash and up to two dots. */
const PERIODS = [1, 2, 3]
const ALIKE = 0.1

/** A straight line, and the marks that draw it. */
export interface DashRun<T> extends Segment {
  readonly marks: readonly T[]
}

/** A plotter writes a line's dashes one after the other, which tells them from a wall on the same line. */
export function brokenLines<T extends Trace>(marks: readonly T[], metresPerPoint: number): DashRun<T>[] {
  const rows: T[][] = []
  for (const mark of marks.filter(({ points }) => points.length === 2)) {
    const row = rows.at(-1)
    if (row && continues(row, mark, MAX_GAP_M / metresPerPoint)) row.push(mark)
    else rows.push([mark])
  }
  return rows
    .filter((row) => row.length >= MIN_DASHES && hasPattern(row))
    .map((row) => ({ ...spanOf(row), marks: row }))
}

function spanOf(row: readonly Trace[]): Segment {
  return { from: row[0].points[0], to: row[row.length - 1].points[1] }
}

function continues(row: readonly Trace[], next: Trace, maxGap: number): boolean {
  const [axis, dash] = [new Axis(spanOf(row)), spanOf([next])]
  const gap = axis.along(dash.from) - axis.length
  return gap > 0 && gap < maxGap && axis.along(dash.to) > axis.length + gap && axis.offset(dash) < gap / 5
}

function hasPattern(row: readonly Trace[]): boolean {
  const gaps = row.slice(1).map(({ points: [start] }, i) => distance(row[i].points[1], start))
  // The first dash and the last are cut to fit the line.
  const lengths = row.slice(1, -1).map((dash) => lengthOf(spanOf([dash])))
  const repeats = (sizes: readonly number[], period: number): boolean =>
    sizes.every((size, i) => Math.abs(size - sizes[i % period]) < ALIKE * gaps[0])
  return (
    lengths.some((length) => gaps[0] > MIN_GAP_SHARE * length) &&
    PERIODS.some((period) => repeats(lengths, period) && repeats(gaps, period))
  )
}

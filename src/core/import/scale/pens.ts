/** Where walls are single lines, a heavier pen often sets them apart from the furniture. */
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import type { Stroke } from '../walls-from-lines/stroke'
import { linesOf } from './lines'

/** Shares of the length of all lines: the least that walls make up, and the least that is drawn more finely. */
const [WALLS_SHARE, FINER_SHARE] = [0.25, 0.1]
/** Pens differ visibly from this factor on. */
const HEAVIER = 1.5

export interface Pen {
  readonly width: number
  /** Those of this pen, and of any that is about as heavy or heavier. */
  readonly strokes: readonly Stroke[]
}

/** The heaviest pen that draws a good share of the lines. Null unless a clearly finer one is in use too. */
export function heavyPenAmong(strokes: readonly Stroke[]): Pen | null {
  const pens = [...groupedBy(strokes, ({ width = 0 }) => width)]
    .filter(([width]) => width > 0)
    .map(([width, own]) => ({ width, length: sum(linesOf(own).map(({ length }) => length)) }))
    .sort((a, b) => b.width - a.width)
  const total = sum(linesOf(strokes).map(({ length }) => length))
  const heavy = pens.find(({ length }) => length > WALLS_SHARE * total)
  if (!heavy) return null
  const least = heavy.width / HEAVIER
  const finer = sum(pens.filter(({ width }) => width < least).map(({ length }) => length))
  if (finer < FINER_SHARE * total) return null
  return { width: heavy.width, strokes: strokes.filter(({ width = 0 }) => width >= least) }
}

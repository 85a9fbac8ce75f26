/** Which page of a set is the floor plan. */
import { contentsOf } from './contents'
import { OTHER_VIEW, PLAN_WORD, printedScales } from '../scale/printed'
import type { Label, VectorPage } from './vector-page'

/** A page whose words promise this much need not be compared with later ones. */
export const FULL_PROMISE = 3
/** A table's corners lie in few columns, and a frame's in few rows as well. */
const MIN_COLUMNS = 8

/** How strongly a page's words suggest a floor plan. */
export function promiseOf(labels: readonly Label[]): number {
  const scales = printedScales(labels)
  const titles = labels.filter(({ text }) => text.length < 80 && !OTHER_VIEW.test(text))
  const saysPlan = titles.some(({ text }) => PLAN_WORD.test(text))
  if (!saysPlan && labels.some(({ text }) => OTHER_VIEW.test(text))) return -1
  return Number(saysPlan) + (scales.some(({ relevance }) => relevance >= 0) ? 2 : 0)
}

export function kindOf(sheet: VectorPage): 'drawing' | 'scan' | 'other' {
  const { plan, isScan } = contentsOf(sheet)
  if (isScan) return 'scan'
  const places = (axis: 0 | 1): number =>
    new Set(
      plan.flatMap(({ points }) => points.map((point) => Math.round((200 * point[axis]) / sheet.width))),
    ).size
  const corners = plan.reduce((sum, { points }) => sum + points.length, 0)
  const letters = sheet.labels.reduce((sum, { text }) => sum + text.length, 0)
  return Math.min(places(0), places(1)) >= MIN_COLUMNS && letters < 10 * corners ? 'drawing' : 'other'
}

/** What one more access point buys: plans for a range of counts. */
import type { Project } from '../project/schema/index'
import { formatNumber } from '../util/text'
import { plannableCounts } from '../wifi/mounting'
import { COMPARISON_COLUMNS, type OutcomeColumn } from './comparison'
import type { PlanRequest } from './request'

const STEPS = { below: 3, above: 4 }

/** Without a range, it is taken around the fewest access points that meet the requirements. */
export interface CurveRequest extends Pick<PlanRequest, 'method' | 'model' | 'objective' | 'seed'> {
  readonly from?: number
  readonly to?: number
}

/** The nearest to `centre` first, so that a curve that is stopped has its most useful points. */
export function curveCounts(project: Project, centre: number, from?: number, to?: number): number[] {
  const { least, most } = plannableCounts(project)
  const step = from === undefined && to === undefined ? Math.ceil(centre / 24) : 1
  const [first, last] = [
    from ?? centre - STEPS.below * step,
    Math.min(most, to ?? centre + STEPS.above * step),
  ]
  return Array.from(
    { length: Math.max(0, Math.floor((last - first) / step) + 1) },
    (_, i) => first + i * step,
  )
    .filter((count) => count >= least)
    .sort((a, b) => Math.abs(a - centre) - Math.abs(b - centre) || b - a)
}

export const CURVE_COLUMNS: readonly OutcomeColumn[] = [
  ...COMPARISON_COLUMNS.filter(({ heading }) => heading !== 'Time'),
  { heading: 'Price', cell: ({ price }) => (price > 0 ? formatNumber(price, 2) : '–') },
  { heading: 'Requirements', cell: ({ meetsRequirements }) => (meetsRequirements ? 'Met' : 'Not met') },
]

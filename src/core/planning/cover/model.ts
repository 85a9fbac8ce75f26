/** The requirements that placement decides, as a covering problem. See docs/models/planner.md. */
import { nthApOf, requiredShareFor, thresholdOf } from '../../prediction/capacity/criteria'
import { SHARE_TOLERANCE } from '../../prediction/capacity/requirements'
import type { Figures } from '../../project/schema/index'
import type { PlanningProblem } from '../planner'
import { type PlacedCriterion, reachOf } from './reach'
import { type Lists, packLists, transposeLists } from './sparse'

/** How many different access points must reach a group. */
const APS_NEEDED: Record<PlacedCriterion, (figures: Figures) => number> = {
  signal: () => 1,
  secondSignal: () => 2,
  nthSignal: nthApOf,
  uplink: () => 1,
  snr: () => 1,
  rate: () => 1,
}

export const PLACED_CRITERIA = Object.keys(APS_NEEDED) as readonly PlacedCriterion[]

/** One requirement in one scope. */
export interface CoverageConstraint {
  readonly scope: number
  readonly criterion: PlacedCriterion
  /** All the clients in the scope. */
  readonly clients: number
  /** Those that fail even with every spot filled. They have no rows. */
  readonly hopeless: number
  /** The weight of rows that may stay unmet. Next to none if the hopeless alone are too many. */
  readonly slack: number
}

/**
 * A column is a free spot. A row is a group of clients under one criterion, unless the fixed access points
 * satisfy it or no plan can. Columns are a cover if, in every constraint, the unmet rows weigh no more than its slack.
 */
export interface CoverModel {
  readonly constraints: readonly CoverageConstraint[]
  /** Whether all the spots together meet the requirements. */
  readonly attainable: boolean
  /** Per column: an index into `Site.spots`. */
  readonly spot: Int32Array
  /** Per row: an index into `Site.demand`. Rows that are merged keep the first's. */
  readonly group: Int32Array
  /** Per row: an index into `constraints`. */
  readonly constraint: Int32Array
  /** Per row: its clients. */
  readonly weight: Float64Array
  /** Per row: how many of its columns must be filled to meet it. */
  readonly times: Uint8Array
  readonly columnsOf: Lists
  readonly rowsOf: Lists
}

/** What filling a spot costs. */
export type CostAt = (spot: number) => number

export interface Row {
  readonly group: number
  readonly constraint: number
  readonly weight: number
  readonly times: number
  readonly columns: ArrayLike<number>
}

export function buildCoverModel(problem: PlanningProblem, criteria = PLACED_CRITERIA): CoverModel {
  const { demand, scopes, free } = problem.site
  const constraints: CoverageConstraint[] = []
  const rows: Row[] = []
  let attainable = true
  for (const criterion of criteria) {
    const thresholds = scopes.map(({ requirements }) => thresholdOf(requirements, criterion) ?? Infinity)
    if (thresholds.every((threshold) => threshold === Infinity)) continue
    const { stillNeeded, columns } = needsOf(problem, criterion, thresholds)
    for (const [scope, { requirements }] of scopes.entries()) {
      if (thresholds[scope] === Infinity) continue
      let [clients, hopeless] = [0, 0]
      for (let group = 0; group < demand.size; group++) {
        if (demand.scope[group] !== scope) continue
        const [weight, times] = [demand.weight[group], stillNeeded[group]]
        clients += weight
        if (times > columns[group].length) hopeless += weight
        else if (times > 0)
          rows.push({ group, constraint: constraints.length, weight, times, columns: columns[group] })
      }
      if (clients === 0) continue
      const spare = clients * (1 - requiredShareFor(requirements, criterion) + SHARE_TOLERANCE) - hopeless
      attainable &&= spare >= 0
      constraints.push({
        scope,
        criterion,
        clients,
        hopeless,
        slack: spare >= 0 ? spare : clients * SHARE_TOLERANCE,
      })
    }
  }
  return assembleModel({ constraints, attainable }, free, rows)
}

/** Per group: how many access points it needs besides the fixed ones, and the columns that would count. */
function needsOf(
  problem: PlanningProblem,
  criterion: PlacedCriterion,
  thresholds: readonly number[],
): { stillNeeded: Int32Array; columns: number[][] } {
  const { demand, scopes, fixedAps, free } = problem.site
  const reach = reachOf(problem, criterion, thresholds)
  const stillNeeded = demand.scope.map((scope) => APS_NEEDED[criterion](scopes[scope].requirements))
  for (const { spot, radios } of fixedAps) {
    // One that is pinned may be retuned, or stay as it is.
    const choices = radios.map((radio) => [
      radio,
      ...(problem.choicesAt(spot).find(([{ band }]) => band === radio.band) ?? []),
    ])
    for (const group of reach(spot, choices)) stillNeeded[group]--
  }
  const columns = Array.from({ length: demand.size }, (): number[] => [])
  free.forEach((spot, column) => {
    for (const group of reach(spot, problem.choicesAt(spot))) columns[group].push(column)
  })
  return { stillNeeded, columns }
}

export function assembleModel(
  { constraints, attainable }: Pick<CoverModel, 'constraints' | 'attainable'>,
  spots: readonly number[],
  rows: readonly Row[],
): CoverModel {
  const columnsOf = packLists(rows.map((row) => row.columns))
  return {
    constraints,
    attainable,
    spot: Int32Array.from(spots),
    group: Int32Array.from(rows, (row) => row.group),
    constraint: Int32Array.from(rows, (row) => row.constraint),
    weight: Float64Array.from(rows, (row) => row.weight),
    times: Uint8Array.from(rows, (row) => row.times),
    columnsOf,
    rowsOf: transposeLists(columnsOf, spots.length),
  }
}

/** The spots of some columns, in rising order. */
export function spotsOf({ spot }: CoverModel, columns: readonly number[]): number[] {
  return columns.map((column) => spot[column]).sort((a, b) => a - b)
}

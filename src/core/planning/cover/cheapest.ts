import type { PlanningProblem } from '../planner'
import { CoverCounts } from './counts'
import { nodesFor } from './effort'
import { formulateMilp } from './formulation'
import type { MilpLimits, MilpSolver } from './milp'
import { buildCoverModel, spotsOf } from './model'
import { reduceModel } from './reduce'

/** The cover of the lowest price that the solver finds; `known` if it finds none cheaper, or the site is too large. */
export function cheapestCover(
  problem: PlanningProblem,
  solver: MilpSolver,
  known: readonly number[],
  limits: Pick<MilpLimits, 'deadlineMs' | 'shouldStop'> = {},
): readonly number[] {
  const { priceAt, site } = problem
  if (new Set(site.free.map(priceAt)).size < 2) return known
  const model = reduceModel(buildCoverModel(problem), priceAt)
  const nodes = nodesFor(model)
  if (nodes === 0 || known.length === 0) return known

  const priceOf = (spots: readonly number[]): number => spots.reduce((sum, spot) => sum + priceAt(spot), 0)
  const { values } = solver.solve(formulateMilp(model, priceAt), { ...limits, nodes, cutoff: priceOf(known) })
  const columns = [...model.spot.keys()].filter((column) => values && values[column] > 0.5)
  const spots = spotsOf(model, columns)
  return new CoverCounts(model, columns).isCover() && priceOf(spots) < priceOf(known) ? spots : known
}

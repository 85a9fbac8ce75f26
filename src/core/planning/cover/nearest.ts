import { Random } from '../../util/random'
import type { PlanningProblem } from '../planner'
import { Annealer } from './anneal'
import { CoverCounts } from './counts'
import { coolingsFor } from './effort'
import { buildCoverModel, spotsOf } from './model'

/** Where `count` access points are fewer than `cover` has: the spots on which they come nearest to being one. */
export function nearestCover(
  problem: PlanningProblem,
  cover: readonly number[],
  count: number,
  shouldStop: () => boolean,
): number[] {
  // Not reduced: a row that every cover meets anyway still counts in a plan that is no cover.
  const model = buildCoverModel(problem)
  const start = new CoverCounts(
    model,
    cover.map((spot) => model.spot.indexOf(spot)),
  )
  while (start.filled.length > count) start.emptyLeastMissed()

  let best = { columns: start.filled, shortfall: start.shortfall() }
  function watch(counts: CoverCounts): void {
    if (counts.shortfall() < best.shortfall - 1e-12)
      best = { columns: [...counts.filled], shortfall: counts.shortfall() }
  }
  const annealer = new Annealer(model, start.filled, new Random(problem.seed), () => undefined, watch)
  for (const schedule of coolingsFor(model, count))
    annealer.cool(schedule, () => best.shortfall === 0 || shouldStop())
  return spotsOf(model, best.columns)
}

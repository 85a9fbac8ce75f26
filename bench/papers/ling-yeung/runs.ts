import { type Planner, UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { type Score, scoreOf } from '#core/prediction/capacity/objective'
import type { Project } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'

export interface Run extends Score {
  readonly visited: number
}

/** A method's plan for each seed from 1, scored by the restrainer model. Empty if it has no solution. */
export function runsOf(project: Project, planner: Planner, aps: number, seeds: number): Run[] {
  const problem = poseProblem(project, planner, { aps })
  const scorer = problem.model.prepare(problem.site)
  try {
    return Array.from({ length: seeds }, (_, i) => {
      const { best, visited } = planner.search({ ...problem, seed: i + 1 }, UNWATCHED, ONLY_SHARD)
      return { ...scoreOf(problem.site.demand.count, scorer(best!.plan).mbps), visited }
    })
  } catch (error) {
    if (error instanceof InputError) return []
    throw error
  }
}

export function meanOf(runs: readonly Run[], field: keyof Run): number | null {
  return runs.length > 0 ? runs.reduce((sum, run) => sum + run[field], 0) / runs.length : null
}

import { buildGraph } from '#core/planning/papers/pocabnb/graph'
import { interferedTimeUs, totalTimeUs } from '#core/planning/papers/pocabnb/tuning'
import { type Planner, UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import type { PlanRequest } from '#core/planning/request'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { installedSite } from '#core/prediction/site/compile'
import { applyLayout, layoutOf } from '#core/prediction/site/layout'
import type { Project } from '#core/project/schema/index'

export interface Trial {
  /** F, the paper's objective. */
  readonly timeUs: number
  /** Each host gets 1 / τ̂ of its access point (eq. 6, with interference). */
  readonly paperMbps: number
  readonly airtimeMbps: number
  readonly unserved: number
  readonly steered: number
  readonly bondedShare: number
}

/** Runs a method, and scores the project that results, so that all methods are measured alike. */
export function trial(project: Project, planner: Planner, request: PlanRequest): Trial {
  const problem = poseProblem(project, planner, { ...request, task: 'assign' })
  const { plan } = planner.search(problem, UNWATCHED, ONLY_SHARD).best!
  const planned = applyLayout(project, layoutOf(problem.site, plan))
  const graph = buildGraph({ ...problem, site: installedSite(planned) })
  const tuning = graph.nodes.map(({ options }) => options[0])
  const { totalMbps, unserved } = evaluate(planned, 'airtime')
  return {
    timeUs: totalTimeUs(graph, tuning),
    paperMbps: graph.nodes.reduce(
      (sum, { hosts }, node) =>
        hosts.length > 0 ? sum + hosts.length / interferedTimeUs(graph, tuning, node, tuning[node]) : sum,
      0,
    ),
    airtimeMbps: totalMbps,
    unserved,
    steered: plan.flatMap(({ steered = [] }) => steered).length,
    bondedShare: tuning.filter(({ radio }) => radio.widthMhz === 40).length / tuning.length,
  }
}

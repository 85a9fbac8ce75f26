import type { MessagePort } from 'node:worker_threads'
import type { MilpSolver } from '#core/planning/cover/milp'
import { plannerFor } from '#core/planning/methods'
import type { RankedPlan, Control, SearchState, Shard } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import type { PlanRequest } from '#core/planning/request'
import { type Layout, layoutOf } from '#core/prediction/site/layout'
import type { Project } from '#core/project/schema/index'

const REPORT_EVERY_MS = 100

export interface PlanInput {
  readonly project: Project
  readonly request: PlanRequest
  readonly shard: Shard
  /** Shared memory: anything but 0 asks the search to stop. Killing the thread would lose its best plan. */
  readonly stopFlag: Int32Array
  /** A `Date.now()` value at which the flag will be raised. */
  readonly deadlineMs?: number
  /** Receives a `ShardState` now and then. */
  readonly progress: MessagePort
}

export interface ShardState extends Omit<SearchState, 'best'> {
  readonly best: (Omit<RankedPlan, 'plan'> & { readonly layout: Layout }) | null
}

export async function run(input: PlanInput): Promise<ShardState> {
  const { project, request, shard, stopFlag, deadlineMs, progress } = input
  const planner = plannerFor(request)
  const problem = poseProblem(project, planner, request)
  const portable = ({ best, ...rest }: SearchState): ShardState => ({
    ...rest,
    best: best && {
      layout: layoutOf(problem.site, best.plan),
      rank: best.rank,
      score: best.score,
      order: best.order,
    },
  })
  let reportedAt = -Infinity
  let unsent: SearchState | null = null
  function send(): void {
    if (unsent) progress.postMessage(portable(unsent))
    unsent = null
    reportedAt = performance.now()
  }
  const control: Control = {
    deadlineMs,
    solver: planner.needsSolver?.(problem) ? await solverAfter(send) : undefined,
    shouldStop: () => Atomics.load(stopFlag, 0) !== 0,
    report(state) {
      unsent = state
      if (performance.now() - reportedAt >= REPORT_EVERY_MS) send()
    },
  }
  return portable(planner.search(problem, control, shard))
}

/** A search reports nothing while the solver works, so its latest state must go out first. */
async function solverAfter(send: () => void): Promise<MilpSolver> {
  const solver = await (await import('../solver')).loadSolver()
  return {
    solve(milp, limits) {
      send()
      return solver.solve(milp, limits)
    },
  }
}

import { plannerFor } from '#core/planning/methods'
import { UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { scoreOf } from '#core/prediction/capacity/objective'
import { Random } from '#core/util/random'
import { runPlanner } from '#main/host/planning'
import { defaultWorkerCount, Pool } from '#main/host/pool'
import { benchmarkProject } from '../../test/support/benchmarks'
import { medianMs, type Suite } from '../harness'

const request = { method: 'exhaustive', aps: 10 }
const PLAIN_SAMPLE = 5000

/** The plain evaluator at its best: the site compiled and the model prepared, scoring random plans of one size. */
function plainNsPerPlan({ site, model, choices }): number {
  const random = new Random(1)
  const plans = Array.from({ length: PLAIN_SAMPLE }, () =>
    random
      .shuffled(site.free)
      .slice(0, request.aps)
      .map((spot) => ({ spot, radios: [random.pick(choices[0])] })),
  )
  const scorer = model.prepare(site)
  return (
    (1e6 * medianMs(() => plans.map((plan) => scoreOf(site.demand.count, scorer(plan).mbps)))) / PLAIN_SAMPLE
  )
}

async function secondsOf<T>(work: () => T | Promise<T>): Promise<[number, T]> {
  const start = performance.now()
  const result = await work()
  return [(performance.now() - start) / 1000, result]
}

export default {
  async *run() {
    const workers = defaultWorkerCount()
    const pool = new Pool(workers)
    for (const floor of [1, 2, 3, 4]) {
      const project = benchmarkProject(`exact/floor-${floor}.json`)
      const problem = poseProblem(project, plannerFor(request), request)
      const plainNs = plainNsPerPlan(problem)
      const [alone, { visited }] = await secondsOf(() =>
        plannerFor(request).search(problem, UNWATCHED, ONLY_SHARD),
      )
      const ns = (1e9 * alone) / visited
      yield {
        name: `Floor ${floor}, ${visited.toLocaleString('en-US')} plans, per plan on one thread`,
        value: `${ns.toFixed(0)} ns against ${(plainNs / 1000).toFixed(0)} µs: ${(plainNs / ns).toFixed(0)}×`,
        target: { text: '100× the plain evaluator', met: plainNs / ns >= 100 },
      }
      const [pooled] = await secondsOf(() =>
        runPlanner(pool, project, request, { workers, signal: new AbortController().signal }),
      )
      yield {
        name: `Floor ${floor}, the whole search on ${workers} workers`,
        value: `${pooled.toFixed(1)} s, ${(alone / pooled).toFixed(1)}× one thread`,
        target: { text: 'seconds, not minutes', met: pooled < 60 },
      }
    }
    await pool.close()
  },
} satisfies Suite

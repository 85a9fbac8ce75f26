import { shannonThroughput } from '#core/planning/papers/mica/shannon'
import { type Planner, UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { projectOf, type Scene } from './scenes'

export const SEEDS = Array.from({ length: 50 }, (_, i) => i + 1)

export const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0)
export const mean = (values: readonly number[]): number => sum(values) / values.length

export interface Trial {
  /** The method's own objective. */
  readonly cost: number
  /** Each user's Shannon throughput, from the slowest. */
  readonly sortedMbps: readonly number[]
  readonly meanMbps: number
  readonly aggregateMbps: number
  /** Each access point's. */
  readonly channels: readonly number[]
}

/** One method on each seed's network. */
export function trialsOf(planner: Planner, scene: Scene, settings?: Record<string, number>): Trial[] {
  return SEEDS.map((seed) => {
    const problem = poseProblem(projectOf(scene, seed), planner, { task: 'assign', seed, settings })
    const { plan, score } = planner.search(problem, UNWATCHED, ONLY_SHARD).best!
    const { mbps, aggregateMbps } = shannonThroughput(problem.site, plan)
    const sortedMbps = [...mbps.toSorted()]
    const channels = plan.map(({ radios }) => radios[0].channel)
    return { cost: -score, sortedMbps, meanMbps: mean(sortedMbps), aggregateMbps, channels }
  })
}

/** The mean difference in users' throughput on the same networks, with its 95% confidence interval. */
export function lead(trials: readonly Trial[], others: readonly Trial[]): string {
  const leads = trials.map(({ meanMbps }, run) => meanMbps - others[run].meanMbps)
  const variance = sum(leads.map((one) => (one - mean(leads)) ** 2)) / (leads.length - 1)
  return `${mean(leads).toFixed(1)} ± ${(1.96 * Math.sqrt(variance / leads.length)).toFixed(1)}`
}

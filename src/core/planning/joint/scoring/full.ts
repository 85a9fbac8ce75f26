/** Scores whole plans by the capacity model and the requirements themselves, as `evaluate` does. */
import { scoreOf } from '../../../prediction/capacity/objective'
import { takeReadings } from '../../../prediction/capacity/readings'
import { checkRequirements } from '../../../prediction/capacity/requirements'
import { type PlanMetrics, slowestOf } from '../objectives'
import type { Ap, SearchSpace } from '../search-space'
import type { Starvation } from '../starvation'
import type { Change } from '../working-plan'
import { missingThroughput } from './incremental'
import type { Scoring } from './scoring'
import { lackOf } from './totals'

export type Judge = (aps: readonly Ap[]) => PlanMetrics

export function judgeOf(space: SearchSpace, { protectedCount, belowMbps }: Starvation): Judge {
  const { site, model, objective } = space.problem
  const { count, scope } = site.demand
  const scorer = model.prepare(site)
  const asksSomething = site.scopes.some(({ requirements }) => requirements.coverage > 0)
  const neededMbps = Array.from(scope, (index) => {
    const { coverage, minMbps = 0 } = site.scopes[index].requirements
    return coverage > 0 ? minMbps : 0
  })

  return (aps) => {
    const { association, mbps } = scorer(space.planOf(aps))
    const product = scoreOf(count, mbps).objective
    let starved = 0
    let deficit = 0
    for (let group = 0; group < mbps.length; group++) {
      if (mbps[group] < belowMbps) starved += protectedCount[group]
      deficit += count[group] * lackOf(mbps[group], neededMbps[group])
    }

    let [shortfall, bySignal, byThroughput] = [0, 0, 0]
    for (const check of asksSomething ? checkRequirements(site, takeReadings(site, association, mbps)) : []) {
      if (check.met) continue
      const lacking = check.requiredShare - check.share
      const beyond = (check.failing * lacking) / (1 - check.share)
      shortfall += lacking
      if (check.criterion === 'throughput') byThroughput += beyond
      else bySignal += beyond
    }
    const { score, guide } =
      objective === 'slowest' ? slowestOf(count, mbps) : { score: product, guide: product }
    return { shortfall, missing: bySignal + missingThroughput(byThroughput, deficit), starved, score, guide }
  }
}

/** Scores every change from nothing, once `screen` has found that it is not hopeless. */
export class FullScoring implements Scoring {
  private kept: readonly Ap[] = []
  private tried: readonly Ap[] = []

  constructor(
    private readonly judge: Judge,
    private readonly screen: Scoring,
  ) {}

  attempt(change: Change, tolerated: number): PlanMetrics | null {
    if (!this.screen.attempt(change, tolerated)) return null
    this.tried = changed(this.kept, change)
    return this.judge(this.tried)
  }

  keep(): void {
    this.screen.keep()
    this.kept = this.tried
  }

  undo(): void {
    this.screen.undo()
  }
}

export function changed(aps: readonly Ap[], { removed, added }: Change): Ap[] {
  return [...aps.filter((ap) => !removed.includes(ap)), ...added]
}

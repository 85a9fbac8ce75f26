/** Scores whole plans by the capacity model and the requirements themselves, as `evaluate` does. */
import { scoreOf, typicalMbpsOf } from '../../../prediction/capacity/objective'
import { CRITERION_IDS, isAsked } from '../../../prediction/capacity/criteria'
import { takeReadings } from '../../../prediction/capacity/readings'
import { checkRequirements } from '../../../prediction/capacity/requirements'
import { discountForHoles, type PlanMetrics, slowestOf } from '../objectives'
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
  const asksSomething = site.scopes.some(({ requirements }) =>
    CRITERION_IDS.some((id) => isAsked(requirements, id)),
  )
  const neededMbps = Array.from(scope, (index) => {
    const { coverage, minMbps = 0 } = site.scopes[index].requirements
    return coverage > 0 ? minMbps : 0
  })

  return (aps) => {
    const { association, mbps } = scorer(space.planOf(aps))
    const mean = objective === 'proportional' ? typicalMbpsOf(count, mbps) : scoreOf(count, mbps).objective
    let starved = 0
    let deficit = 0
    for (let group = 0; group < mbps.length; group++) {
      if (mbps[group] < belowMbps) starved += protectedCount[group]
      deficit += count[group] * lackOf(mbps[group], neededMbps[group])
    }

    let [shortfall, bySignal, byThroughput] = [0, 0, 0]
    const checks = asksSomething ? checkRequirements(site, takeReadings(site, association, mbps)) : []
    for (const check of checks) {
      if (check.met) continue
      const lacking = check.requiredShare - check.share
      const beyond = (check.failing * lacking) / (1 - check.share)
      shortfall += lacking
      if (check.criterion === 'throughput') byThroughput += beyond
      else bySignal += beyond
    }
    const { score, guide } = objective === 'slowest' ? slowestOf(count, mbps) : { score: mean, guide: mean }
    const discount = discountForHoles(space.problem, (index) => {
      const signal = checks.find((check) => check.scope === index && check.criterion === 'signal')
      return signal && signal.requiredShare > 0 ? 1 - signal.share : 0
    })
    const missing = bySignal + missingThroughput(byThroughput, deficit)
    return { shortfall, missing, starved, score: discount * score, guide: discount * guide }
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

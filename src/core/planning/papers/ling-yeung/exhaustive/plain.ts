import type { Scorer } from '../../../../prediction/capacity/model'
import { scoreOf } from '../../../../prediction/capacity/objective'
import type { Plan } from '../../../../prediction/site/site'
import type { Radio } from '../../../../project/schema/index'
import type { PlanningProblem } from '../../../planner'
import { channelsInterchange } from '../../../problem'
import type { Colourer, Colouring } from './colourer'
import { colouringCount } from './counting'

/** About what one full scoring costs for each group of clients and each access point. */
const STEPS_PER_LINK = 20

/** Scores each plan in full. It suits any model, any channels, kept access points and neighbours. */
export class PlainColourer implements Colourer {
  private readonly interchange: boolean
  private scorer?: Scorer

  constructor(private readonly problem: PlanningProblem) {
    this.interchange = channelsInterchange(problem)
  }

  plans(aps: number): bigint {
    return this.problem.choices
      .map(({ length }) => (this.interchange ? colouringCount(aps, length) : BigInt(length) ** BigInt(aps)))
      .reduce((product, ways) => product * ways)
  }

  steps(aps: number): number {
    const { demand, fixedAps } = this.problem.site
    return (
      Number(this.plans(aps)) *
      STEPS_PER_LINK *
      (aps + fixedAps.length) *
      (demand.size + aps + fixedAps.length)
    )
  }

  best(spots: readonly number[], shouldStop: () => boolean): Colouring {
    const { site, model } = this.problem
    this.scorer ??= model.prepare(site)
    let best = { plan: site.fixedAps, objective: -1 }
    let visited = 0
    for (const radios of this.assignments(spots, [])) {
      const plan: Plan = [...site.fixedAps, ...spots.map((spot, ap) => ({ spot, radios: radios[ap] }))]
      const { objective } = scoreOf(site.demand.count, this.scorer(plan).mbps)
      if (objective > best.objective) best = { plan, objective }
      visited++
      if (shouldStop()) break
    }
    return { ...best, visited }
  }

  /** Each way to extend `picks`, the choices so far (access point by access point, band by band), to all. */
  private *assignments(spots: readonly number[], picks: readonly number[]): Generator<Radio[][]> {
    const { choices, choicesAt } = this.problem
    const bands = choices.length
    if (picks.length === spots.length * bands) {
      yield spots.map((spot, ap) => choicesAt(spot).map((onBand, band) => onBand[picks[ap * bands + band]]))
      return
    }
    const band = picks.length % bands
    const firstUnused = Math.max(-1, ...picks.filter((_, i) => i % bands === band)) + 1
    const last = Math.min(choices[band].length - 1, this.interchange ? firstUnused : Infinity)
    for (let pick = 0; pick <= last; pick++) yield* this.assignments(spots, [...picks, pick])
  }
}

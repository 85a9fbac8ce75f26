/** The rule that no plan may gain by starving a client that could be served. See docs/models/planner.md. */
import { rateAtSignal } from '../../wifi/rates'
import type { PlanningProblem } from '../planner'
import type { PowerLevels, RadioConfig } from './radio-configs'
import type { SearchSpace } from './search-space'

export interface Starvation {
  /** Per group: its clients if the rule protects them, or else 0. */
  readonly protectedCount: Float64Array
  /** A client is starved if it gets less. This must not depend on the plan, or slowing the rest would cure it. */
  readonly belowMbps: number
}

export function starvationOf(space: SearchSpace): Starvation {
  const { site } = space.problem
  const { count, size, clients, type } = site.demand
  const protectedCount = new Float64Array(size)
  let lowestRateMbps = Infinity
  for (const { spot, config } of strongestConfigs(space)) {
    const { radio, rates, powerDbm } = config
    const { start, target, lossDb } = site.links(radio.band).toDemand
    lowestRateMbps = Math.min(lowestRateMbps, ...rates.map(([slowest]) => slowest.mbps))
    for (let link = start[spot]; link < start[spot + 1]; link++) {
      const group = target[link]
      if (protectedCount[group] === 0 && rateAtSignal(rates[type[group]], powerDbm - lossDb[link]) > 0)
        protectedCount[group] = count[group]
    }
  }
  if (isLingAndYeungs(space.problem)) protectedCount.fill(0)
  return { protectedCount, belowMbps: lowestRateMbps / Math.max(1, clients) }
}

/** Their problem, which is their model and objective with no coverage asked, lets a plan leave clients out. */
function isLingAndYeungs({ model, objective, site }: PlanningProblem): boolean {
  const asksNothing = site.scopes.every(({ requirements }) => requirements.coverage === 0)
  return model.id === 'restrainer' && objective === 'product' && asksNothing
}

function strongestConfigs({ locked, powerLevels }: SearchSpace): { spot: number; config: RadioConfig }[] {
  return [
    ...locked.flatMap(({ spot, configs }) => configs.map((config) => ({ spot, config }))),
    ...powerLevels.flatMap((radios, spot) =>
      strongestPerRates(radios.flat()).map((config) => ({ spot, config })),
    ),
  ]
}

function strongestPerRates(levels: readonly PowerLevels[]): RadioConfig[] {
  const rising = levels.map(([top]) => top).sort((a, b) => a.powerMw - b.powerMw)
  return [...new Map(rising.map((config) => [config.rates, config])).values()]
}

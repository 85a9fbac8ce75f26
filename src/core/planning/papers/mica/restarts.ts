/** What MICA and its baselines share: each band is searched on its own, from the same number of random starts. */
import { UNSERVED } from '../../../prediction/capacity/association'
import { beats } from '../../../prediction/capacity/objective'
import type { Plan } from '../../../prediction/site/site'
import type { Radio } from '../../../project/schema/index'
import { InputError } from '../../../util/errors'
import { Random } from '../../../util/random'
import type { Control, PlanningProblem, SearchState } from '../../planner'
import { type Assignment, type BandNetwork, bandNetworks } from './network'

const STARTS = 16

export interface Outcome {
  readonly assignment: Assignment
  /** The method's objective, then whatever settles a tie in it. Lower is better. */
  readonly costs: readonly number[]
}

/** One descent from a random start. Its assignment is complete even if it is stopped. */
export type Descent = (random: Random, shouldStop: () => boolean) => Outcome

export interface LocalSearch {
  /** Does the work that all descents on a band share. */
  prepare(network: BandNetwork): Descent
  /** Whether the objective over several bands is the sum of theirs, or the worst. */
  readonly overBands: 'sum' | 'worst'
}

export function searchFromStarts(
  problem: PlanningProblem,
  control: Control,
  search: LocalSearch,
): SearchState {
  const networks = bandNetworks(problem.site, (spot) => problem.choicesAt(spot))
  checkApplies(problem, networks)
  const descents = networks.map((network) => search.prepare(network))
  const streams = networks.map(({ band }) => new Random(problem.seed, Math.floor(Number(band))))

  let best: Outcome[] = []
  for (let start = 1; ; start++) {
    const found = descents.map((descend, band) => descend(streams[band], () => control.shouldStop()))
    best = found.map((outcome, band) => better(best.at(band), outcome))
    const costs = best.map((outcome) => outcome.costs[0])
    const cost = search.overBands === 'sum' ? costs.reduce((a, b) => a + b) : Math.max(...costs)
    const stopped = control.shouldStop()
    const state = {
      best: { plan: planOf(problem, networks, best), score: -cost, order: 0 },
      visited: start,
      done: (stopped ? start - 1 : start) / STARTS,
    }
    if (stopped || start === STARTS) return state
    control.report(state)
  }
}

function checkApplies({ site }: PlanningProblem, networks: readonly BandNetwork[]): void {
  if (site.free.length === 0) {
    throw new InputError('There is no channel to choose: every access point is locked.')
  }
  if (networks.every(({ serving }) => serving.every((node) => node === UNSERVED))) {
    throw new InputError('This method weighs interference at the clients, and no access point reaches one.')
  }
}

function better(incumbent: Outcome | undefined, challenger: Outcome): Outcome {
  if (!incumbent) return challenger
  for (const [rank, cost] of challenger.costs.entries()) {
    if (beats(incumbent.costs[rank], cost)) return challenger
    if (beats(cost, incumbent.costs[rank])) break
  }
  return incumbent
}

function planOf(
  problem: PlanningProblem,
  networks: readonly BandNetwork[],
  outcomes: readonly Outcome[],
): Plan {
  const tuned = new Map(problem.site.free.map((spot): [number, Radio[]] => [spot, []]))
  networks.forEach(({ nodes }, band) => {
    nodes.forEach(({ spot, choices, options }, node) => {
      tuned.get(spot)?.push(choices[options.indexOf(outcomes[band].assignment[node])])
    })
  })
  const retuned = [...tuned].map(([spot, radios]) => {
    const slotOf = (radio: Radio): number => problem.choicesAt(spot).findIndex((slot) => slot.includes(radio))
    return { spot, radios: radios.sort((a, b) => slotOf(a) - slotOf(b)) }
  })
  return [...problem.site.fixedAps, ...retuned]
}

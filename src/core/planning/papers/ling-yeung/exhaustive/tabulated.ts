import { restrainer } from '../../../../prediction/capacity/restrainer/index'
import { Restraints } from '../../../../prediction/capacity/restrainer/restraints'
import type { PlanningProblem } from '../../../planner'
import { channelsInterchange } from '../../../problem'
import { filled } from '../../../shortfall'
import type { Colourer, Colouring } from './colourer'
import { colouringCount } from './counting'
import { bestPartition } from './partition'
import { SubsetTable } from './subsets'

/** One placement cannot be stopped midway, so it has to stay within about a second. */
const MAX_STEPS_PER_PLACEMENT = 3e8

/** Scores a plan by a look-up per channel. It needs the restrainer model and one band of like channels. */
export class TabulatedColourer implements Colourer {
  private readonly restraints: Restraints
  private table?: SubsetTable

  static suits(problem: PlanningProblem): boolean {
    return problem.model === restrainer && problem.choices.length === 1 && channelsInterchange(problem)
  }

  constructor(private readonly problem: PlanningProblem) {
    this.restraints = new Restraints(problem.site)
  }

  plans(aps: number): bigint {
    return colouringCount(aps, this.problem.choices[0].length)
  }

  steps(aps: number): number {
    const groups = this.problem.site.demand.size
    const steps = Number(this.plans(aps)) + (groups + aps) * 2 ** (aps - 1) + groups * groups
    return steps <= MAX_STEPS_PER_PLACEMENT ? steps : Infinity
  }

  best(spots: readonly number[]): Colouring {
    const radios = spots.map((spot) => this.problem.choicesAt(spot)[0])
    if (this.table?.aps !== spots.length) this.table = new SubsetTable(this.restraints, spots.length)
    this.table.fill(this.restraints.bsses(filled(this.problem, spots)))
    const { sets, value, visited } = bestPartition(this.table, this.problem.choices[0].length)
    const plan = spots.map((spot, ap) => ({
      spot,
      radios: [radios[ap][sets.findIndex((set) => set & (1 << ap))]],
    }))
    return { plan, objective: value / this.problem.site.demand.clients, visited }
  }
}

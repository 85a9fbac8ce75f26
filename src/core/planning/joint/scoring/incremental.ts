/** Scores a change by the cells that it touches. See docs/joint.md. */
import { UNSERVED } from '../../../prediction/capacity/association'
import { type Merit, slowestOf } from '../aims'
import type { Change } from '../draft'
import type { Starvation } from '../starvation'
import { Cells } from './cells'
import { Journal } from './journal'
import type { Paths } from './paths'
import { type Quotas, quotasOf } from './quotas'
import type { Scoring } from './scoring'
import { Tally } from './tally'

/** Gives the tally a new throughput for every served group that the cells' last change has affected. */
export interface Throughputs {
  update(): void
}

/** A capacity model in incremental form. */
export interface LiveModel {
  /** Whether its throughputs are the model's own, and not an estimate of them. */
  readonly isExact: boolean
  follow(cells: Cells, tally: Tally, journal: Journal): Throughputs
}

export class IncrementalScoring implements Scoring {
  private readonly journal = new Journal()
  private readonly quotas: Quotas
  private readonly cells: Cells
  private readonly tally: Tally
  private readonly throughputs: Throughputs

  constructor(paths: Paths, model: LiveModel, starvation: Starvation) {
    const { problem, locked, neighbours } = paths.space
    this.quotas = quotasOf(problem.site, this.journal)
    this.cells = new Cells(paths, this.quotas, this.journal)
    this.tally = new Tally(problem.site, starvation, this.quotas.throughput, this.journal)
    this.throughputs = model.follow(this.cells, this.tally, this.journal)
    this.attempt({ removed: [], added: [...locked, ...neighbours] }, Infinity)
    this.keep()
  }

  attempt(change: Change, tolerated: number): Merit | null {
    const { cells, tally } = this
    const { signal, secondSignal, snr, throughput } = this.quotas
    cells.apply(change)
    const bySignal = signal.missing() + secondSignal.missing() + snr.missing()
    if (bySignal > tolerated) return null

    cells.listMembers()
    tally.open()
    for (let i = 0; i < cells.moved.size; i++) {
      if (cells.serving.values[cells.moved.list[i]] === UNSERVED) tally.give(cells.moved.list[i], 0)
    }
    this.throughputs.update()

    const { objective, site } = cells.paths.space.problem
    const slowest = objective === 'slowest' ? slowestOf(site.demand.count, tally.mbps.values) : null
    const score = slowest?.score ?? tally.product()
    return {
      shortfall: signal.shortfall() + secondSignal.shortfall() + snr.shortfall() + throughput.shortfall(),
      missing: bySignal + missingThroughput(throughput.missing(), tally.deficit()),
      starved: tally.starved(),
      score,
      guide: slowest?.guide ?? score,
    }
  }

  keep(): void {
    this.journal.keep()
  }

  undo(): void {
    this.journal.undo()
  }
}

/** A whole cell crosses a throughput threshold at once, so how far under it they are must count as well. */
export function missingThroughput(clients: number, deficit: number): number {
  return clients > 0 ? clients / 4 + deficit : 0
}

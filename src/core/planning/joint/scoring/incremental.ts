/** Scores a change by the BSSs that it touches. See docs/models/planner.md. */
import { UNSERVED } from '../../../prediction/capacity/association'
import { type PlanMetrics, slowestOf } from '../objectives'
import type { Starvation } from '../starvation'
import type { Change } from '../working-plan'
import { Bsses } from './associations'
import { type CoverageConstraints, buildConstraints } from './coverage'
import type { Paths } from './paths'
import type { Scoring } from './scoring'
import { ScoreTotals } from './totals'
import { UndoLog } from './undo-log'

/** Gives the totals a new throughput for every served group that the BSSs' last change has affected. */
export interface Throughputs {
  update(): void
}

/** A capacity model in incremental form. */
export interface LiveModel {
  /** Whether its throughputs are the model's own, and not an estimate of them. */
  readonly isExact: boolean
  follow(bsses: Bsses, totals: ScoreTotals, undoLog: UndoLog): Throughputs
}

export class IncrementalScoring implements Scoring {
  private readonly undoLog = new UndoLog()
  private readonly constraints: CoverageConstraints
  private readonly bsses: Bsses
  private readonly totals: ScoreTotals
  private readonly throughputs: Throughputs

  constructor(paths: Paths, model: LiveModel, starvation: Starvation) {
    const { problem, locked, neighbours } = paths.space
    this.constraints = buildConstraints(problem.site, this.undoLog)
    this.bsses = new Bsses(paths, this.constraints, this.undoLog)
    this.totals = new ScoreTotals(problem.site, starvation, this.constraints.throughput, this.undoLog)
    this.throughputs = model.follow(this.bsses, this.totals, this.undoLog)
    this.attempt({ removed: [], added: [...locked, ...neighbours] }, Infinity)
    this.keep()
  }

  attempt(change: Change, tolerated: number): PlanMetrics | null {
    const { bsses, totals } = this
    const { signal, secondSignal, snr, throughput } = this.constraints
    bsses.apply(change)
    const bySignal = signal.missing() + secondSignal.missing() + snr.missing()
    if (bySignal > tolerated) return null

    bsses.listMembers()
    totals.open()
    for (let i = 0; i < bsses.moved.size; i++) {
      if (bsses.serving.values[bsses.moved.list[i]] === UNSERVED) totals.give(bsses.moved.list[i], 0)
    }
    this.throughputs.update()

    const { objective, site } = bsses.paths.space.problem
    const slowest = objective === 'slowest' ? slowestOf(site.demand.count, totals.mbps.values) : null
    const score = slowest?.score ?? totals.product()
    return {
      shortfall: signal.shortfall() + secondSignal.shortfall() + snr.shortfall() + throughput.shortfall(),
      missing: bySignal + missingThroughput(throughput.missing(), totals.deficit()),
      starved: totals.starved(),
      score,
      guide: slowest?.guide ?? score,
    }
  }

  keep(): void {
    this.undoLog.keep()
  }

  undo(): void {
    this.undoLog.undo()
  }
}

/** A whole BSS crosses a throughput threshold at once, so how far under it they are must count as well. */
export function missingThroughput(clients: number, deficit: number): number {
  return clients > 0 ? clients / 4 + deficit : 0
}

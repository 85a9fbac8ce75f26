/** The ways to score plans for one problem, and the work that they share. */
import type { Merit } from '../aims'
import { isSmall } from '../effort'
import type { Ap, Menu } from '../menu'
import { type Starvation, starvationOf } from '../starvation'
import { liveAirtime } from './airtime'
import { CheckedScoring, type Reference } from './checked'
import { FullScoring, type Judge, judgeOf } from './full'
import { IncrementalScoring, type LiveModel } from './incremental'
import { Paths } from './paths'
import { RememberingScoring } from './remembering'
import { liveRestrainer } from './restrainer'
import type { Scoring } from './scoring'

export class Scorers {
  readonly judge: Judge
  /** Whether incremental scores are the model's own. */
  readonly isExact: boolean
  /** Whether incremental scoring puts every client on the radio that `associate` does. */
  private readonly joinsExactly: boolean
  private readonly paths: Paths
  private readonly model: LiveModel
  private readonly starvation: Starvation

  constructor(readonly menu: Menu) {
    const { model, site } = menu.problem
    this.paths = new Paths(menu)
    this.starvation = starvationOf(menu)
    this.judge = judgeOf(menu, this.starvation)
    this.model = model.id === 'restrainer' ? liveRestrainer(this.paths) : liveAirtime(this.paths)
    this.joinsExactly =
      site.kept.every(({ steered = [] }) => steered.length === 0) &&
      ![...menu.locked, ...menu.existing.values()].some(hasTwoRadiosOnABand)
    this.isExact = this.model.isExact && this.joinsExactly
  }

  incremental(): Scoring {
    const scoring = isSmall(this.menu.problem) ? new RememberingScoring(this.bare()) : this.bare()
    return this.menu.problem.check ? new CheckedScoring(scoring, this.references()) : scoring
  }

  full(): Scoring {
    return new RememberingScoring(new FullScoring(this.judge, this.bare()))
  }

  /** Incremental scoring that neither remembers nor checks. */
  bare(): Scoring {
    return new IncrementalScoring(this.paths, this.model, this.starvation)
  }

  private references(): Reference[] {
    const afresh: Judge = (aps) => this.bare().attempt({ removed: [], added: aps }, Infinity) as Merit
    const { scopes } = this.menu.problem.site
    const asksThroughput = scopes.some(({ requirements }) => requirements.minMbps !== undefined)
    const exactParts: (keyof Merit)[] = [
      ...(this.isExact || (this.joinsExactly && !asksThroughput) ? (['shortfall', 'missing'] as const) : []),
      ...(this.isExact ? (['starved', 'score', 'guide'] as const) : []),
    ]
    return [
      { name: 'scoring afresh', judge: afresh, parts: ['shortfall', 'missing', 'starved', 'score', 'guide'] },
      { name: 'the capacity model', judge: this.judge, parts: exactParts },
    ]
  }
}

function hasTwoRadiosOnABand({ tunings }: Ap): boolean {
  return new Set(tunings.map(({ radio }) => radio.band)).size < tunings.length
}

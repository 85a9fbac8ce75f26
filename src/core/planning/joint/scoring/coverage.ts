import { type Criterion, CRITERION_IDS, thresholdOf } from '../../../prediction/capacity/criteria'
import { SHARE_TOLERANCE } from '../../../prediction/capacity/requirements'
import type { Site } from '../../../prediction/site/site'
import type { UndoLog, UndoableNumbers } from './undo-log'

/** One criterion: which groups fail it, and how far that is from what each scope allows. */
export class CoverageConstraint {
  /** Per group; −Infinity where it is not asked for. */
  readonly threshold: Float64Array
  readonly isAsked: boolean
  private readonly fails: UndoableNumbers
  /** Per scope. */
  private readonly failing: UndoableNumbers
  private readonly clients: Float64Array

  /** At first every group fails. */
  constructor(
    private readonly site: Site,
    criterion: Criterion,
    undoLog: UndoLog,
  ) {
    const { demand, scopes } = site
    this.threshold = Float64Array.from(demand.scope, (scope) => {
      const { requirements } = scopes[scope]
      return requirements.coverage > 0 ? (thresholdOf(requirements, criterion) ?? -Infinity) : -Infinity
    })
    this.isAsked = this.threshold.some((threshold) => threshold > -Infinity)
    this.fails = undoLog.numbers(demand.size)
    this.failing = undoLog.numbers(scopes.length)
    this.clients = new Float64Array(scopes.length)
    demand.scope.forEach((scope, group) => {
      this.clients[scope] += demand.weight[group]
      this.read(group, criterion === 'throughput' ? 0 : -Infinity)
    })
  }

  read(group: number, value: number): void {
    const fails = value < this.threshold[group] ? 1 : 0
    if (fails === this.fails.values[group]) return
    const { scope, weight } = this.site.demand
    this.fails.set(group, fails)
    this.failing.add(scope[group], fails ? weight[group] : -weight[group])
  }

  /** The failing clients beyond those allowed, over all scopes. */
  missing(): number {
    let sum = 0
    for (let scope = 0; scope < this.clients.length; scope++) sum += this.missingIn(scope)
    return sum
  }

  /** The same in shares of each scope. */
  shortfall(): number {
    let sum = 0
    for (let scope = 0; scope < this.clients.length; scope++) {
      if (this.clients[scope] > 0) sum += this.missingIn(scope) / this.clients[scope]
    }
    return sum
  }

  private missingIn(scope: number): number {
    const clients = this.clients[scope]
    const beyond = this.failing.values[scope] - clients * (1 - this.site.scopes[scope].requirements.coverage)
    return beyond > clients * SHARE_TOLERANCE ? beyond : 0
  }
}

export type CoverageConstraints = Readonly<Record<Criterion, CoverageConstraint>>

export function buildConstraints(site: Site, undoLog: UndoLog): CoverageConstraints {
  return Object.fromEntries(
    CRITERION_IDS.map((id) => [id, new CoverageConstraint(site, id, undoLog)]),
  ) as CoverageConstraints
}

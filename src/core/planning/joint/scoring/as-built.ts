/** Adds coverage as built to the scores of the capacity model and the other requirements. */
import { allowanceOf } from '../../../prediction/as-built/allowance'
import type { Reach } from '../../../prediction/as-built/reach'
import { type Excess, Tally } from '../../../prediction/as-built/tally'
import { type BuiltGoal, builtGoalOf } from '../../cover/as-built/goal'
import type { PlanningProblem } from '../../planner'
import { choosesCount, type PlanMetrics } from '../objectives'
import { isOff } from '../radio-configs'
import { type Ap, reachAlike } from '../search-space'
import type { Change } from '../working-plan'
import type { Judge } from './full'
import type { Scoring } from './scoring'

/** A thousandth of the floor is worth 3% of the score, so coverage beyond the requirement is not given away cheaply. */
const WORTH_OF_FLOOR = 30

/** A widened allowance only says when to stop adding access points. A given number must come as near as it can. */
export function scoredGoalOf(problem: PlanningProblem): BuiltGoal | null {
  const goal = builtGoalOf(problem)
  return goal && !choosesCount(problem) ? { ...goal, allowance: allowanceOf(goal.built.samples) } : goal
}

const reachOf = ({ built }: BuiltGoal, { spot, configs }: Ap): Reach =>
  built.reachOf(
    spot,
    configs.filter((config) => !isOff(config)).map(({ radio }) => radio),
  )

function tallyOf(goal: BuiltGoal, aps: readonly Ap[]): Tally {
  return new Tally(
    goal.built.samples,
    aps.map((ap) => reachOf(goal, ap)),
  )
}

function withExcess(metrics: PlanMetrics, { missedShare, inParts, inZones, shortfall }: Excess): PlanMetrics {
  const discount = Math.exp(-WORTH_OF_FLOOR * missedShare)
  return {
    shortfall: metrics.shortfall + shortfall,
    missing: metrics.missing + inParts + inZones,
    starved: metrics.starved,
    score: metrics.score * discount,
    guide: metrics.guide * discount,
  }
}

export function judgeAsBuilt(judge: Judge, goal: BuiltGoal, locked: readonly Ap[]): Judge {
  return (aps) => withExcess(judge(aps), tallyOf(goal, [...locked, ...aps]).excessOver(goal.allowance))
}

export class BuiltScoring implements Scoring {
  private readonly tally: Tally
  private removed: Reach[] = []
  private added: Reach[] = []
  private kept: Excess
  private tried: Excess

  constructor(
    private readonly scoring: Scoring,
    private readonly goal: BuiltGoal,
    locked: readonly Ap[],
  ) {
    this.tally = tallyOf(goal, locked)
    this.kept = this.tried = this.tally.excessOver(goal.allowance)
  }

  attempt(change: Change, tolerated: number): PlanMetrics | null {
    const differing = (aps: readonly Ap[], others: readonly Ap[]): Reach[] =>
      aps.filter((ap) => !others.some((other) => reachAlike(ap, other))).map((ap) => reachOf(this.goal, ap))
    this.removed = differing(change.removed, change.added)
    this.added = differing(change.added, change.removed)
    this.exchange(this.removed, this.added)
    const isUnmoved = this.removed.length + this.added.length === 0
    const excess = (this.tried = isUnmoved ? this.kept : this.tally.excessOver(this.goal.allowance))
    const left = tolerated - excess.inParts - excess.inZones
    const metrics = left < 0 ? null : this.scoring.attempt(change, left)
    return metrics && withExcess(metrics, excess)
  }

  keep(): void {
    this.kept = this.tried
    this.scoring.keep()
  }

  undo(): void {
    this.exchange(this.added, this.removed)
    this.scoring.undo()
  }

  private exchange(removed: readonly Reach[], added: readonly Reach[]): void {
    for (const reach of removed) this.tally.remove(reach)
    for (const reach of added) this.tally.add(reach)
  }
}

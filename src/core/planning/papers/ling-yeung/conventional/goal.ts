import type { RankedPlan } from '../../../planner'
import type { Cells } from './cells'

/** What one of the overlap-free methods wants of a placement. `spots` are all its access points' spots. */
export interface Goal {
  readonly servesEveryone: boolean
  /** The method's objective, negated if it is minimised. */
  score(cells: Cells, spots: readonly number[]): number
  /** For a local search to climb, where most moves leave the score itself unchanged. */
  guide?(cells: Cells, spots: readonly number[]): number
}

/** Why a number of access points has no plan. */
export interface Failure {
  readonly fault: 'unserved' | 'overlap'
  /** If not, a plan may exist that the search has missed. */
  readonly isProven: boolean
}

export type Outcome = RankedPlan | Failure

export function isFailure(outcome: Outcome): outcome is Failure {
  return 'fault' in outcome
}

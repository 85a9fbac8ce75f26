/** What the covering problem asks of a mixed-integer solver. The workers supply one. */

export interface LinearConstraint {
  readonly variables: readonly number[]
  readonly coefficients: readonly number[]
  /** The least that the weighted sum may be. */
  readonly atLeast: number
}

/** Minimise the total cost of variables that lie from 0 to 1. */
export interface Milp {
  readonly costs: readonly number[]
  /** Per variable: whether it must be 0 or 1. */
  readonly isInteger: readonly boolean[]
  readonly constraints: readonly LinearConstraint[]
}

export interface MilpLimits {
  /** Branch-and-bound nodes. */
  readonly nodes: number
  /** Solutions that cost more than this are of no interest. */
  readonly cutoff?: number
  /** A `Date.now()` value. */
  readonly deadlineMs?: number
  /** Asked now and then. True ends the work, with what it has so far. */
  readonly shouldStop?: () => boolean
}

export interface MilpResult {
  /** No solution costs less. It is at most the cutoff, and −Infinity if nothing was proved. */
  readonly bound: number
  /** The best solution found. */
  readonly values: Float64Array | null
}

export interface MilpSolver {
  solve(milp: Milp, limits: MilpLimits): MilpResult
}

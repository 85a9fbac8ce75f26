import type { Plan } from '../../../../prediction/site/site'

export interface Colouring {
  readonly plan: Plan
  readonly objective: number
  readonly visited: number
}

/** Finds the best channels for access points on given spots, by scoring every way to assign them. */
export interface Colourer {
  /** The plans that `best` scores for this many new access points. */
  plans(aps: number): bigint
  /** Roughly the inner-loop steps that it takes to do so. */
  steps(aps: number): number
  best(spots: readonly number[], shouldStop: () => boolean): Colouring
}

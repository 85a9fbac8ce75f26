import { InputError } from '../../../util/errors'

/** Steps, not seconds, so that a problem is solved on every machine or on none. */
const MAX_STEPS = 200_000_000
/** A few hundred megabytes. */
const MAX_PREFIXES = 1_000_000
/** Making and sorting a prefix takes about as long as this many comparisons. */
const STEPS_PER_PREFIX = 10

/** Ends a search that is stopped or outgrows its limits. It throws, since a plan cut short is not exact. */
export class Effort {
  private steps = 0

  constructor(
    private readonly shouldStop: () => boolean,
    private readonly maxSteps = MAX_STEPS,
  ) {}

  spend(steps: number): void {
    this.steps += steps
    if (this.steps > this.maxSteps) throw tooLarge()
    if (this.shouldStop()) throw new InputError('The search was stopped before it had proved a plan best.')
  }

  /** Pays for one more prefix, which makes `prefixes` in memory. */
  hold(prefixes: number): void {
    if (prefixes > MAX_PREFIXES) throw tooLarge()
    this.spend(STEPS_PER_PREFIX)
  }
}

function tooLarge(): InputError {
  return new InputError(
    'This line is too large to solve exactly. Use fewer access points or channels, plan it in parts, ' +
      'or use the greedy method.',
  )
}

/**
 * A library that is given a damaged file may loop for ever, or fill the memory. Its thread can then do nothing, so
 * it asks the pool beforehand to end it if that happens.
 */

export interface Budget {
  /** Of processor time. */
  readonly seconds: number
  /** Beyond what the process held at the start. The watchdog's own limit holds if it is lower. */
  readonly memoryMb: number
  /** For the refusal, if either runs out: what is being read, and a sentence on what to do. */
  readonly file: string
  readonly fix: string
}

/** Is told when work begins that must keep to a budget, and null when it ends. */
export type OnBudget = (budget: Budget | null) => void

export function withinBudget<T>(budget: Budget, onBudget: OnBudget | undefined, work: () => T): T {
  onBudget?.(budget)
  try {
    return work()
  } finally {
    onBudget?.(null)
  }
}

/**
 * A library that is given a damaged file may loop for ever, or fill the memory. Its thread can then do nothing, so
 * it asks the pool beforehand to end it if that happens.
 */
import type { MessagePort } from 'node:worker_threads'

export interface Budget {
  /** Of processor time. */
  readonly seconds: number
  /** Beyond what the process held at the start. */
  readonly memoryMb: number
  /** What the user is told if either runs out. */
  readonly refusal: string
}

/** A thread runs one job at a time. Outside the pool there is no port, and nobody watches. */
let port: MessagePort | undefined

export function reportTo(jobPort: MessagePort): void {
  port = jobPort
}

export function withinBudget<T>(budget: Budget, work: () => T): T {
  port?.postMessage(budget)
  try {
    return work()
  } finally {
    port?.postMessage(null)
  }
}

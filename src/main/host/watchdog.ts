/** The pool's half of workers/watchdog.ts. */
import { InputError } from '#core/util/errors'
import type { Budget } from '#workers/watchdog'

const INTERVAL_MS = 50

function processorSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

export class Watchdog {
  private readonly controller = new AbortController()
  private timer?: NodeJS.Timeout
  /** Its reason is the budget's refusal. */
  readonly signal = this.controller.signal

  /** Null ends the watch. */
  watch(budget: Budget | null): void {
    clearInterval(this.timer)
    if (!budget) return
    const start = { bytes: process.memoryUsage.rss(), used: processorSeconds(), ms: performance.now() }
    this.timer = setInterval(() => {
      // The clock alone would count waiting on a busy machine, and processor time alone the other threads' work.
      const seconds = Math.min(processorSeconds() - start.used, (performance.now() - start.ms) / 1000)
      const memoryMb = (process.memoryUsage.rss() - start.bytes) / 1e6
      if (seconds > budget.seconds || memoryMb > budget.memoryMb) {
        this.controller.abort(new InputError(budget.refusal))
      }
    }, INTERVAL_MS)
  }
}

/** The last resort against a file whose cost could not be counted beforehand. It watches another thread's work. */

const TICK_S = 0.1
/** A later tick means that this thread was busy with work of its own. */
const LATE_S = 1
/** Work that waits for ever uses no processor, and must end too. */
const LEAST_SHARE = 0.1
export const MAX_MEMORY_MB = 2048

export interface Watchdog {
  /** The work has given a result, so it starts afresh. */
  feed(): void
  stop(): void
}

/** The seconds are the processor's, so that a busy machine does not refuse a sound file. */
export function startWatchdog(
  seconds: number,
  giveUp: (cause: string) => void,
  maxMb = MAX_MEMORY_MB,
): Watchdog {
  let [usage, tickedMs] = [process.cpuUsage(), performance.now()]
  let [spentS, startMb] = [0, Infinity]
  const clock = setInterval(() => {
    const { user, system } = process.cpuUsage(usage)
    const isLate = performance.now() - tickedMs > 1000 * LATE_S
    const memoryMb = process.memoryUsage.rss() / 1e6
    usage = process.cpuUsage()
    tickedMs = performance.now()
    spentS += Math.min(TICK_S, Math.max(LEAST_SHARE * TICK_S, (user + system) / 1e6))
    startMb = isLate ? memoryMb : Math.min(startMb, memoryMb)
    if (spentS > seconds) giveUp(`takes over ${Math.round(seconds)} s`)
    else if (memoryMb - startMb > maxMb)
      giveUp(`takes over ${Number((maxMb / 1024).toFixed(1))} GB of memory`)
  }, 1000 * TICK_S)
  return {
    feed: () => void ([spentS, startMb] = [0, Infinity]),
    stop: () => clearInterval(clock),
  }
}

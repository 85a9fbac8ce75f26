import { availableParallelism } from 'node:os'
import { pathToFileURL } from 'node:url'
import { MessageChannel, type MessagePort } from 'node:worker_threads'
import { Piscina } from 'piscina'
import type { Budget } from '#core/import/budget'
import { InputError, messageOf, type Result, unwrap } from '#core/util/errors'
import type { JobInput, JobName, JobOutput } from '#workers/index'
import { MAX_MEMORY_MB, startWatchdog, type Watchdog } from '#workers/watchdog'
import { PATHS } from '../paths'

/** Past this, each further worker's copy of the site costs more memory than its speed is worth. */
const MAX_DEFAULT_WORKERS = 16

export function defaultWorkerCount(): number {
  return Math.min(availableParallelism(), MAX_DEFAULT_WORKERS)
}

export interface JobOptions {
  /** Ends the job by ending its thread. A search, which has a best plan to lose, polls a flag instead. */
  readonly signal?: AbortSignal
  /** From 0 to 1, for a job that tells. */
  readonly onProgress?: (done: number) => void
  /** Ports in the input, which move to the job's thread. */
  readonly ports?: readonly MessagePort[]
}

/** A fixed number of threads that run the jobs in workers/jobs. One that dies is replaced. */
export class Pool {
  private readonly piscina: Piscina<unknown, Result<unknown>>

  constructor(
    readonly size: number,
    { entry = PATHS.worker, heapMb }: { entry?: string; heapMb?: number } = {},
  ) {
    this.piscina = new Piscina({
      filename: pathToFileURL(entry).href,
      name: 'runJob',
      minThreads: size,
      maxThreads: size,
      resourceLimits: heapMb === undefined ? undefined : { maxOldGenerationSizeMb: heapMb },
    })
    // A thread that dies between jobs has none to fail, and without a listener would end the process.
    this.piscina.on('error', () => undefined)
  }

  async run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    { signal, onProgress, ports = [] }: JobOptions = {},
  ): Promise<JobOutput<Name>> {
    const { port1: listener, port2: progress } = new MessageChannel()
    const overrun = new AbortController()
    let watchdog: Watchdog | undefined
    listener.on('message', (message: number | Budget | null) => {
      if (typeof message === 'number') return onProgress?.(message)
      watchdog?.stop()
      if (!message) return
      const { seconds, memoryMb, file, fix } = message
      const refuse = (cause: string): void =>
        overrun.abort(new InputError(`The ${file} is damaged or too complex: reading it ${cause}. ${fix}`))
      watchdog = startWatchdog(seconds, refuse, Math.min(memoryMb, MAX_MEMORY_MB))
    })
    const stop = AbortSignal.any(signal ? [signal, overrun.signal] : [overrun.signal])
    const result = await this.piscina
      .run({ name, input, progress }, { transferList: [progress, ...ports], signal: stop })
      .catch((error: unknown) => {
        overrun.signal.throwIfAborted()
        throw signal?.aborted ? new InputError('It was cancelled.') : threadFailure(error)
      })
      .finally(() => {
        listener.removeAllListeners().close()
        watchdog?.stop()
      })
    return unwrap(result) as JobOutput<Name>
  }

  close(): Promise<void> {
    return this.piscina.destroy()
  }
}

function threadFailure(error: unknown): Error {
  return (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? new InputError('This needs more memory than there is. Try a smaller part, or larger cells.')
    : new Error(`its worker thread ended unexpectedly (${messageOf(error)}).`)
}

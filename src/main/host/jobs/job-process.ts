import type { HostEvent } from '#bridge/bridge'
import { type Result, unwrap } from '#core/util/errors'
import type { JobInput, JobName, JobOutput } from '#workers/index'
import type { Handlers } from '../calls/handlers'
import { type Search, SEARCHES } from '../calls/searches'
import type { JobOptions } from '../pool'
import type { Child, Reply, Task } from './messages'

const ENDED: Result<never> = {
  ok: false,
  isInputError: true,
  message:
    'The process that did this work ended unexpectedly, perhaps for lack of memory. Your project is untouched.',
}

/** Ports and shared memory do not cross between processes. Work that needs them is a search. */
type Options = Omit<JobOptions, 'ports'>

interface Waiting extends Options {
  readonly settle: (result: Result<unknown>) => void
}

/**
 * The pool, in a process of its own. Threads are no shelter: a fault in native code ends their process, and under
 * Electron they share its one heap. When this process dies its jobs fail, and the next job starts another.
 */
export class JobProcess {
  private child: Child | null
  private readonly waiting = new Map<number, Waiting>()
  private lastId = 0

  readonly searches = Object.fromEntries(
    SEARCHES.map((method) => [method, (params: unknown) => this.request({ type: 'search', method, params })]),
  ) as Handlers<Search>

  constructor(
    private readonly fork: () => Child,
    private readonly emit: (event: HostEvent) => void,
  ) {
    this.child = this.start()
  }

  run<Name extends JobName>(name: Name, input: JobInput<Name>, options?: Options): Promise<JobOutput<Name>> {
    return this.request({ type: 'job', name, input }, options) as Promise<JobOutput<Name>>
  }

  /** Ends all that is running. */
  stop(): void {
    this.child?.kill()
    this.failAll()
  }

  private async request(task: Task, { signal, onProgress }: Options = {}): Promise<unknown> {
    const [child, id] = [(this.child ??= this.start()), ++this.lastId]
    child.send({ ...task, id })
    const cancel = (): void => {
      if (this.waiting.has(id)) child.send({ type: 'cancel', id })
    }
    const result = new Promise<Result<unknown>>((settle) => this.waiting.set(id, { settle, onProgress }))
    if (signal?.aborted) cancel()
    signal?.addEventListener('abort', cancel)
    return unwrap(await result.finally(() => signal?.removeEventListener('abort', cancel)))
  }

  private start(): Child {
    const child = this.fork()
    child.onMessage((reply) => child === this.child && this.receive(reply))
    child.onExit(() => child === this.child && this.failAll())
    return child
  }

  private receive(reply: Reply): void {
    if (reply.type === 'event') return this.emit(reply.event)
    const waiting = this.waiting.get(reply.id)
    if (reply.type === 'progress') return waiting?.onProgress?.(reply.done)
    this.waiting.delete(reply.id)
    waiting?.settle(reply.result)
  }

  private failAll(): void {
    this.child = null
    for (const { settle } of this.waiting.values()) settle(ENDED)
    this.waiting.clear()
  }
}

/** What the host and the process that runs its jobs say to each other. */
import type { HostEvent } from '#bridge/bridge'
import type { Result } from '#core/util/errors'
import type { JobName } from '#workers/index'
import type { Search } from '../calls/searches'

export type Task =
  | { readonly type: 'job'; readonly name: JobName; readonly input: unknown }
  | { readonly type: 'search'; readonly method: Search; readonly params: unknown }

export type Request = (Task | { readonly type: 'cancel' }) & { readonly id: number }

export type Reply =
  | { readonly type: 'result'; readonly id: number; readonly result: Result<unknown> }
  | { readonly type: 'progress'; readonly id: number; readonly done: number }
  | { readonly type: 'event'; readonly event: HostEvent }

/** One end of the line between the two. Messages are copied as `structuredClone` copies them. */
export interface Port<Sent, Received> {
  send(message: Sent): void
  onMessage(listener: (message: Received) => void): void
}

/** The host's end. Each shell starts the process in its own way. */
export interface Child extends Port<Request, Reply> {
  onExit(listener: () => void): void
  kill(): void
}

/** The inside of the process that runs the host's jobs. It holds no project, and touches no user's file. */
import { attempt } from '#core/util/errors'
import { searchCalls } from '../calls/searches'
import { defaultWorkerCount, Pool } from '../pool'
import type { Port, Reply, Request, Task } from './messages'

export function serveJobs(host: Port<Reply, Request>): void {
  const searchWorkers = defaultWorkerCount()
  // One thread is kept from searches, so that a report never waits for a plan.
  const pool = new Pool(searchWorkers + 1)
  const searches = searchCalls(pool, searchWorkers, (event) => host.send({ type: 'event', event }))
  const running = new Map<number, AbortController>()

  function perform(task: Task, id: number): unknown {
    if (task.type === 'search') return searches[task.method](task.params as never)
    const controller = new AbortController()
    running.set(id, controller)
    const onProgress = (done: number): void => host.send({ type: 'progress', id, done })
    return pool
      .run(task.name, task.input as never, { signal: controller.signal, onProgress })
      .finally(() => running.delete(id))
  }

  host.onMessage(({ id, ...request }) => {
    if (request.type === 'cancel') running.get(id)?.abort()
    else void attempt(() => perform(request, id)).then((result) => host.send({ type: 'result', id, result }))
  })
}

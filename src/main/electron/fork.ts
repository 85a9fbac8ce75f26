import { utilityProcess } from 'electron'
import type { Child } from '../host/jobs/messages'
import { PATHS } from '../paths'

export function forkJobs(): Child {
  const child = utilityProcess.fork(PATHS.electronJobs, [], { serviceName: 'Plenum jobs' })
  // V8 has given up, as it does when memory runs out. The exit follows, and without a listener this would be thrown.
  child.on('error', () => undefined)
  return {
    send: (request) => child.postMessage(request),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.on('exit', listener),
    kill: () => child.kill() || child.once('spawn', () => child.kill()),
  }
}

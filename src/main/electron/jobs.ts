/** The entry of the desktop shell's job process. */
import type { Request } from '../host/jobs/messages'
import { serveJobs } from '../host/jobs/serve'

const { parentPort } = process

serveJobs({
  send: (reply) => parentPort.postMessage(reply),
  onMessage: (listener) => parentPort.on('message', ({ data }) => listener(data as Request)),
})

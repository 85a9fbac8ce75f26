/** The entry of the browser shell's job process. */
import type { Request } from '../host/jobs/messages'
import { serveJobs } from '../host/jobs/serve'
import { pack, unpack } from './fork'

// It must not outlive a host that was killed.
process.on('disconnect', () => process.exit())
if (!process.connected) process.exit()

serveJobs({
  send: (reply) => process.connected && process.send?.(pack(reply)),
  onMessage: (listener) => process.on('message', (bytes: Buffer) => listener(unpack(bytes) as Request)),
})

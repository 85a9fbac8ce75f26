/** The job process under plain Node. */
import { fork } from 'node:child_process'
import { Deserializer, Serializer } from 'node:v8'
import type { Child, Reply } from '../host/jobs/messages'
import { PATHS } from '../paths'

/** Node's own serialisation makes every typed array a view of the whole message. This one copies as threads do. */
export function pack(message: unknown): Buffer {
  const serializer = new Serializer()
  serializer.writeHeader()
  serializer.writeValue(message)
  return serializer.releaseBuffer()
}

export function unpack(bytes: Buffer): unknown {
  const deserializer = new Deserializer(bytes)
  deserializer.readHeader()
  return deserializer.readValue()
}

export function forkJobs(): Child {
  const child = fork(PATHS.nodeJobs, {
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  return {
    send: (request) => child.send(pack(request)),
    onMessage: (listener) => child.on('message', (bytes: Buffer) => listener(unpack(bytes) as Reply)),
    // An error means that it did not start, or cannot be reached.
    onExit: (listener) => child.on('exit', listener).on('error', listener),
    kill: () => child.kill('SIGKILL'),
  }
}

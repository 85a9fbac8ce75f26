/** Reads a file or a pipe whole, within limits on size and time. */
import { constants } from 'node:fs'
import { type FileHandle, open, stat } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { formatNumber } from '#core/util/text'

const PIPE_SECONDS = 5
const PIPE_POLL_MS = 2
const PIPE_STEP_BYTES = 2 ** 16

const overLimit = (maxBytes: number): Error =>
  new Error(`it is over ${formatNumber(maxBytes / 1e6)} MB, which is more than Plenum reads`)

export async function readBounded(path: string, maxBytes: number): Promise<Uint8Array> {
  const facts = await stat(path)
  if (facts.isDirectory()) throw new Error('it is a folder')
  if (!facts.isFile() && !facts.isFIFO()) throw new Error('it is not an ordinary file')
  if (facts.size > maxBytes) throw overLimit(maxBytes)
  // The system's own pseudo-files claim to be empty, and some never end.
  if (facts.isFile() && facts.size === 0) return new Uint8Array()

  // A read that waited for a silent pipe could never be called off.
  const file = await open(path, facts.isFile() ? 'r' : constants.O_RDONLY | constants.O_NONBLOCK)
  try {
    return await (facts.isFile() ? file.readFile() : drain(file, maxBytes))
  } finally {
    await file.close()
  }
}

async function drain(pipe: FileHandle, maxBytes: number): Promise<Uint8Array> {
  const deadlineMs = performance.now() + PIPE_SECONDS * 1000
  const step = Buffer.alloc(PIPE_STEP_BYTES)
  const parts: Buffer[] = []
  let length = 0
  while (performance.now() < deadlineMs) {
    const count = await readReady(pipe, step)
    if (count) {
      if ((length += count) > maxBytes) throw overLimit(maxBytes)
      parts.push(Buffer.from(step.subarray(0, count)))
    } else if (count === 0 && length > 0) {
      return Buffer.concat(parts)
    } else {
      // A pipe whose writer has yet to open it reads as ended, too.
      await sleep(PIPE_POLL_MS)
    }
  }
  const fault = length > 0 ? 'did not end' : 'gave nothing'
  throw new Error(`it is a pipe that ${fault} within ${PIPE_SECONDS} seconds. Save its data to a file first`)
}

/** The number of bytes read: 0 at the end, and null if none are ready. */
async function readReady(pipe: FileHandle, into: Buffer): Promise<number | null> {
  try {
    return (await pipe.read(into, 0, into.length, null)).bytesRead
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return null
    throw error
  }
}

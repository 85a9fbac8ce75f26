/** A digest tells whether a file still holds what it held. Its date would change with every sync. */
import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'

export function digestOf(bytes: Uint8Array): string {
  return createHash('sha256').update(bytes).digest('hex')
}

/** Null if there is no such file. */
export async function digestFile(path: string): Promise<string | null> {
  const hash = createHash('sha256')
  try {
    for await (const part of createReadStream(path)) hash.update(part as Buffer)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return null
    throw error
  }
  return hash.digest('hex')
}

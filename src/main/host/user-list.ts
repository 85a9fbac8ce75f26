/** A short list in the user's folder, latest first. It is a convenience, so no failure to keep it is an error. */
import { mkdir, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { z } from 'zod'
import { attempt } from '#core/util/errors'
import { writeBytes } from './files'
import { inUserFolder } from './user-folder'

export async function readUserList(name: string): Promise<string[]> {
  const read = await attempt(async () =>
    z.array(z.string()).parse(JSON.parse(await readFile(inUserFolder(name), 'utf8'))),
  )
  return read.ok ? read.value : []
}

export async function writeUserList(name: string, entries: readonly string[], limit: number): Promise<void> {
  await attempt(async () => {
    const path = inUserFolder(name)
    await mkdir(dirname(path), { recursive: true })
    await writeBytes(path, Buffer.from(JSON.stringify([...new Set(entries)].slice(0, limit))))
  })
}

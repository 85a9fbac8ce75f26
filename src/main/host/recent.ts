/** The projects opened or saved lately. The list is a convenience, so no failure to keep it is an error. */
import { existsSync } from 'node:fs'
import { mkdir, readFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { z } from 'zod'
import { attempt } from '#core/util/errors'
import { writeBytes } from './files'
import { inUserFolder } from './user-folder'

const KEPT = 6
const LIST = inUserFolder('recent.json')

/** The latest first, and only those that are still there. */
export async function recentProjects(): Promise<string[]> {
  const read = await attempt(async () => z.array(z.string()).parse(JSON.parse(await readFile(LIST, 'utf8'))))
  return read.ok ? read.value.filter((path) => existsSync(path)) : []
}

export async function rememberProject(path: string): Promise<void> {
  await attempt(async () => {
    const paths = [...new Set([path, ...(await recentProjects())])].slice(0, KEPT)
    await mkdir(dirname(LIST), { recursive: true })
    await writeBytes(LIST, Buffer.from(JSON.stringify(paths)))
  })
}

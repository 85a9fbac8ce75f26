import { mkdir, open, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, parse } from 'node:path'
import { inUserFolder } from '../host/user-folder'

/** Finds a home for a result that could not be written to `output`: beside it if possible. Null if there is none. */
export async function rescue(output: string, bytes: Uint8Array): Promise<string | null> {
  const [beside, own] = [dirname(output), inUserFolder('rescued')]
  for (const folder of [beside, own, tmpdir()]) {
    try {
      if (folder === own) await mkdir(own, { recursive: true, mode: 0o700 })
      return await writeUnderNewName(folder, output, bytes, folder === beside ? 0o666 : 0o600)
    } catch {
      continue
    }
  }
  return null
}

async function writeUnderNewName(
  folder: string,
  output: string,
  bytes: Uint8Array,
  mode: number,
): Promise<string> {
  const { name, ext } = parse(output)
  for (let number = 1; ; number++) {
    const path = join(folder, `${name}.rescued-${number}${ext}`)
    const file = await open(path, 'wx', mode).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    })
    if (!file) continue
    try {
      await file
        .writeFile(bytes)
        .then(() => file.sync())
        .finally(() => file.close())
      return path
    } catch (error) {
      await rm(path, { force: true })
      throw error
    }
  }
}

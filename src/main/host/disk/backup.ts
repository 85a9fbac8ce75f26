import { constants } from 'node:fs'
import { copyFile, link, open, readdir } from 'node:fs/promises'
import { basename, dirname } from 'node:path'
import { digestFile } from './digest'

export interface Backup {
  readonly path: string
  /** False if the latest backup already held the same. */
  readonly isNew: boolean
}

/**
 * Keeps a file that is about to be replaced as `NAME.1.bak`, `NAME.2.bak` and so on, and never overwrites one of
 * those. The ending keeps them out of a script's `*.plenum`.
 */
export async function backUp(path: string, digest: string): Promise<Backup> {
  const numbered = (number: number): string => `${path}.${number}.bak`
  const latest = await latestNumber(path)
  if (latest > 0 && (await digestFile(numbered(latest)).catch(() => null)) === digest)
    return { path: numbered(latest), isNew: false }
  for (let number = latest + 1; ; number++) {
    try {
      // A second name takes no room. Memory sticks and some network disks have none to give.
      await link(path, numbered(number)).catch(() => copyFlushed(path, numbered(number)))
      return { path: numbered(number), isNew: true }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error
    }
  }
}

async function latestNumber(path: string): Promise<number> {
  const names = await readdir(dirname(path)).catch(() => [])
  return names.reduce((latest, name) => {
    const [, original, number] = /^(.*)\.(\d{1,9})\.bak$/s.exec(name) ?? []
    return original === basename(path) ? Math.max(latest, Number(number)) : latest
  }, 0)
}

async function copyFlushed(from: string, to: string): Promise<void> {
  await copyFile(from, to, constants.COPYFILE_EXCL)
  const copy = await open(to, 'r+')
  await copy.sync().finally(() => copy.close())
}

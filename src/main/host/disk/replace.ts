/**
 * Replaces a file in one step: a draft is written beside it, flushed, and renamed over it. The package
 * write-file-atomic is unfit for this: on a disk that fills up, it takes a short write for a whole one.
 */
import { constants, type Stats } from 'node:fs'
import { access, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname, resolve } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { newDraft, removeOrphanedDrafts } from './drafts'

/** On Windows, virus scanners and indexers hold a file for a moment, and it cannot be renamed meanwhile. */
const RENAME_WAITS_MS = [20, 50, 100, 200, 400, 800]

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code
const ignore = (): void => undefined

/** Is asked at the last moment, when only the rename is left, about the file that would be replaced. */
export type MayReplace = (target: string) => Promise<boolean>

/** The latest write to each path that is being written. */
const writing = new Map<string, Promise<unknown>>()

/** Says whether it wrote. Writes to one path land in the order in which they were asked for. */
export async function replaceFile(
  path: string,
  bytes: Uint8Array,
  mayReplace?: MayReplace,
): Promise<boolean> {
  const key = resolve(path)
  const write = (writing.get(key) ?? Promise.resolve())
    .catch(ignore)
    .then(() => replace(path, bytes, mayReplace))
  writing.set(key, write)
  try {
    return await write
  } finally {
    if (writing.get(key) === write) writing.delete(key)
  }
}

/** The file that a path stands for, past any symbolic links. Throws if it could not be replaced. */
export async function writableTarget(path: string): Promise<{ target: string; old: Stats | null }> {
  const old = await stat(path).catch((error: unknown) => {
    if (codeOf(error) === 'ENOENT') return null
    throw error
  })
  // Renaming over a device or a read-only file would succeed, and must not.
  if (old && !old.isFile())
    throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not an ordinary file')
  if (old) await access(path, constants.W_OK)
  const target = await followLinks(path)
  await access(dirname(target), constants.W_OK)
  return { target, old }
}

/** Unlike `realpath`, this follows a link to a file that does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => null)
  return link === null ? path : followLinks(resolve(await realpath(dirname(path)), link))
}

async function replace(path: string, bytes: Uint8Array, mayReplace?: MayReplace): Promise<boolean> {
  const { target, old } = await writableTarget(path)
  const folder = dirname(target)
  await removeOrphanedDrafts(folder)
  const draft = newDraft(folder)
  try {
    await writeFlushed(draft, bytes, old)
    if (mayReplace && !(await mayReplace(target))) return false
    await renamePatiently(draft, target)
  } finally {
    await rm(draft, { force: true }).catch(ignore)
  }
  await flushFolder(folder)
  return true
}

async function writeFlushed(path: string, bytes: Uint8Array, like: Stats | null): Promise<void> {
  const file = await open(path, 'wx', like?.mode)
  try {
    if (like) {
      // Only root may give a file away, though its owner may set its group; and some disks keep neither.
      await file.chown(like.uid, like.gid).catch(() => file.chown(-1, like.gid).catch(ignore))
      await file.chmod(like.mode).catch(ignore)
    }
    await file.writeFile(bytes)
    await file.sync()
  } finally {
    await file.close()
  }
}

async function renamePatiently(from: string, to: string): Promise<void> {
  for (const waitMs of [...RENAME_WAITS_MS, 0]) {
    try {
      await rename(from, to)
      return
    } catch (error) {
      // Windows says "not permitted" of a file that is open. That the file and its folder may be written is known.
      if (process.platform !== 'win32' || !['EPERM', 'EACCES', 'EBUSY'].includes(codeOf(error) ?? ''))
        throw error
      await sleep(waitMs)
    }
  }
  throw Object.assign(new Error('The file is in use.'), { code: 'EBUSY' })
}

/** Makes the rename outlast a power cut. Windows and some network disks cannot flush a folder, which is no fault. */
async function flushFolder(path: string): Promise<void> {
  try {
    const folder = await open(path, 'r')
    await folder.sync().finally(() => folder.close())
  } catch (error) {
    if (codeOf(error) === 'EIO') throw error
  }
}

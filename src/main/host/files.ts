/** Reading and writing the user's files, with every failure as a sentence. */
import { basename } from 'node:path'
import { isNamedForImport } from '#bridge/files'
import { IMPORT_LIMITS } from '#core/files/limits'
import { containerFor, type ProjectFile, readProjectFile, writeProjectFile } from '#core/files/project-file'
import { PROJECT_LIMITS } from '#core/project/limits'
import { InputError, messageOf } from '#core/util/errors'
import { digestOf } from './disk/digest'
import { readBounded } from './disk/read'
import { type MayReplace, replaceFile, writableTarget } from './disk/replace'

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'the disk takes no file so large',
  EIO: 'the disk reports a fault',
  ELOOP: 'its links go round in a circle',
  EBUSY: 'another program has it open',
  ENAMETOOLONG: 'its name is too long',
}

/** Runs a file operation, turning its failure into a sentence such as "Cannot read x: it is a folder." */
export async function onDisk<T>(verb: string, path: string, operation: () => Promise<T>): Promise<T> {
  try {
    return await operation()
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error)
    throw new InputError(`Cannot ${verb} ${path}: ${cause}.`)
  }
}

/** Reads a file through `parse`, whose complaints get the file's name. */
export async function readAs<T>(
  path: string,
  parse: (bytes: Uint8Array) => T | Promise<T>,
  maxBytes: number = IMPORT_LIMITS.fileBytes,
): Promise<T> {
  const bytes = await onDisk('read', path, () => readBounded(path, maxBytes))
  try {
    return await parse(bytes)
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${basename(path)}: ${error.message}`) : error
  }
}

/** Fails if `writeBytes` plainly would, so that nobody waits for a result that cannot be kept. */
export async function checkWritable(path: string): Promise<void> {
  await onDisk('write', path, () => writableTarget(path))
}

/** Whatever happens meanwhile, the path holds the old bytes or the new, never a part. */
export function writeBytes(path: string, bytes: Uint8Array, mayReplace?: MayReplace): Promise<boolean> {
  return onDisk('write', path, () => replaceFile(path, bytes, mayReplace))
}

/** Where a project was read from, and the digest that the file had then. */
export interface Origin {
  readonly path: string
  readonly digest: string
}

export function loadWithOrigin(path: string): Promise<{ file: ProjectFile; origin: Origin }> {
  function read(bytes: Uint8Array): ProjectFile {
    try {
      return readProjectFile(bytes)
    } catch (error) {
      if (!(error instanceof InputError && isNamedForImport(path))) throw error
      throw new InputError('This is not a Plenum project. To make one from it, use `plenum import`.')
    }
  }
  return readAs(
    path,
    (bytes) => ({ file: read(bytes), origin: { path, digest: digestOf(bytes) } }),
    PROJECT_LIMITS.fileBytes,
  )
}

export async function loadProject(path: string): Promise<ProjectFile> {
  return (await loadWithOrigin(path)).file
}

/** Gives the digest of what it wrote, or null if `mayReplace` said no. */
export async function saveProject(
  path: string,
  file: ProjectFile,
  mayReplace?: MayReplace,
): Promise<string | null> {
  const bytes = writeProjectFile(file, containerFor(path))
  return (await writeBytes(path, bytes, mayReplace)) ? digestOf(bytes) : null
}

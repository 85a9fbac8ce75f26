/** The host's side of choosing a file: in a native dialog, or in the application's own. */
import { readdir, stat } from 'node:fs/promises'
import { homedir } from 'node:os'
import { basename, dirname, extname, join, resolve } from 'node:path'
import {
  type ChosenFile,
  FILE_PURPOSES,
  type FilePurpose,
  type FolderListing,
  type Picked,
} from '#bridge/files'
import type { Params } from '#bridge/requests'
import { InputError } from '#core/util/errors'
import { listOf } from '#core/util/text'
import type { ChosenFiles, Content } from './chosen'
import { checkWritable, onDisk } from './files'

function suits(path: string, purpose: FilePurpose): boolean {
  return FILE_PURPOSES[purpose].extensions.some(
    (extension) => extname(path).toLowerCase() === `.${extension}`,
  )
}

/** A name to save under gets the usual extension unless it has a fitting one. */
function completed(path: string, purpose: FilePurpose): string {
  const { saves, extensions } = FILE_PURPOSES[purpose]
  return saves && !suits(path, purpose) ? `${path}.${extensions[0]}` : path
}

function contentFor(purpose: FilePurpose): Content {
  return purpose === 'open' ? 'project' : purpose
}

const isFolder = async (path: string): Promise<boolean> =>
  (await stat(path).catch(() => null))?.isDirectory() ?? false

const exists = async (path: string): Promise<boolean> => (await stat(path).catch(() => null)) !== null

/** A native dialog asks about replacing only the name as typed, not the one with its extension added. */
export async function acceptFile(
  chosen: ChosenFiles,
  typed: string,
  purpose: FilePurpose,
): Promise<ChosenFile> {
  const path = completed(typed, purpose)
  if (path !== typed && (await exists(path)))
    throw new InputError(`${basename(path)} exists. To replace it, type its whole name.`)
  return chosen.add(path, contentFor(purpose))
}

export async function listFolder(folder: string, purpose: FilePurpose): Promise<FolderListing> {
  const path = resolve(folder)
  const names = (await onDisk('list', path, () => readdir(path))).filter((name) => !name.startsWith('.'))
  const all = await Promise.all(
    names.map(async (name) => ({ name, path: join(path, name), isFolder: await isFolder(join(path, name)) })),
  )
  const entries = all
    .filter((entry) => entry.isFolder || suits(entry.name, purpose))
    .sort(
      (a, b) =>
        Number(b.isFolder) - Number(a.isFolder) || a.name.localeCompare(b.name, 'en', { numeric: true }),
    )
  return { path, parent: dirname(path) === path ? null : dirname(path), entries }
}

export async function pickFile(
  chosen: ChosenFiles,
  { purpose, folder, name, replace }: Params<'pickFile'>,
): Promise<Picked> {
  const typed = resolve(
    folder,
    name.replace(/^~(?=$|[/\\])/, () => homedir()),
  )
  if (await isFolder(typed)) return { kind: 'folder', path: typed }

  const path = completed(typed, purpose)
  const { saves, extensions } = FILE_PURPOSES[purpose]
  if (!suits(path, purpose))
    throw new InputError(
      `Choose a ${listOf(
        extensions.map((ending) => `.${ending}`),
        'or',
      )} file.`,
    )
  if (saves) {
    await checkWritable(path)
    if (!replace && (await exists(path))) return { kind: 'exists', name: basename(path) }
  } else {
    await onDisk('read', path, () => stat(path))
  }
  return { kind: 'file', file: chosen.add(path, contentFor(purpose)) }
}

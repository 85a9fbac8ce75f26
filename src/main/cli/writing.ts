/** How commands write their output: checked before the work is done, and whole or not at all. */
import { stat } from 'node:fs/promises'
import { containerFor, type ProjectFile, writeProjectFile } from '#core/files/project-file'
import { patched } from '#core/project/edits'
import { InputError } from '#core/util/errors'
import { digestOf } from '../host/disk/digest'
import { checkWritable, type Origin } from '../host/files'
import { readUserList, writeUserList } from '../host/user-list'
import { warn } from './output'
import { replaceOutput, type Written } from './replacing'

/** The digests of the latest reports, maps and exports. */
const OWN_OUTPUTS = { list: 'outputs.json', limit: 1000 }

/** `sources` are the files that are read, and that the output could not stand in for. */
export async function checkOutput(output: string, ...sources: (string | undefined)[]): Promise<void> {
  await checkWritable(output)
  for (const source of sources) {
    if (source !== undefined && (await areOneFile(source, output)))
      throw new InputError(`Cannot write ${output}: it is the file that is read. Choose another name.`)
  }
}

/** By identity and not by name, because of links, and of disks that ignore case. Some disks number every file 0. */
async function areOneFile(...paths: [string, string]): Promise<boolean> {
  const [a, b] = await Promise.all(paths.map((path) => stat(path, { bigint: true }).catch(() => null)))
  return a !== null && b !== null && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev
}

/** Tried first, so that no work is spent on a project that this kind of file cannot hold. */
export function checkHolds(output: string, file: ProjectFile): void {
  if (losesImages(output, file)) writeProjectFile(file, 'json')
}

export function losesImages(output: string, { attachments }: ProjectFile): boolean {
  return containerFor(output) === 'json' && Object.keys(attachments).length > 0
}

export function withoutImages({ project }: ProjectFile): ProjectFile {
  const floors = project.floors.map((floor) => patched(floor, { image: undefined }))
  const report = project.report && patched(project.report, { logo: undefined })
  return { project: patched(project, { floors, report }), attachments: {} }
}

/** For what is made from a project. An earlier one can be made again, so it is kept only if it has been edited. */
export async function writeOutput(output: string, bytes: Uint8Array): Promise<Written> {
  const own = await readUserList(OWN_OUTPUTS.list)
  const written = await replaceOutput(output, bytes, own)
  await writeUserList(OWN_OUTPUTS.list, [digestOf(bytes), ...own], OWN_OUTPUTS.limit)
  if (written.backup) warn([`The earlier ${output} is kept as ${written.backup}.`])
  return written
}

/** `supersedes` is the project that this one was made from, and improves on. Any other that it replaces is kept. */
export async function writeProject(output: string, file: ProjectFile, supersedes?: Origin): Promise<Written> {
  const bytes = writeProjectFile(file, containerFor(output))
  const written = await replaceOutput(output, bytes, supersedes ? [supersedes.digest] : [])
  if (!written.backup) return written
  const wasChanged = supersedes && (await areOneFile(supersedes.path, output))
  warn([
    wasChanged
      ? `${output} was changed while this ran. That version is kept as ${written.backup}.`
      : `The earlier ${output} is kept as ${written.backup}.`,
  ])
  return written
}

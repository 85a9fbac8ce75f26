/** How commands write their output: checked before the work is done, and whole or not at all. */
import { stat } from 'node:fs/promises'
import { containerFor, type ProjectFile, writeProjectFile } from '#core/files/project-file'
import { patched } from '#core/project/edits'
import { InputError } from '#core/util/errors'
import { checkWritable, writeBytes } from '../host/files'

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

/** Ctrl-C comes too late for this, or it would leave a draft beside the output. */
export async function writeOutput(output: string, bytes: Uint8Array): Promise<void> {
  const carryOn = (): void => undefined
  process.on('SIGINT', carryOn)
  await writeBytes(output, bytes).finally(() => process.off('SIGINT', carryOn))
}

export async function writeProject(output: string, file: ProjectFile): Promise<void> {
  await writeOutput(output, writeProjectFile(file, containerFor(output)))
}

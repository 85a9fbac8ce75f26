/** The `.plenum` zip and the bare JSON. See docs/reference/project-file.md. */
import { strToU8 } from 'fflate'
import { JSON_LIMITS, PROJECT_LIMITS } from '../project/limits'
import { parseProject } from '../project/parse'
import type { Project } from '../project/schema/index'
import { InputError, messageOf } from '../util/errors'
import { parseJson } from './json'
import { tooLarge } from './size'
import { entryNames, isZip, unzip, zip } from './zip'

const PROJECT_ENTRY = 'project.json'

export interface ProjectFile {
  readonly project: Project
  /** The zip's other entries, such as floor images, by name. */
  readonly attachments: Readonly<Record<string, Uint8Array>>
}

export type Container = 'zip' | 'json'

export function containerFor(fileName: string): Container {
  return /\.json$/i.test(fileName) ? 'json' : 'zip'
}

/** Goes by the content and not the name, so a renamed file opens too. */
export function readProjectFile(bytes: Uint8Array): ProjectFile {
  if (bytes.length > PROJECT_LIMITS.fileBytes) throw tooLarge('This file is', PROJECT_LIMITS.fileBytes)
  if (!isZip(bytes)) return { project: projectIn(bytes), attachments: {} }

  const folder = folderOfProject(bytes)
  const main = folder + PROJECT_ENTRY
  const project = projectIn(unzip(bytes, (name) => name === main, JSON_LIMITS.bytes)[main])
  const others = Object.entries(unzip(bytes, (name) => name !== main, PROJECT_LIMITS.fileBytes))
  const inFolder = (name: string): string => (name.startsWith(folder) ? name.slice(folder.length) : name)
  return { project, attachments: Object.fromEntries(others.map(([name, data]) => [inFolder(name), data])) }
}

/** Reads back what it has written, and refuses a project that would not open again as it is. */
export function writeProjectFile({ project, attachments }: ProjectFile, container: Container): Uint8Array {
  const json = strToU8(`${JSON.stringify(project, null, container === 'json' ? 2 : undefined)}\n`)
  const names = Object.keys(attachments)
  if (container === 'json' && names.length > 0) {
    throw new InputError(`Bare JSON cannot hold this project's "${names[0]}". Save it as a .plenum file.`)
  }
  const bytes = container === 'json' ? json : zip({ [PROJECT_ENTRY]: json, ...attachments })
  try {
    const kept = readProjectFile(bytes).attachments
    const lost = names.find((name) => !Object.hasOwn(kept, name))
    if (lost !== undefined) throw new InputError(`It cannot hold a file named "${lost}".`)
  } catch (error) {
    throw new InputError(`The project was not written, as it would not open again. ${messageOf(error)}`)
  }
  return bytes
}

function projectIn(json: Uint8Array): Project {
  return parseProject(parseJson(json, 'a Plenum project'))
}

/** Empty, unless the project was unzipped, and zipped again as a folder. */
function folderOfProject(bytes: Uint8Array): string {
  const main = entryNames(bytes)
    .filter((name) => `/${name}`.endsWith(`/${PROJECT_ENTRY}`))
    .sort((a, b) => a.length - b.length)
    .at(0)
  if (!main) throw new InputError(`This is not a Plenum project: it is a zip without a ${PROJECT_ENTRY}.`)
  return main.slice(0, -PROJECT_ENTRY.length)
}

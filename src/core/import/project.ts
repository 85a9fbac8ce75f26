import { decodeText } from '../files/text'
import { newProject } from '../project/create'
import type { Floor, Project } from '../project/schema/index'
import type { ImportRequest } from './importer'

/** A new project named after the file, with the materials of the one that it is meant for. */
export function projectFor(
  { name, into }: Pick<ImportRequest, 'name' | 'into'>,
  floors?: readonly Floor[],
): Project {
  const project = newProject(name.replace(/\.\w+$/, ''))
  const own = into?.materials ?? []
  const missing = project.materials.filter(({ id }) => !own.some((material) => material.id === id))
  return { ...project, materials: [...own, ...missing], floors: floors ?? project.floors }
}

/** Whether a file is one of Plenum's own, which is opened and not imported. */
export function isProjectFile(name: string, bytes: Uint8Array): boolean {
  return (
    /\.plenum$/i.test(name) ||
    (/\.json$/i.test(name) && /"format"\s*:\s*"plenum"/.test(decodeText(bytes).text))
  )
}

import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import type { Example } from '#bridge/bridge'
import type { ProjectFile } from '#core/files/project-file'
import { clientCount } from '#core/project/demand'
import { countOf } from '#core/util/text'
import { PATHS } from '../paths'
import { loadProject } from './files'

export async function loadExample(id: string): Promise<ProjectFile> {
  if (!(await readdir(PATHS.examples)).includes(id)) throw new Error(`There is no example "${id}".`)
  return loadProject(join(PATHS.examples, id))
}

export async function listExamples(): Promise<Example[]> {
  const describe = async (id: string): Promise<Example> => {
    const { name, floors } = (await loadExample(id)).project
    const clients = floors.reduce((sum, floor) => sum + clientCount(floor), 0)
    return {
      id,
      name,
      summary: `${countOf(floors.length, 'floor')}, ${countOf(Math.round(clients), 'client')}`,
    }
  }
  return Promise.all((await readdir(PATHS.examples)).sort().map(describe))
}

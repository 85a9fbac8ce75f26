/** The calls that open, save and recover projects. */
import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { readProjectFile } from '#core/files/project-file'
import { PROJECT_LIMITS } from '#core/project/limits'
import type { ChosenFiles } from '../chosen'
import { loadExample } from '../examples'
import { readAs, saveProject } from '../files'
import type { Journal } from '../journal'
import { recentProjects, rememberProject } from '../recent'
import type { Handlers } from './handlers'

type Calls =
  'recent' | 'open' | 'openExample' | 'save' | 'keepWork' | 'discardWork' | 'unsavedWork' | 'recover'

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')

export function documentCalls(chosen: ChosenFiles, journal: Journal): Handlers<Calls> {
  /** By handle, what each file held when it was last opened or saved. A date would change with every sync. */
  const digests = new Map<string, string | undefined>()

  async function hasChanged(handle: string, path: string): Promise<boolean> {
    const known = digests.get(handle)
    return known !== undefined && existsSync(path) && (await readAs(path, digestOf)) !== known
  }

  return {
    recent: async () =>
      (await recentProjects()).map((path) => ({ ...chosen.add(path, 'project'), folder: dirname(path) })),

    async open({ handle }) {
      const path = chosen.use(handle, 'project')
      const [file, digest] = await readAs(
        path,
        (bytes) => [readProjectFile(bytes), digestOf(bytes)] as const,
        PROJECT_LIMITS.fileBytes,
      )
      digests.set(handle, digest)
      await rememberProject(path)
      return file
    },
    openExample: ({ id }) => loadExample(id),

    async save({ handle, overwrite, ...file }) {
      const path = chosen.use(handle, 'project')
      if (!overwrite && (await hasChanged(handle, path))) return 'changed'
      await saveProject(path, file)
      digests.set(handle, await readAs(path, digestOf))
      await rememberProject(path)
      return 'saved'
    },

    async keepWork({ id, handle, project, attachments }) {
      const origin = handle && { path: chosen.pathOf(handle, 'project'), digest: digests.get(handle) }
      await journal.keep(id, project, origin || undefined, attachments)
      return null
    },
    discardWork: ({ id }) => journal.discard(id).then(() => null),
    unsavedWork: () => journal.list(),
    async recover({ id }) {
      const { origin, ...contents } = await journal.recover(id)
      const file = origin ? chosen.add(origin.path, 'project') : null
      if (file) digests.set(file.handle, origin?.digest)
      return { ...contents, file }
    },
  }
}

/** The calls that open, save and recover projects. */
import { dirname } from 'node:path'
import type { ChosenFiles } from '../chosen'
import { digestFile } from '../disk/digest'
import { loadExample } from '../examples'
import { loadWithOrigin, saveProject } from '../files'
import type { Journal } from '../journal'
import { recentProjects, rememberProject } from '../recent'
import type { Handlers } from './handlers'

type Calls =
  'recent' | 'open' | 'openExample' | 'save' | 'keepWork' | 'discardWork' | 'unsavedWork' | 'recover'

export function documentCalls(chosen: ChosenFiles, journal: Journal): Handlers<Calls> {
  /** By handle, what each file held when it was last opened or saved. */
  const digests = new Map<string, string | undefined>()

  /** A file that is gone, or was chosen only to be written, holds nothing that could be lost unasked. */
  async function isAsLastSeen(handle: string, path: string): Promise<boolean> {
    const known = digests.get(handle)
    return known === undefined || [known, null].includes(await digestFile(path))
  }

  return {
    recent: async () =>
      (await recentProjects()).map((path) => ({ ...chosen.add(path, 'project'), folder: dirname(path) })),

    async open({ handle }) {
      const path = chosen.use(handle, 'project')
      const { file, origin } = await loadWithOrigin(path)
      digests.set(handle, origin.digest)
      await rememberProject(path)
      return file
    },
    openExample: ({ id }) => loadExample(id),

    async save({ handle, overwrite, ...file }) {
      const path = chosen.use(handle, 'project')
      const digest = await saveProject(
        path,
        file,
        overwrite ? undefined : (target) => isAsLastSeen(handle, target),
      )
      if (digest === null) return 'changed'
      digests.set(handle, digest)
      await rememberProject(path)
      return 'saved'
    },

    async keepWork({ id, handle, project, attachments }) {
      const origin = handle && { path: chosen.pathOf(handle, 'project'), digest: digests.get(handle) }
      await journal.keep(id, project, origin || undefined, attachments)
      return null
    },
    discardWork: ({ id }) => journal.discard(id).then(() => null),
    unsavedWork: ({ handle }) => journal.list(handle && chosen.pathOf(handle, 'project')),
    async recover({ id }) {
      const { origin, ...contents } = await journal.recover(id)
      const file = origin ? chosen.add(origin.path, 'project') : null
      if (file) digests.set(file.handle, origin?.digest)
      return { ...contents, file }
    },
  }
}

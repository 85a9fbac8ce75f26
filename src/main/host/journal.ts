/** Unsaved work, kept on disk as it is done so that it outlives a crash, a kill or a closed tab. */
import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { z } from 'zod'
import type { UnsavedWork } from '#bridge/bridge'
import type { ProjectFile } from '#core/files/project-file'
import { unzip, zip } from '#core/files/zip'
import type { Attachments } from '#core/project/attachments'
import { parseProject } from '#core/project/parse'
import type { Project } from '#core/project/schema/index'
import { attempt } from '#core/util/errors'
import { onDisk, readAs, writeBytes } from './files'

const WORK = 'work.json'
const ATTACHMENTS = 'attachments.zip'

/** The file that the work belongs to, and the digest that it had when last opened or saved. */
const origin = z.object({ path: z.string(), digest: z.string().optional() })
const work = z.object({
  project: z.looseObject({ name: z.string() }),
  origin: origin.optional(),
  keptAt: z.number(),
})

type Origin = z.output<typeof origin>

/** A folder for each piece of work. Images are large and seldom change, so they have a file of their own. */
export class Journal {
  private readonly attachments = new Map<string, Attachments>()
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly folder: string) {}

  /** Without `attachments`, those given last for this id still hold. */
  keep(id: string, project: Project, from?: Origin, attachments?: Attachments): Promise<void> {
    return this.inTurn(async () => {
      const folder = join(this.folder, id)
      await onDisk('write', folder, () => mkdir(folder, { recursive: true, mode: 0o700 }))
      if (attachments) this.attachments.set(id, attachments)
      // These go first, so that the project never names an image that is not there.
      if (attachments ?? !existsSync(join(folder, ATTACHMENTS)))
        await writeBytes(join(folder, ATTACHMENTS), zip(this.attachments.get(id) ?? {}))
      const kept = JSON.stringify({ project, origin: from, keptAt: Date.now() })
      await writeBytes(join(folder, WORK), Buffer.from(kept))
    })
  }

  discard(id: string): Promise<void> {
    return this.inTurn(async () => {
      this.attachments.delete(id)
      await rm(join(this.folder, id, WORK), { force: true })
      await rm(join(this.folder, id), { recursive: true, force: true })
    })
  }

  /** The latest first. What cannot be read is passed over, and left as it is. */
  list(path?: string): Promise<UnsavedWork[]> {
    return this.inTurn(async () => {
      const ids = await readdir(this.folder).catch(() => [])
      const describe = async (id: string): Promise<UnsavedWork> => {
        const { project, origin: from, keptAt } = await this.read(id)
        return {
          id,
          name: project.name,
          fileName: from && basename(from.path),
          isOnFile: path !== undefined && from?.path === path,
          keptAt,
        }
      }
      const found = await Promise.all(ids.map((id) => attempt(() => describe(id))))
      return found.flatMap((one) => (one.ok ? [one.value] : [])).sort((a, b) => b.keptAt - a.keptAt)
    })
  }

  async recover(id: string): Promise<ProjectFile & { readonly origin?: Origin }> {
    const { project, origin: from } = await this.read(id)
    const attachments = await readAs(join(this.folder, id, ATTACHMENTS), (bytes) => unzip(bytes))
    return { project: parseProject(project), attachments, origin: from }
  }

  /** Resolves when all that was asked for so far is on disk. */
  async settled(): Promise<void> {
    await this.queue
  }

  private async read(id: string): Promise<z.output<typeof work>> {
    const path = join(this.folder, id, WORK)
    return work.parse(JSON.parse(await onDisk('read', path, () => readFile(path, 'utf8'))))
  }

  /** One at a time and in order, or a slow write could bring back what was discarded after it. */
  private inTurn<T>(step: () => Promise<T>): Promise<T> {
    const result = this.queue.then(step)
    this.queue = result.catch(() => undefined)
    return result
  }
}

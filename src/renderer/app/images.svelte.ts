import type { ProjectFile } from '#core/files/project-file'
import { attachmentName, type Attachments, attachmentsUsedBy } from '#core/project/attachments'
import { isEmptyFloor } from '#core/project/floors'
import { newImage } from '#core/project/image'
import type { Project } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'
import type { App } from './app.svelte'
import { callHost } from './host'

/** The files beside the project in its zip. None is dropped while it is open, so undo can bring an image back. */
export class Images {
  /** By file name. Null for one that is missing or cannot be decoded. */
  bitmaps = $state.raw<ReadonlyMap<string, ImageBitmap | null>>(new Map())
  attachments: Attachments = {}
  /** Those that the project has used. Any other is somebody else's, and is always saved. */
  private own = new Set<string>()

  constructor(private readonly app: App) {}

  load(file: ProjectFile): Promise<void> {
    this.bitmaps = new Map()
    this.own = new Set()
    return this.extend(file)
  }

  /** Takes on the attachments of a later state of the open project. */
  async extend({ project, attachments }: ProjectFile): Promise<void> {
    const { own } = this
    const added = [...new Set(attachmentsUsedBy(project))].filter((name) => !own.has(name))
    this.attachments = attachments
    for (const name of added) own.add(name)
    const decoded = await Promise.all(
      added.map(async (name) => [name, await decodeBitmap(attachments[name])] as const),
    )
    if (this.own === own) this.bitmaps = new Map([...this.bitmaps, ...decoded])
  }

  /** A project with what is to be saved beside it. */
  fileOf(project: Project): ProjectFile {
    const used = attachmentsUsedBy(project)
    const kept = Object.entries(this.attachments).filter(
      ([name]) => used.includes(name) || !this.own.has(name),
    )
    return { project, attachments: Object.fromEntries(kept) }
  }

  /** Asks for an image, lays it on the floor that is shown, and goes on to its scale. */
  async add(): Promise<void> {
    const { editor } = this.app
    const added = await this.choose('floors/')
    if (!added) return
    const image = newImage(added.name, added.bitmap.width, added.bitmap.height)
    editor.editFloor('Add an image', (floor) =>
      isEmptyFloor(floor) ? { ...floor, image, isScaleGuessed: true } : { ...floor, image },
    )
    this.app.useTool('scale-image')
    editor.fit()
  }

  /** Asks for an image, and attaches it in a folder of the zip. */
  choose(folder: string): Promise<{ name: string; bitmap: ImageBitmap } | undefined> {
    const { dialogs } = this.app
    return dialogs.attempt('The image could not be added', async () => {
      const chosen = await dialogs.chooseFile('image')
      if (!chosen) return undefined
      const bytes = await callHost('readImage', chosen)
      const bitmap = await decodeBitmap(bytes)
      if (!bitmap) throw new InputError(`${chosen.name} is not a PNG, JPEG or WebP image, or it is damaged.`)

      const name = attachmentName(this.attachments, folder, chosen.name)
      this.attachments = { ...this.attachments, [name]: bytes }
      this.own.add(name)
      this.bitmaps = new Map([...this.bitmaps, [name, bitmap]])
      return { name, bitmap }
    })
  }
}

/** A photograph comes out the way up that its EXIF data says. */
export function decodeBitmap(bytes: Uint8Array | undefined): Promise<ImageBitmap | null> {
  return createImageBitmap(new Blob([new Uint8Array(bytes ?? [])])).catch(() => null)
}

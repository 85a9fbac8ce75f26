import { createHash } from 'node:crypto'
import { shrinkPixels, underlayOf } from '#core/output/drawing/underlay'
import type { Attachments } from '#core/project/attachments'
import type { Project } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'
import type { Pixels } from '#core/util/pixels'
import { decodeImage } from '../files/decode'

/** The logo's place on the cover, at about 500 dots per inch. */
const MAX_LOGO_PIXELS = 400_000

/** The last report's underlays, by content. A preview asks again after each change of settings. */
let prepared = new Map<string, Pixels | undefined>()

interface Images {
  /** By floor id. */
  readonly underlays: ReadonlyMap<string, Pixels>
  readonly logo: Pixels | undefined
  readonly warnings: readonly string[]
}

/** One at a time, since a decoded scan is large. One that cannot be had is left out, with a warning. */
export async function loadImages(
  { floors, report }: Pick<Project, 'floors' | 'report'>,
  attachments: Attachments,
): Promise<Images> {
  const warnings: string[] = []
  async function read(
    name: string,
    what: string,
    prepare: (decoded: Pixels) => Pixels,
  ): Promise<Pixels | undefined> {
    try {
      if (!Object.hasOwn(attachments, name))
        throw new InputError(`The project’s file has no "${name}". Add it again.`)
      return prepare(await decodeImage(attachments[name]))
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      warnings.push(`${what} is left out. ${error.message}`)
      return undefined
    }
  }

  const underlays = new Map<string, Pixels>()
  const earlier = prepared
  const current = (prepared = new Map<string, Pixels | undefined>())
  for (const { id, name, image } of floors) {
    if (!image) continue
    const content = Object.hasOwn(attachments, image.file)
      ? createHash('sha256').update(attachments[image.file]).digest('hex')
      : id
    const key = JSON.stringify([content, image.widthPx, image.heightPx, image.crop])
    const underlay =
      current.get(key) ??
      earlier.get(key) ??
      (await read(image.file, `The image of ${name}`, (decoded) => underlayOf(image, decoded)))
    current.set(key, underlay)
    if (underlay) underlays.set(id, underlay)
  }
  const logo = report?.logo
    ? await read(report.logo, 'The logo', (decoded) => shrinkPixels(decoded, MAX_LOGO_PIXELS))
    : undefined
  return { underlays, logo, warnings }
}

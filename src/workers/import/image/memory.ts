/** A preview reads its file again at each correction, though most corrections change nothing that is detected. */
import { createHash } from 'node:crypto'
import type { Remember } from '#core/import/image'
import type { Pixels } from '#core/util/pixels'

/** Only what was found is kept, since the pixels are far too large. A page is two images: as it is shown, and its plan alone. */
const MAX_IMAGES = 2
const images = new Map<string, Map<string, unknown>>()

export function memoryOf({ width, data }: Pixels): Remember {
  let image: string | undefined
  return <T>(question: string, answer: () => T): T => {
    image ??= `${width} ${createHash('sha256').update(data).digest('hex')}`
    const answers = images.get(image) ?? new Map<string, unknown>()
    images.delete(image)
    images.set(image, answers)
    for (const old of [...images.keys()].slice(0, -MAX_IMAGES)) images.delete(old)
    if (!answers.has(question)) answers.set(question, answer())
    return answers.get(question) as T
  }
}

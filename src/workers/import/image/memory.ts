/** A preview reads its file again at each correction, though most corrections change nothing that is detected. */
import { createHash } from 'node:crypto'
import type { Remember } from '#core/import/image'
import type { Pixels } from '#core/util/pixels'

/** Only what was found is kept, and only of this thread's last image. The pixels are far too large. */
let last: { image: string; answers: Map<string, unknown> } | undefined

export function memoryOf({ width, data }: Pixels): Remember {
  let image: string | undefined
  return <T>(question: string, answer: () => T): T => {
    image ??= `${width} ${createHash('sha256').update(data).digest('hex')}`
    if (last?.image !== image) last = { image, answers: new Map() }
    if (!last.answers.has(question)) last.answers.set(question, answer())
    return last.answers.get(question) as T
  }
}

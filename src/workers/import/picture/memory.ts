/** A preview reads its file again at each correction, though most corrections change nothing that is detected. */
import { createHash } from 'node:crypto'
import type { Remember } from '#core/import/picture'
import type { Pixels } from '#core/util/pixels'

/** Only what was found is kept, and only of this thread's last picture. The pixels are far too large. */
let last: { picture: string; answers: Map<string, unknown> } | undefined

export function memoryOf({ width, data }: Pixels): Remember {
  let picture: string | undefined
  return <T>(question: string, answer: () => T): T => {
    picture ??= `${width} ${createHash('sha256').update(data).digest('hex')}`
    if (last?.picture !== picture) last = { picture, answers: new Map() }
    if (!last.answers.has(question)) last.answers.set(question, answer())
    return last.answers.get(question) as T
  }
}

import type { ImportRequest } from '#core/import/importer'
import type { Label } from '#core/import/page/vector-page'
import { type ReadLine, readText } from '#core/import/text-from-pixels/index'
import type { Pixels } from '#core/util/pixels'
import { memoryOf } from '../image/memory'

/** The share of an import's time that goes on its text. */
export const READING = 0.5

/** Gives where to report the first `share` of the work, and the request for the rest. */
export function splitProgress(
  request: ImportRequest,
  share: number,
): [(done: number) => void, ImportRequest] {
  return [
    (done) => request.onProgress?.(share * done),
    { ...request, onProgress: (done) => request.onProgress?.(share + (1 - share) * done) },
  ]
}

/** In the image's pixels. */
export function textIn(pixels: Pixels, onProgress?: (done: number) => void): Promise<Label[]> {
  const load = async (): Promise<ReadLine> => (await import('./tesseract')).loadTesseract()
  return memoryOf(pixels)('text', () => readText(pixels, load, onProgress))
}

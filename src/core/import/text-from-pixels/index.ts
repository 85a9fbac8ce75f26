/** Finds the text in an image of a plan, and has it read row by row. docs/reference/import-text.md gives the steps. */
import { between } from '../../geometry/point'
import type { Pixels } from '../../util/pixels'
import { sum } from '../../util/statistics'
import type { Label } from '../page/vector-page'
import { scaleLabels } from '../rooms/index'
import { axisOf, isWriting, type Writing } from '../scale/lines'
import { type Raster, toPixelRaster } from '../walls-from-pixels/raster'
import { type Blob, findBlobs } from './blobs'
import { findRows, type Row } from './rows'
import { cutStrip, type GreyImage, LETTER_PX } from './strip'
import { isBelievable, phrasesOf, type Word } from './wording'

const MAX_SIDE_PX = 8192
/** The tallest letters, as a share of the image's longer side, and at least in pixels. */
const MAX_LETTER = { share: 1 / 35, px: 24 }
/** The reader's time goes by the columns that it is given. They are counted, so that every machine reads the same. */
const MAX_COLUMNS = 60_000
/** After so many columns without a word or a figure, the rest are furniture and hatching. */
const PATIENCE = 12_000
/** So sure a reading is not tried the other way up. */
const SURE = 85
/** Level text is seldom upside down, so that is tried on this many rows, and as many more for each that is. */
const TRIES = 6

/** Reads one level line of text. */
export type ReadLine = (image: GreyImage) => Word[]

/** Places are in the image's pixels. `loadReader` is called only if something looks like text. */
export async function readText(
  pixels: Pixels,
  loadReader: () => Promise<ReadLine>,
  onProgress?: (done: number) => void,
): Promise<Label[]> {
  const { raster, step } = toPixelRaster(pixels, MAX_SIDE_PX)
  const maxHeight = Math.max(MAX_LETTER.px, MAX_LETTER.share * Math.max(raster.width, raster.height))
  const blobs = findBlobs(raster, 1.2 * maxHeight, 4 * maxHeight)
  const rows = [0, -Math.PI / 2]
    .flatMap((rotation) => findRows(blobs, rotation, maxHeight))
    .sort((a, b) => b.likeness - a.likeness)
  if (rows.length === 0) return []

  const readLine = await loadReader()
  const [labels, taken] = [[] as Label[], new Set<Blob>()]
  const reversed = { tried: 0, found: 0 }
  let [columns, lastFound] = [0, 0]
  const countedLine: ReadLine = (image) => {
    columns += image.width
    return readLine(image)
  }
  for (const [i, row] of rows.entries()) {
    onProgress?.(Math.min(1, Math.max(i / rows.length, columns / MAX_COLUMNS)))
    if (columns > Math.min(MAX_COLUMNS, lastFound + PATIENCE)) break
    if (row.letters.filter((blob) => taken.has(blob)).length >= row.letters.length / 2) continue
    const ahead = readRow(raster, row, false, countedLine)
    const mayBeReversed = row.rotation !== 0 || reversed.tried++ < TRIES + TRIES * reversed.found
    const back = ahead.confidence < SURE && mayBeReversed && readRow(raster, row, true, countedLine)
    const best = back && back.confidence > ahead.confidence ? back : ahead
    if (best === back && row.rotation === 0 && best.confidence >= SURE) reversed.found++
    if (best.labels.length > 0) for (const blob of row.letters) taken.add(blob)
    if (best.labels.some(({ text }) => text.length > 2)) lastFound = columns
    labels.push(...best.labels)
  }
  return scaleLabels(withoutLoneDigits(labels), step)
}

/** Much looks like one digit, so only those are kept that may be a scale bar's: in line with a nought. */
function withoutLoneDigits(labels: readonly Label[]): Label[] {
  const writings = labels.filter(isWriting)
  const noughts = writings.filter(({ text }) => text === '0')
  const isOnBar = (digit: Writing): boolean =>
    noughts.some((nought) => {
      const row = writings.filter(
        ({ at, text }) => /^\d/.test(text) && Math.abs(axisOf(nought).across(at)) < nought.height / 2,
      )
      return row.includes(digit) && row.some(({ text }) => text !== '0')
    })
  return writings.filter((writing) => writing.text.length > 1 || isOnBar(writing))
}

function readRow(
  raster: Raster,
  row: Row,
  isReversed: boolean,
  readLine: ReadLine,
): { labels: Label[]; confidence: number } {
  const strip = cutStrip(raster, row, isReversed)
  const all = phrasesOf(readLine(strip), LETTER_PX)
  const phrases = all.filter(isBelievable)
  return {
    labels: phrases.map(({ text, left, right }) => ({
      text,
      at: between(strip.placeOf(left), strip.placeOf(right), 0.5),
      height: row.height,
      rotation: strip.rotation,
      isRead: true,
    })),
    confidence: sum(phrases.map(({ confidence }) => confidence)) / Math.max(1, all.length),
  }
}

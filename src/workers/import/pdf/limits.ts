/** Holds a PDF to the limits on imports, of which pdf.js knows only the one on pixels. */
import { inflateSync } from 'node:zlib'
import { OPS } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { beyondLimit, IMPORT_LIMITS } from '#core/files/limits'
import { tooManyShapes } from '#core/import/page/display-list'
import { InputError } from '#core/util/errors'
import { formatNumber } from '#core/util/text'

/** A shape takes a few operators: to save the state, to style, to draw and to restore. */
const MAX_OPERATORS = 4 * IMPORT_LIMITS.entities
/** pdf.js parses a form again at each use, which takes far longer than a shape. */
const MAX_FORMS = IMPORT_LIMITS.entities / 10
/** Deflate packs at most 1,032 bytes into one. */
const MIN_BOMB_BYTES = IMPORT_LIMITS.fileBytes / 1032

const REPRINT = 'Print the page to a new PDF.'

export function tooManyPixels(): InputError {
  return beyondLimit(
    `This PDF has an image of over ${formatNumber(IMPORT_LIMITS.pixels)} pixels`,
    'Scan it at a lower resolution.',
  )
}

export function checkUnpackedSizes(bytes: Uint8Array): void {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  for (
    let start = file.indexOf('stream'), end;
    start >= 0;
    start = file.indexOf('stream', end + 'endstream'.length)
  ) {
    end = file.indexOf('endstream', start)
    if (end < 0) return
    if (end - start > MIN_BOMB_BYTES && unpacksPastLimit(file.subarray(file.indexOf('\n', start) + 1, end)))
      throw beyondLimit(
        `This PDF has a part that unpacks to over ${IMPORT_LIMITS.fileBytes / 1e6} MB`,
        REPRINT,
      )
  }
}

function unpacksPastLimit(stream: Uint8Array): boolean {
  try {
    inflateSync(stream, { maxOutputLength: IMPORT_LIMITS.fileBytes })
    return false
  } catch (error) {
    return error instanceof RangeError
  }
}

/** Counts a page's operators as they arrive. */
export class OperatorCount {
  #operators = 0
  #forms = 0
  #nesting = 0

  /** Gives the error for a limit that is passed. */
  add(operators: readonly number[]): InputError | null {
    this.#operators += operators.length
    for (const operator of operators) {
      if (operator === OPS.paintFormXObjectEnd) this.#nesting--
      if (operator !== OPS.paintFormXObjectBegin) continue
      if (++this.#nesting > IMPORT_LIMITS.nesting)
        return beyondLimit(`This PDF nests symbols over ${IMPORT_LIMITS.nesting} deep`, REPRINT)
      if (++this.#forms > MAX_FORMS)
        return beyondLimit(`This PDF places over ${formatNumber(MAX_FORMS)} symbols on a page`, REPRINT)
    }
    return this.#operators > MAX_OPERATORS ? tooManyShapes() : null
  }
}

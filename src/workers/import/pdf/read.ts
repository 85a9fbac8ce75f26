import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { getDocument, type PDFDocumentProxy, VerbosityLevel } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { IMPORT_LIMITS } from '#core/files/limits'
import type { Imported, ImportRequest } from '#core/import/importer'
import { InputError, messageOf } from '#core/util/errors'
import { countOf } from '#core/util/text'
import { importPage } from '../page/index'
import { type Choice, planPage } from './choice'
import { pageOf } from './page'
import { damaged, withParser } from './parser'
import { checkStreams } from './streams'

/** What pdf.js's warnings mean for the page. It warns of much else that changes nothing. */
const LOSSES: readonly (readonly [warning: RegExp, sentence: string])[] = [
  [/Unable to decode image|rest of the image data/, 'An image that is damaged.'],
  [
    /Invalid stream|Unknown command|Skipping command|getOperatorList - ignoring|ignoring sub-stream/,
    'Parts of the PDF that are damaged. Compare the result with the original.',
  ],
]

export async function readPdf(request: ImportRequest): Promise<Imported> {
  const folder = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'))
  return withParser(request.bytes.length, async ({ worker, warnings }) => {
    const task = getDocument({
      // pdf.js takes over the bytes that it is given.
      data: new Uint8Array(request.bytes),
      worker,
      verbosity: VerbosityLevel.ERRORS,
      isEvalSupported: false,
      maxImageSize: IMPORT_LIMITS.pixels,
      cMapUrl: `${folder}/cmaps/`,
      standardFontDataUrl: `${folder}/standard_fonts/`,
      wasmUrl: `${folder}/wasm/`,
    })
    try {
      const imported = await importDocument(request, await explained(task.promise))
      const losses = LOSSES.filter(([pattern]) => [...warnings].some((warning) => pattern.test(warning)))
      return { ...imported, leftOut: [...imported.leftOut, ...losses.map(([, sentence]) => sentence)] }
    } finally {
      await task.destroy()
    }
  })
}

async function importDocument(request: ImportRequest, pdf: PDFDocumentProxy): Promise<Imported> {
  const [count, wanted] = [pdf.numPages, request.options.page]
  if (wanted && wanted > count)
    throw new InputError(`There is no page ${wanted}: this PDF has ${countOf(count, 'page')}.`)
  await checkStreams(request.bytes, count === 1)
  const open = async (number: number): Promise<Choice> => ({ number, page: await pageOf(pdf, number) })
  const { number, page, reason } = await explained(
    wanted || count === 1 ? open(wanted ?? 1) : planPage(pdf, request.onProgress),
  )
  const imported = await importPage(request, {
    ...page,
    draw: (...how) => explained(page.draw(...how)),
  })
  return {
    ...imported,
    choices: { ...imported.choices, page: { number, count } },
    assumed: [...(reason ? [`Took page ${number} of ${count}, ${reason}.`] : []), ...imported.assumed],
    leftOut: [...(count > 1 ? [`${countOf(count - 1, 'other page')}.`] : []), ...imported.leftOut],
  }
}

/** Whatever pdf.js fails on is a fault of the file. */
async function explained<T>(work: Promise<T>): Promise<T> {
  try {
    return await work
  } catch (error) {
    if (error instanceof InputError) throw error
    if (error instanceof Error && error.name === 'PasswordException')
      throw new InputError(
        'This PDF is locked with a password. Open it, and save or print a copy without one.',
      )
    throw damaged(messageOf(error).replace(/\.$/, ''))
  }
}

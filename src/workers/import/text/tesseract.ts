/**
 * Tesseract, as WebAssembly in the job's own thread, so that it ends when the job is cancelled. Its usual wrapper,
 * tesseract.js, would add a thread and code that downloads models. Here both files come from the installed packages.
 */
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { gunzipSync } from 'node:zlib'
import type { ReadLine } from '#core/import/text-from-pixels/index'

const CORE = 'tesseract.js-core/tesseract-core-simd-lstm'
const MODEL = '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz'
/** Of Tesseract's OcrEngineMode and PageSegMode. */
const [LSTM_ONLY, SINGLE_LINE] = [1, 7]

interface Api {
  Init(folder: string, language: string, mode: number): number
  SetPageSegMode(mode: number): void
  /** Reads the file /input. */
  SetImageFile(orientation: number, angle: number): number
  GetTSVText(page: number): string
}

interface Core {
  readonly FS: { writeFile(path: string, bytes: Uint8Array): void }
  readonly TessBaseAPI: new () => Api
}

let loaded: Promise<ReadLine> | undefined

export function loadTesseract(): Promise<ReadLine> {
  return (loaded ??= start())
}

async function start(): Promise<ReadLine> {
  const require = createRequire(import.meta.url)
  const [wasmBinary, model] = await Promise.all(
    [`${CORE}.wasm`, MODEL].map((name) => readFile(require.resolve(name))),
  )
  const ignore = (): void => undefined
  const createCore = require(`${CORE}.js`) as (settings: object) => Promise<Core>
  const { FS, TessBaseAPI } = await createCore({ wasmBinary, print: ignore, printErr: ignore })
  FS.writeFile('/eng.traineddata', gunzipSync(model))
  const api = new TessBaseAPI()
  if (api.Init('/', 'eng', LSTM_ONLY) !== 0)
    throw new Error('The model for reading text is damaged. Install Plenum again.')
  api.SetPageSegMode(SINGLE_LINE)

  return ({ width, height, grey }) => {
    FS.writeFile('/input', Buffer.concat([Buffer.from(`P5 ${width} ${height} 255\n`), grey]))
    api.SetImageFile(1, 0)
    return api
      .GetTSVText(0)
      .split('\n')
      .map((line) => line.split('\t').slice(6))
      .filter(([, , , , , text = '']) => text.trim() !== '')
      .map(([left, , length, , confidence, text]) => ({
        text,
        confidence: Number(confidence),
        left: Number(left),
        right: Number(left) + Number(length),
      }))
  }
}

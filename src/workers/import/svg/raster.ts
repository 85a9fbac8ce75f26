/**
 * Draws an SVG in a thread of its own. WebAssembly never gives memory back, is unsound after a file has made it
 * trap, and cannot be interrupted; ending the thread deals with all three.
 */
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { type Canvas, createCanvas, ImageData } from '@napi-rs/canvas'
import type { VectorPage } from '#core/import/page/vector-page'
import { InputError, messageOf } from '#core/util/errors'
import type { Pixels } from '#core/util/pixels'
import { sum } from '#core/util/statistics'
import { FONT_PATHS } from '../../fonts'
import { startWatchdog } from '../../watchdog'

/** Several times what sound files take. */
const PATIENCE_S = { least: 8, perMark: 2e-4, perLabel: 2e-3, perImagePixel: 2e-7, most: 120 }

const THREAD = `
const { parentPort, workerData: { library, wasm, svg, options } } = require('node:worker_threads')
const { initWasm, Resvg } = require(library)
initWasm(wasm).then(() => {
  const { width, height, pixels } = new Resvg(svg, options).render()
  parentPort.postMessage({ width, height, data: new Uint8ClampedArray(pixels.buffer) }, [pixels.buffer])
})
`

// Node has this object, but its types do not.
declare const WebAssembly: { compile(bytes: Uint8Array): Promise<unknown> }

let compiled: Promise<unknown> | undefined

export async function drawnSvg(svg: string, { marks, labels, images }: VectorPage): Promise<Canvas> {
  const require = createRequire(import.meta.url)
  compiled ??= readFile(require.resolve('@resvg/resvg-wasm/index_bg.wasm')).then((bytes) =>
    WebAssembly.compile(bytes),
  )
  const fontBuffers = await Promise.all(Object.values(FONT_PATHS).map((path) => readFile(path)))
  const options = { background: 'white', font: { fontBuffers, defaultFontFamily: 'Inter' } }
  const workerData = { library: require.resolve('@resvg/resvg-wasm'), wasm: await compiled, svg, options }
  const thread = new Worker(THREAD, { eval: true, execArgv: [], workerData })
  const patienceS =
    PATIENCE_S.least +
    PATIENCE_S.perMark * marks.length +
    PATIENCE_S.perLabel * labels.length +
    PATIENCE_S.perImagePixel * sum(images.map(({ pixelCount }) => pixelCount))
  const waiting = new AbortController()
  const { signal } = waiting
  const watchdog = startWatchdog(Math.min(patienceS, PATIENCE_S.most), (cause) => waiting.abort(cause))
  try {
    const [{ width, height, data }] = (await once(thread, 'message', { signal })) as [Pixels]
    const canvas = createCanvas(width, height)
    canvas.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0)
    return canvas
  } catch (error) {
    const cause = signal.aborted ? `it ${String(signal.reason)}` : messageOf(error)
    throw new InputError(`This SVG cannot be drawn (${cause}). Save it with fewer effects, or as a PDF.`)
  } finally {
    watchdog.stop()
    await thread.terminate()
  }
}

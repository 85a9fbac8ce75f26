import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { initWasm, Resvg } from '@resvg/resvg-wasm'
import type { Exported } from '#core/output/export/formats'
import { fontsFor } from './typefaces'

const MOST_LISTED = 10

let wasmReady: Promise<void> | undefined

/** An SVG as a PNG. */
export async function rasterise(svg: string, widthPx: number): Promise<Exported> {
  await (wasmReady ??= initWasm(
    readFile(createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm')),
  ))
  const { paths, unprintable } = fontsFor(svg.replace(/[ -~]+/g, ''))
  const listed = unprintable.slice(0, MOST_LISTED).join(' ')
  const warnings = listed
    ? [`No installed font has ${listed}, so the image shows boxes. Install one that has.`]
    : []
  const fontBuffers = await Promise.all(paths.map((path) => readFile(path)))
  const resvg = new Resvg(svg, { fitTo: { mode: 'width', value: widthPx }, font: { fontBuffers } })
  const image = resvg.render()
  try {
    return { bytes: image.asPng(), warnings }
  } finally {
    image.free()
    resvg.free()
  }
}

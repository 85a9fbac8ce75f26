/** JPEG and WebP. The packages stay outside the bundle, and each is loaded when a file first needs it. */
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { ImageHeader } from '#core/files/image'
import type { Pixels } from '#core/util/pixels'

interface Decoder {
  decode(bytes: Uint8Array, turnsUpright?: boolean): Pixels | null
}

/** An Emscripten module. The packages' own types need the DOM. */
interface Codec {
  default(options: object): Promise<Decoder>
}

interface PdfJsDecoders {
  setVerbosityLevel(level: number): void
  JpegImage: new () => {
    parse(bytes: Uint8Array): void
    getData(options: { width: number; height: number; isSourcePDF: boolean }): Uint8ClampedArray
  }
}

const START_OF_SCAN = 0xda
const END_OF_IMAGE = 0xd9

const resolve = (name: string): string => createRequire(import.meta.url).resolve(name)

export async function decodeJpeg(bytes: Uint8Array, header: ImageHeader): Promise<Pixels> {
  // Each block of 64 pixels takes at least a bit. This spares the memory that a damaged size would claim.
  if (header.widthPx * header.heightPx > 64 * 8 * bytes.length) throw new Error('Rows are missing.')
  if (header.isCmyk) return decodeCmyk(bytes, header)
  const codec: Codec = await import('@jsquash/jpeg/codec/dec/mozjpeg_dec.js')
  const warnings: string[] = []
  const decoder = await start(codec, '@jsquash/jpeg/codec/dec/mozjpeg_dec.wasm', warnings)
  const pixels = decoder.decode(bytes, false)
  // The decoder would fill the missing rows with grey.
  if (warnings.some((warning) => /premature end/i.test(warning))) throw new Error('Rows are missing.')
  return plain(pixels)
}

export async function decodeWebp(bytes: Uint8Array): Promise<Pixels> {
  const codec: Codec = await import('@jsquash/webp/codec/dec/webp_dec.js')
  return plain((await start(codec, '@jsquash/webp/codec/dec/webp_dec.wasm', [])).decode(bytes))
}

/** Each image gets a new instance: a damaged file leaves one unusable, and its memory never shrinks. */
async function start(codec: Codec, wasm: string, warnings: string[]): Promise<Decoder> {
  const note = (line: string): number => warnings.push(line)
  return codec.default({ wasmBinary: await readFile(resolve(wasm)), print: note, printErr: note })
}

function plain(pixels: Pixels | null): Pixels {
  if (!pixels) throw new Error('The decoder gave up.')
  return { width: pixels.width, height: pixels.height, data: pixels.data }
}

/** MozJPEG's build cannot convert from four inks, and PDF.js's slower decoder can. */
async function decodeCmyk(
  bytes: Uint8Array,
  { widthPx: width, heightPx: height }: ImageHeader,
): Promise<Pixels> {
  const lastMarker = (code: number): number =>
    bytes.findLastIndex((byte, at) => byte === code && bytes[at - 1] === 0xff)
  if (lastMarker(END_OF_IMAGE) < lastMarker(START_OF_SCAN)) throw new Error('Rows are missing.')
  // @ts-expect-error PDF.js has no types for its image decoders.
  const pdfJs = (await import('pdfjs-dist/legacy/image_decoders/pdf.image_decoders.mjs')) as PdfJsDecoders
  pdfJs.setVerbosityLevel(0)
  const image = new pdfJs.JpegImage()
  image.parse(bytes)
  // Inks are stored inverted, as Photoshop began to and as browsers expect, so that 255 is none.
  const inks = image.getData({ width, height, isSourcePDF: true })
  const data = new Uint8ClampedArray(4 * width * height).fill(255)
  for (let at = 0; at < data.length; at += 4) {
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] = (inks[at + channel] * inks[at + 3]) / 255
  }
  return { width, height, data }
}

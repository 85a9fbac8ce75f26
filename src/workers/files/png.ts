/**
 * PNG, by ISO/IEC 15948. fast-png, which writes Plenum's, is not fit to read other people's: it garbles an
 * interlaced file of under 8 bits, and inflates without limit.
 */
import { inflateSync } from 'node:zlib'
import { type ImageInfo, pngChunks } from '#core/files/image'
import type { Pixels } from '#core/util/pixels'

const PALETTE = 3
const CHANNELS: Partial<Record<number, number>> = { 0: 1, 2: 3, [PALETTE]: 1, 4: 2, 6: 4 }

/** The pixels that each pass holds: first column and row, then the steps between columns and between rows. */
const ONE_PASS = [[0, 0, 1, 1]]
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
]

type Painter = (row: Uint8Array, column: number, at: number) => void

export function decodePng(bytes: Uint8Array, { widthPx: width, heightPx: height }: ImageInfo): Pixels {
  const [depth, colourType, , , interlace] = bytes.subarray(24, 29)
  const channels = CHANNELS[colourType]
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('There is no such kind of pixel.')
  const chunks = [...pngChunks(bytes)]
  const joined = (wanted: string): Buffer =>
    Buffer.concat(chunks.filter(([type]) => type === wanted).map(([, content]) => content))

  const passes = (interlace ? ADAM7 : ONE_PASS)
    .map(([left, top, across, down]) => {
      const [columns, rows] = [Math.ceil((width - left) / across), Math.ceil((height - top) / down)]
      return { left, top, across, down, columns, rows, rowBytes: Math.ceil((columns * channels * depth) / 8) }
    })
    .filter(({ columns }) => columns > 0)
  const length = passes.reduce((sum, { rows, rowBytes }) => sum + rows * (1 + rowBytes), 0)
  // Some writers leave a little over, which browsers accept.
  const raw = inflateSync(joined('IDAT'), { maxOutputLength: length + 2 ** 20 })
  if (raw.length < length) throw new Error('Rows are missing.')

  const data = new Uint8ClampedArray(4 * width * height)
  const paint =
    colourType === PALETTE
      ? paletted(data, depth, joined('PLTE'), joined('tRNS'))
      : direct(data, depth, channels, joined('tRNS'))
  let at = 0
  for (const { left, top, across, down, columns, rowBytes } of passes) {
    let above: Uint8Array = new Uint8Array(rowBytes)
    for (let y = top; y < height; y += down, at += 1 + rowBytes) {
      const row = raw.subarray(at + 1, at + 1 + rowBytes)
      unfilter(raw[at], row, above, Math.ceil((channels * depth) / 8))
      for (let column = 0; column < columns; column++)
        paint(row, column, 4 * (y * width + left + column * across))
      above = row
    }
  }
  return { width, height, data }
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, pixelBytes: number): void {
  if (filter > 4) throw new Error('There is no such filter.')
  if (filter === 0) return
  for (let i = 0; i < row.length; i++) {
    const [left, up] = [i < pixelBytes ? 0 : row[i - pixelBytes], above[i]]
    if (filter === 1) row[i] += left
    else if (filter === 2) row[i] += up
    else if (filter === 3) row[i] += (left + up) >> 1
    else row[i] += paeth(left, up, i < pixelBytes ? 0 : above[i - pixelBytes])
  }
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner)
  const toUp = Math.abs(left - corner)
  const toCorner = Math.abs(left + up - 2 * corner)
  return toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index]
  if (depth === 16) return (row[2 * index] << 8) | row[2 * index + 1]
  const bit = index * depth
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1)
}

function paletted(data: Uint8ClampedArray, depth: number, palette: Uint8Array, alphas: Uint8Array): Painter {
  if (palette.length === 0) throw new Error('The palette is missing.')
  return (row, column, at) => {
    const entry = sampleAt(row, column, depth)
    for (let channel = 0; channel < 3; channel++) data[at + channel] = palette[3 * entry + channel]
    data[at + 3] = entry < alphas.length ? alphas[entry] : 255
  }
}

/** `clearColour` is the one colour that is transparent, in 16 bits a channel, or empty. */
function direct(data: Uint8ClampedArray, depth: number, channels: number, clearColour: Uint8Array): Painter {
  const toByte = 255 / (2 ** depth - 1)
  const colours = channels < 3 ? 1 : 3
  return (row, column, at) => {
    let isClear = clearColour.length === 2 * colours
    for (let channel = 0; channel < 3; channel++) {
      const sample = sampleAt(row, column * channels + (channel % colours), depth)
      isClear &&= sample === sampleAt(clearColour, channel % colours, 16)
      data[at + channel] = sample * toByte
    }
    if (channels > colours) data[at + 3] = sampleAt(row, column * channels + colours, depth) * toByte
    else data[at + 3] = isClear ? 0 : 255
  }
}

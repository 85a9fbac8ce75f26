/** A PNG with a palette. Node's own deflate is far quicker than the PNG library's on millions of pixels. */
import { crc32, deflateSync } from 'node:zlib'

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex')
/** Eight bits to a pixel, a palette, and the only compression and filtering that there are, without interlacing. */
const FORMAT = Buffer.from([8, 3, 0, 0, 0])
const QUICK_LEVEL = 3

function wordOf(value: number): Buffer {
  const word = Buffer.alloc(4)
  word.writeUInt32BE(value)
  return word
}

function chunkOf(type: string, ...parts: Uint8Array[]): Buffer {
  const body = Buffer.concat([Buffer.from(type), ...parts])
  return Buffer.concat([wordOf(body.length - type.length), body, wordOf(crc32(body))])
}

/** Each of the `rows` is a zero, which says that it is not filtered, and then its pixels. The palette is RGBA. */
export function encodeIndexedPng(
  rows: Uint8Array,
  width: number,
  palette: readonly (readonly number[])[],
): Uint8Array {
  return new Uint8Array(
    Buffer.concat([
      SIGNATURE,
      chunkOf('IHDR', wordOf(width), wordOf(rows.length / (width + 1)), FORMAT),
      chunkOf('PLTE', Buffer.from(palette.flatMap((colour) => colour.slice(0, 3)))),
      chunkOf('tRNS', Buffer.from(palette.map((colour) => colour[3]))),
      chunkOf('IDAT', deflateSync(rows, { level: QUICK_LEVEL })),
      chunkOf('IEND'),
    ]),
  )
}

/** Writes the kinds of PNG, and the EXIF data, that no encoder at hand will. */
import { readFileSync } from 'node:fs'
import { crc32, deflateSync } from 'node:zlib'

/** Each of these is 48 × 32 pixels, in quarters: red and green above blue and white. ImageMagick made them. */
export const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url))

const uint32 = (value: number) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')

export function chunk(type: string, content: Uint8Array) {
  const body = Buffer.concat([Buffer.from(type), content])
  return Buffer.concat([uint32(content.length), body, uint32(crc32(body))])
}

/** The pass of each pixel in a square of eight, from the PNG standard. */
const ADAM7 = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777']

export interface PngKind {
  readonly colourType: number
  readonly depth: number
  readonly isInterlaced?: boolean
  readonly chunks?: readonly Uint8Array[]
}

/** `rows` holds each pixel's samples. */
export function png(rows: number[][][], { colourType, depth, isInterlaced = false, chunks = [] }: PngKind) {
  const lines = isInterlaced
    ? [...'1234567'].flatMap((pass) =>
        rows.map((row, y) => row.filter((_, x) => ADAM7[y % 8][x % 8] === pass)),
      )
    : rows
  const raw = lines
    .filter((line) => line.length > 0)
    .flatMap((line) => {
      const bits = line
        .flatMap((pixel) => pixel.map((value) => value.toString(2).padStart(depth, '0')))
        .join('')
      return [0, ...bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2))]
    })
  const header = [
    uint32(rows[0].length),
    uint32(rows.length),
    Buffer.from([depth, colourType, 0, 0, +isInterlaced]),
  ]
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', Buffer.concat(header)),
    ...chunks,
    chunk('IDAT', deflateSync(Buffer.from(raw))),
    chunk('IEND', Buffer.alloc(0)),
  ])
}

export function exif(orientation: number, isLittleEndian = false) {
  const hex = isLittleEndian
    ? `49492a00 08000000 0100 1201 0300 01000000 0${orientation}000000 00000000`
    : `4d4d002a 00000008 0001 0112 0003 00000001 000${orientation}0000 00000000`
  return Buffer.from(hex.replaceAll(' ', ''), 'hex')
}

export function turnedJpeg(tiff: Uint8Array) {
  const jpeg = sample('baseline.jpg')
  const marker = Buffer.from([0xff, 0xe1, 0, 8 + tiff.length, ...Buffer.from('Exif\0\0')])
  return Buffer.concat([jpeg.subarray(0, 2), marker, tiff, jpeg.subarray(2)])
}

export function turnedWebp(tiff: Uint8Array) {
  const webp = Buffer.concat([sample('alpha.webp'), Buffer.from('EXIF'), uint32(tiff.length).reverse(), tiff])
  webp.writeUInt32LE(webp.length - 8, 4)
  webp[20] |= 0x08
  return webp
}

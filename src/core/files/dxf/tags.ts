/**
 * A DXF file is a list of tags, each a group code and a value, as text or in binary. The dxf-parser package is
 * not used: it never returns from a POLYLINE that has lost its SEQEND, and reads no HATCH, MLINE or binary file.
 */
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import type { DecodedText } from '../text'
import { decodeDxfText } from './encoding'

export interface Tags {
  /** Moves to the next tag, and is false at the end of the file. */
  next(): boolean
  readonly code: number
  readonly value: string
  /** The line or byte that has been reached. */
  readonly place: number
  readonly placeName: 'line' | 'byte'
  /** From 0 to 1. */
  readonly done: number
  /** Some text was in no code page that the file names and Plenum knows. */
  readonly isEncodingGuessed: boolean
}

const BINARY_MARK = 'AutoCAD Binary DXF\r\n\x1a\0'

export function damage(placeName: string, place: number, cause: string): InputError {
  return new InputError(
    `The DXF file is damaged at ${placeName} ${formatNumber(place)}: ${cause}. Save it again from the CAD program.`,
  )
}

export function isBinaryDxf(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, BINARY_MARK.length)) === BINARY_MARK
}

export function readTags(bytes: Uint8Array): Tags {
  return isBinaryDxf(bytes) ? new BinaryTags(bytes) : new TextTags(decodeDxfText(bytes))
}

class TextTags implements Tags {
  readonly placeName = 'line'
  code = 0
  value = ''
  place = 0
  private offset = 0
  private readonly lineEnd: string
  private readonly text: string
  readonly isEncodingGuessed: boolean

  constructor({ text, guessed }: DecodedText) {
    this.text = text
    this.isEncodingGuessed = guessed
    this.lineEnd = text.slice(0, 1000).includes('\n') ? '\n' : '\r'
  }

  get done(): number {
    return this.offset / this.text.length
  }

  next(): boolean {
    let code = this.line()
    while (code === '') code = this.line()
    if (code === null) return false
    if (!/^-?\d{1,4}$/.test(code)) {
      throw damage('line', this.place, `${JSON.stringify(code.slice(0, 20))} is not a group code`)
    }
    const value = this.line()
    this.code = Number(code)
    this.value = value ?? ''
    return value !== null
  }

  private line(): string | null {
    const { text, offset } = this
    if (offset >= text.length) return null
    const found = text.indexOf(this.lineEnd, offset)
    this.offset = found < 0 ? text.length : found + 1
    this.place++
    return text.slice(offset, this.offset).trim()
  }
}

type Kind = 'text' | 'real' | 'chunk' | 1 | 2 | 4 | 8

/** The last group code of each range, and its values' type or, for integers, their bytes (DXF Reference). */
// prettier-ignore
const KINDS: readonly (readonly [number, Kind])[] = [
  [9, 'text'], [59, 'real'], [79, 2], [99, 4], [109, 'text'], [159, 'real'], [169, 8], [179, 2], [269, 'real'],
  [289, 2], [299, 1], [309, 'text'], [319, 'chunk'], [369, 'text'], [389, 2], [399, 'text'], [409, 2],
  [419, 'text'], [429, 4], [439, 'text'], [459, 4], [469, 'real'], [1003, 'text'], [1004, 'chunk'],
  [1009, 'text'], [1059, 'real'], [1070, 2], [1071, 4],
]

class BinaryTags implements Tags {
  readonly placeName = 'byte'
  code = 0
  value = ''
  place = BINARY_MARK.length
  isEncodingGuessed = false
  private readonly view: DataView
  /** Up to release 12, a group code has one byte, and 255 announces one of two. */
  private readonly hasShortCodes: boolean
  private codePage = ''

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    this.hasShortCodes = bytes[this.place + 1] !== 0
  }

  get done(): number {
    return this.place / this.bytes.length
  }

  next(): boolean {
    const isCodePage = this.value === '$DWGCODEPAGE'
    try {
      const short = this.hasShortCodes ? this.view.getUint8(this.take(1)) : 255
      this.code = short === 255 ? this.view.getUint16(this.take(2), true) : short
      this.value = this.read()
    } catch (error) {
      if (error instanceof RangeError) return false
      throw error
    }
    if (isCodePage) this.codePage = this.value
    return true
  }

  private take(size: number): number {
    this.place += size
    return this.place - size
  }

  private read(): string {
    const { bytes, view, code } = this
    const kind = KINDS.find(([last]) => code <= last)?.[1]
    if (kind === undefined) throw damage('byte', this.place, `${code} is not a group code`)
    if (kind === 'real') return String(view.getFloat64(this.take(8), true))
    if (kind === 1) return String(view.getUint8(this.take(1)))
    if (kind === 2) return String(view.getInt16(this.take(2), true))
    if (kind === 4) return String(view.getInt32(this.take(4), true))
    if (kind !== 'text') {
      this.take(kind === 'chunk' ? view.getUint8(this.take(1)) : kind)
      return '0'
    }
    const end = bytes.indexOf(0, this.place)
    if (end < 0) throw new RangeError('The text has no end.')
    const text = bytes.subarray(this.take(end + 1 - this.place), end)
    if (text.length < 1000 && text.every((byte) => byte < 0x80)) return String.fromCharCode(...text).trim()
    const decoded = decodeDxfText(text, this.codePage)
    this.isEncodingGuessed ||= decoded.guessed
    return decoded.text.trim()
  }
}

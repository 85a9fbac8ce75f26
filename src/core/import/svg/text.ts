/** An SVG's bytes as text: unpacked if it is an .svgz, and in the encoding that it declares. */
import { Gunzip } from 'fflate'
import { IMPORT_LIMITS } from '../../files/limits'
import { tooLarge } from '../../files/size'
import { decodeAs, decodeText, READ_AS_WINDOWS_1252 } from '../../files/text'
import { InputError, messageOf } from '../../util/errors'

const HEAD_BYTES = 16_384
/** Deflate packs about 1,000 to 1 at most, so a slice of this size never unpacks to much. */
const SLICE_BYTES = 16_384

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b

/** Its first element is `<svg>`. */
export function startsAsSvg(bytes: Uint8Array): boolean {
  try {
    const head = isGzip(bytes) ? unpackedSlices(bytes.subarray(0, 2048), false)[0] : bytes
    const text = decodeAs(head.subarray(0, HEAD_BYTES), 'latin1').replaceAll('\0', '')
    return (
      /^[^<]{0,3}\s*</.test(text) &&
      /^(svg:)?svg$/.test(/<([a-z][\w:]*)/i.exec(text.replace(/<!--[^]*?(-->|$)/g, ''))?.[1] ?? '')
    )
  } catch {
    return false
  }
}

/** `remark` tells of letters that may be wrong. */
export function svgText(file: Uint8Array): { text: string; remark?: string } {
  const bytes = isGzip(file) ? joined(unpackedSlices(file, true)) : file
  const { text, guessed } = decodeText(bytes)
  if (!guessed) return { text }
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text.slice(0, 200))?.[1]
  if (declared) return { text: decodedAsDeclared(bytes, declared) }
  // Text in a code page is hardly ever valid UTF-8 in places.
  const lenient = decodeAs(bytes, 'utf-8')
  return /[^\p{ASCII}\ufffd]/u.test(lenient)
    ? { text: lenient, remark: 'Some bytes of the text are not UTF-8, and were read as "\ufffd".' }
    : { text, remark: READ_AS_WINDOWS_1252 }
}

function decodedAsDeclared(bytes: Uint8Array, encoding: string): string {
  try {
    return decodeAs(bytes, encoding)
  } catch {
    throw new InputError(
      `This SVG is in the encoding "${encoding}", which Plenum does not know. Save it as UTF-8.`,
    )
  }
}

function unpackedSlices(bytes: Uint8Array, isWhole: boolean): Uint8Array[] {
  const slices: Uint8Array[] = []
  let length = 0
  const gunzip = new Gunzip((slice) => {
    slices.push(slice)
    length += slice.length
  })
  try {
    for (let at = 0; at < bytes.length && length <= IMPORT_LIMITS.fileBytes; at += SLICE_BYTES)
      gunzip.push(bytes.subarray(at, at + SLICE_BYTES), isWhole && at + SLICE_BYTES >= bytes.length)
  } catch (error) {
    throw new InputError(
      `This compressed SVG is cut short or damaged (${messageOf(error)}). Export it again.`,
    )
  }
  if (length > IMPORT_LIMITS.fileBytes) throw tooLarge('This SVG unpacks to', IMPORT_LIMITS.fileBytes)
  return slices
}

function joined(slices: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(slices.reduce((sum, { length }) => sum + length, 0))
  let at = 0
  for (const slice of slices) {
    whole.set(slice, at)
    at += slice.length
  }
  return whole
}

/** A DXF file's letters: its code page, and the escapes for what that lacks. */
import { decodeAs, decodeText } from '../text'

const CODE_PAGES: Readonly<Record<string, string | undefined>> = {
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
}
/** By the digit in a `\M+` escape. */
const MULTIBYTE_PAGES: Readonly<Record<string, string | undefined>> = {
  1: '932',
  2: '950',
  3: '949',
  5: '936',
}

/**
 * Files are in UTF-8 from AutoCAD 2007, and before that in the code page that `$DWGCODEPAGE` names. Other
 * programs mix the two up, so text that is mostly valid UTF-8 is taken as that, whatever the header says.
 */
export function decodeDxfText(bytes: Uint8Array, codePage?: string): string {
  const { text, guessed } = decodeText(bytes)
  const declared = codePage ?? /\$DWGCODEPAGE\s+3\s+(\S+)/.exec(text.slice(0, 100_000))?.[1] ?? ''
  const number = /\d+$/.exec(declared)?.[0] ?? ''
  const encoding = /^125[0-8]$/.test(number) ? `windows-${number}` : CODE_PAGES[number]
  if (!guessed) {
    // A few East Asian letters, such as the one for "wall", are by chance valid UTF-8 for European ones.
    const isByChance = /^9\d\d$/.test(number) && /[\x80-\u07ff]/.test(text) && !/[\u0800-\uffff]/.test(text)
    return encoding && isByChance && !bytes.includes(0) ? decodeAs(bytes, encoding) : text
  }
  const lenient = decodeAs(bytes, 'utf-8')
  const letters = lenient.replace(/\p{ASCII}+/gu, '')
  if (letters.replaceAll('\ufffd', '').length > 0.9 * letters.length) return lenient
  return encoding ? decodeAs(bytes, encoding) : text
}

export function unescapeDxf(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(
    /\\U\+([\da-f]{4})|\\M\+(\d)([\da-f]{4})/gi,
    (whole, unit?: string, page = '', pair = '') => {
      if (unit) return String.fromCharCode(parseInt(unit, 16))
      const [encoding, code] = [CODE_PAGES[MULTIBYTE_PAGES[String(page)] ?? ''], parseInt(String(pair), 16)]
      return encoding ? decodeAs(Uint8Array.of(code >> 8, code & 0xff), encoding) : whole
    },
  )
}

/** One line of ASCII, in which nothing is a code for a CAD program to act on. */
export function escapeDxf(text: string): string {
  return text
    .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
    .replace(/%{2,}/g, (signs) => '%%%'.repeat(signs.length))
    .replace(/[^ -~]|\\/g, (unit) => `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`)
    .replaceAll('^', '^ ')
}

/** A DXF file's letters: its code page, and the escapes for what that lacks. */
import { decodeAs, type DecodedText, decodeText } from '../text'
import { DOS_PAGES } from './dos-pages'

/** By what is left of a name in `$DWGCODEPAGE` without its `ANSI_` or `DOS`. */
const CODE_PAGES: readonly (readonly [name: RegExp, encoding: string])[] = [
  [/^(125[0-8]|874)$/, 'windows-$1'],
  [/^ISO8859([2-9]|1[035])$/, 'iso-8859-$1'],
  [/^(ASCII|ISO88591)$/, 'windows-1252'],
  [/^MAC(INTOSH|ROMAN)$/, 'macintosh'],
  [/^866$/, 'ibm866'],
  [/^(932|SHIFTJIS)$/, 'shift_jis'],
  [/^(936|GB2312|GBK)$/, 'gbk'],
  [/^(949|K[SC]{2}5601)$/, 'euc-kr'],
  [/^(950|BIG5)$/, 'big5'],
]
/** By the digit in a `\M+` escape. */
const MULTIBYTE_PAGES: Readonly<Record<string, string | undefined>> = {
  1: 'shift_jis',
  2: 'big5',
  3: 'euc-kr',
  5: 'gbk',
}
/** Beside a letter, a sign that is none; or a letter beyond ASCII in the wrong case for its word. */
const MISSPELLING =
  /[a-zA-Z][^\p{ASCII}\p{L}°²]|[a-z](?!\p{ASCII})\p{Lu}|[A-Z]{2}(?![\p{ASCII}ß])\p{Ll}|[\u2500-\u25a0]/gu

/**
 * Files are in UTF-8 from AutoCAD 2007, and before that in the code page that `$DWGCODEPAGE` names. Other
 * programs mix the two up, so text that is mostly valid UTF-8 is taken as that, whatever the header says.
 */
export function decodeDxfText(bytes: Uint8Array, codePage?: string): DecodedText {
  const plain = decodeText(bytes)
  const { text } = plain
  const declared = codePage ?? /\$DWGCODEPAGE\s+3\s+(\S+)/.exec(text.slice(0, 100_000))?.[1] ?? ''
  const page = declared.toUpperCase().replace(/^(ANSI|DOS|CP|WINDOWS)|[-_]/g, '')
  const known = CODE_PAGES.find(([name]) => name.test(page))
  const encoding = known && page.replace(...known)
  const sure = (text: string): DecodedText => ({ text, guessed: false })
  if (!plain.guessed) {
    // A few East Asian letters, such as the one for "wall", are by chance valid UTF-8 for European ones.
    const isEastAsian = encoding && Object.values(MULTIBYTE_PAGES).includes(encoding)
    const isByChance = isEastAsian && /[\x80-\u07ff]/.test(text) && !/[\u0800-\uffff]/.test(text)
    return isByChance && !bytes.includes(0) ? sure(decodeAs(bytes, encoding)) : plain
  }
  const lenient = decodeAs(bytes, 'utf-8')
  const letters = lenient.replace(/\p{ASCII}+/gu, '')
  if (letters.replaceAll('\ufffd', '').length > 0.9 * letters.length) return sure(lenient)
  // Many programs name no code page, or always the Western one.
  const other = (page === '' || encoding === 'windows-1252') && readOtherScript(bytes, text)
  if (other) return { text: other, guessed: true }
  if (encoding) return sure(decodeAs(bytes, encoding))
  const dosLetters = Object.hasOwn(DOS_PAGES, page) && DOS_PAGES[page]
  if (!dosLetters) return plain
  // Programs on Windows often keep a template's DOS code page in the header, and write their own.
  const dos = text.replace(/\P{ASCII}/gu, (letter) => dosLetters[windowsByte(letter) - 128])
  const faults = (reading: string): number => reading.match(MISSPELLING)?.length ?? 0
  return faults(text) < faults(dos) ? plain : sure(dos)
}

/** Western words have a letter beyond ASCII here and there. Those of these scripts have nothing else. */
const OTHER_SCRIPTS: readonly (readonly [encoding: string, words: RegExp])[] = [
  // Without the half-width forms, as which Shift JIS reads most other scripts.
  ['shift_jis', /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}/g],
  ['gbk', /(?<![a-z])[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]+(?![a-z])/g],
  ['windows-1251', /[А-яЁё]{3,}/g],
]

/** The text in the first of them that makes words of most of it, and has no fault. */
function readOtherScript(bytes: Uint8Array, western: string): string | undefined {
  if (!/\P{ASCII}{4}|(\P{ASCII}.){3}/u.test(western)) return undefined
  const count = (text: string): number => text.replace(/\p{ASCII}+/gu, '').length
  for (const [encoding, words] of OTHER_SCRIPTS) {
    const text = decodeAs(bytes, encoding)
    if (!text.includes('\ufffd') && count(text.replace(words, '')) < 0.3 * count(text)) return text
  }
  return undefined
}

const WINDOWS_LETTERS = decodeAs(
  Uint8Array.from({ length: 256 }, (_, byte) => byte),
  'windows-1252',
)

/** The byte that was read as a letter of Windows-1252 or Latin-1. */
export function windowsByte(letter: string): number {
  return letter <= '\xff' ? letter.charCodeAt(0) : WINDOWS_LETTERS.indexOf(letter)
}

export function unescapeDxf(text: string): string {
  if (!text.includes('\\')) return text
  return text.replace(
    /\\U\+([\da-f]{4})|\\M\+(\d)([\da-f]{4})/gi,
    (whole, unit?: string, page = '', pair = '') => {
      if (unit) return String.fromCharCode(parseInt(unit, 16))
      const [encoding, code] = [MULTIBYTE_PAGES[String(page)], parseInt(String(pair), 16)]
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

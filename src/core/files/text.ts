// Every runtime has this class, but the language's own types do not.
declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { decode(bytes: Uint8Array, options: { stream: boolean }): string }

export interface DecodedText {
  readonly text: string
  /** The bytes were not Unicode, so letters beyond ASCII were read as Windows-1252 and may be wrong. */
  readonly guessed: boolean
}

export const READ_AS_WINDOWS_1252 = 'The text is not Unicode, and was read as Windows-1252.'

/** Decodes a text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const marked = markedEncoding(bytes)
  try {
    // As a stream, a file that is cut in the middle of a letter keeps the encoding that it plainly has.
    const text = new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes, {
      stream: marked !== null,
    })
    return { text, guessed: false }
  } catch {
    return { text: decodeAs(bytes, 'windows-1252'), guessed: true }
  }
}

/** What is not valid in the encoding becomes U+FFFD. An unknown encoding is a `RangeError`. */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign, dashes or curly quotes.
  return new TextDecoder(encoding).decode(bytes, { stream: true })
}

function markedEncoding([first, second, third]: Uint8Array): string | null {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : null
}

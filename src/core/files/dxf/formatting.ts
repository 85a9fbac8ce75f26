/** The words of a drawing's text, without the codes that format them. */

const SIGNS: Readonly<Record<string, string | undefined>> = { c: '⌀', d: '°', p: '±', '%': '%' }
const RAISED: Readonly<Record<string, string | undefined>> = { 2: '²', 3: '³' }
/** Far longer than any label. It bounds the work on a text whose codes never end. */
const MAX_LETTERS = 4000

/** Of a TEXT or an ATTRIB. */
export function plainLine(text: string): string {
  return text
    .slice(0, MAX_LETTERS)
    .replace(/%%(\d{3}|[cdpkou%])/gi, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number(code)) : (SIGNS[code.toLowerCase()] ?? ''),
    )
    .replace(/\^([ IJM])/g, (_, code: string) => (code === ' ' ? '^' : code === 'J' ? '\n' : ' '))
    .split('\n')
    .map((line) => line.replace(/[\s\p{Cc}]+/gu, ' ').trim())
    .filter((line) => line !== '')
    .join('\n')
}

/** Of an MTEXT, with a line break between its paragraphs. */
export function plainParagraphs(text: string): string {
  const words = text
    .slice(0, MAX_LETTERS)
    .replace(/\\S([^;]*);|\\[ACcFfHpQTW][^;]*;|\\(.)|[{}]/g, (_, stack?: string, letter?: string) => {
      if (stack !== undefined) return unstack(stack)
      if (letter === undefined || /[LlOoKk]/.test(letter)) return ''
      return /[PNX]/.test(letter) ? '\n' : letter === '~' ? ' ' : letter
    })
  return plainLine(words)
}

/** A fraction, or with one part empty a superscript or a subscript. */
function unstack(stack: string): string {
  const [upper, lower = ''] = stack.split(/[/#^]/).map((part) => part.trim())
  if (upper && lower) return ` ${upper}/${lower}`
  return RAISED[upper] ?? upper + lower
}

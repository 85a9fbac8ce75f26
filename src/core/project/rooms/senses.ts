/** Reads what a room's name says that it is. */
import { BORROWED, CONNECTORS, LANGUAGES, type Sense, type Terms } from './vocabulary'

interface Hit {
  readonly sense: Sense
  readonly start: number
  readonly end: number
  /** How much of the name the term spells out. */
  readonly letters: number
}

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Readonly<Record<string, string>> = { ß: 'ss', ø: 'o', æ: 'ae', œ: 'oe', ł: 'l' }
const HAN = /\p{Script=Han}/u
const CLAUSE_END = new RegExp(`[/+&,;(带帶兼]| w/| (?:${CONNECTORS.replaceAll(' ', '|')}) `, 'u')

/** A building has few names, once their numbers are taken off. */
const known = new Map<string, Sense | undefined>()
const MAX_KNOWN = 10_000

const languages = LANGUAGES.map(({ head, terms }) => ({ head, terms: [BORROWED, terms].flatMap(compile) }))

function compile(terms: Terms): { sense: Sense; stem: string; starts: boolean; ends: boolean }[] {
  return Object.entries(terms).flatMap(([sense, list]) =>
    list.split(' ').map((term) => ({
      sense: sense as Sense,
      stem: simplify(term).replaceAll('*', '').replaceAll('_', ' '),
      starts: !term.startsWith('*') && !HAN.test(term),
      ends: !term.endsWith('*') && !HAN.test(term),
    })),
  )
}

/** In lower case, without accents, and with "W.C." and "с/у" as one word each. */
function simplify(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[ßøæœł]/g, (letter) => PLAIN[letter])
    .replace(/(?<!\p{L})(\p{L})[./](?=\p{L}(?!\p{L}))/gu, '$1')
}

/** Of "bedroom with bath" and "kitchen/store", the first part that means something. Undefined if none does. */
export function readSense(name: string): Sense | undefined {
  const senses = simplify(name)
    .split(CLAUSE_END)
    .map((clause) => recallSense(` ${clause.replace(/\P{L}+/gu, ' ')} `))
  return senses.find((sense) => sense && sense !== 'room') ?? senses.find((sense) => sense)
}

function recallSense(words: string): Sense | undefined {
  if (known.size > MAX_KNOWN) known.clear()
  if (!known.has(words)) known.set(words, senseOfClause(words))
  return known.get(words)
}

/** In the language that accounts for the most letters. */
function senseOfClause(words: string): Sense | undefined {
  let best: { sense?: Sense; letters: number } = { letters: 0 }
  for (const { head, terms } of languages) {
    const hits = headsOfWords(
      words,
      terms.flatMap((term) => findTerm(words, term)),
    )
    // "Eltern Bad" and "closet bedroom 2" say whose it is, in whichever order.
    const isOwned = hits.some(({ sense }) => sense === 'toilet' || sense === 'store')
    const telling = hits.filter(({ sense }) => sense !== 'room' && !(isOwned && sense === 'home'))
    const letters = hits.reduce((sum, hit) => sum + (hit.sense === 'room' ? 0.1 : hit.letters), 0)
    if (letters > best.letters)
      best = { sense: telling.at(head === 'last' ? -1 : 0)?.sense ?? 'room', letters }
  }
  return best.sense
}

function findTerm(words: string, { sense, stem, starts, ends }: ReturnType<typeof compile>[number]): Hit[] {
  if (!words.includes(stem)) return []
  const found = words.lastIndexOf(`${starts ? ' ' : ''}${stem}${ends ? ' ' : ''}`)
  const start = found + Number(starts)
  return found < 0 ? [] : [{ sense, start, end: start + stem.length, letters: stem.length }]
}

/** In reading order, without the terms that a longer one spells too, or that only qualify a compound's last part. */
function headsOfWords(words: string, hits: readonly Hit[]): Hit[] {
  const outranks = (other: Hit, hit: Hit): boolean =>
    other.start <= hit.start && other.end >= hit.end
      ? other.letters > hit.letters
      : other.sense !== 'room' && other.start >= hit.end && !words.slice(hit.end, other.start).includes(' ')
  return hits.filter((hit) => !hits.some((other) => outranks(other, hit))).sort((a, b) => a.start - b.start)
}

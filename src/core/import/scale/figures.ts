/** Lengths, room sizes and areas, as they are written on plans. */
import { METRES_PER_DRAWING_UNIT } from '../importer'
import type { Figure } from './evidence'

const { mm, cm, m, ft, in: inch } = METRES_PER_DRAWING_UNIT
const UNIT_WORDS: readonly (readonly [word: RegExp, metres: number])[] = [
  [/^(mm|мм|millimet(er|re)s?|毫米)$/i, mm],
  [/^(cm|см|centimet(er|re)s?|厘米)$/i, cm],
  [/^(m|м|mts?|met(er|re|ro)s?|mètres?|metri|米)$/i, m],
  [/^(ft|feet|foot)$/i, ft],
  [/^(in|inch|inches)$/i, inch],
]

/** With or without marks between the thousands. */
const NUMBER = String.raw`(?:\d{1,3}(?:,\d{3})+\.\d+|\d{1,3}(?:\.\d{3})+,\d+|\d{1,3} \d{3}(?!\d)|\d+(?:[.,]\d+)?|\.\d+)`
const INCHES = String.raw`(?:(\d+(?:\.\d+)?)(?![\d/]))?[ -]?(?:(\d+)/([1-9]\d?))?`
const IMPERIAL = new RegExp(String.raw`^(?:(\d+(?:\.\d+)?) ?(?:'|ft\.?) ?-? ?)?${INCHES} ?("|in)?$`, 'i')
const METRIC = new RegExp(String.raw`^(${NUMBER}) ?(\p{L}*)\.?$`, 'u')
const SIDE = String.raw`\d[\d.,'"/ -]*(?:mm|cm|m|ft|м)?`
const SIDES = new RegExp(String.raw`(?<![\p{L}\d.,])(${SIDE}) ?[x×х*] ?(${SIDE})(?![\p{L}\d])`, 'iu')
const AREA = new RegExp(
  String.raw`(?<![\d.,])(${NUMBER}) ?(?:([mм]\^?2|sq\.? ?m|qm|mq|кв\.? ?м|平方?米|平方)|sq\.? ?f|s\.?f\b|sft|ft\^?2)(?!\d)`,
  'iu',
)
/** With the unit first, as in "mq=25.06" or "m2: 25". */
const AREA_AFTER_UNIT = new RegExp(
  String.raw`(?<![\p{L}\d])(?:(?:mq|qm|sqm)\.? ?[=:]?|[mм]\^?2 ?[=:]) ?(${NUMBER})`,
  'iu',
)
/** Longer text is a note, and holds no size of the room that it stands in. */
const MAX_LETTERS = 200

/** One kind of space, quote and slash; ⅛, ㎡ and full-width figures are spelled out. */
export function plainText(text: string): string {
  return text
    .replace(/(\d)([¼-¾⅐-⅞])/g, '$1 $2')
    .replace(/[″”“]/g, '"')
    .replace(/[′’‘´]/g, "'")
    .replaceAll("''", '"')
    .normalize('NFKC')
    .replace(/⁄/g, '/')
    .replace(/∶/g, ':')
    .replace(/[–—−]/g, '-')
    .replace(/[^\S\n]+/g, ' ')
    .trim()
}

export function unitNamed(word: string): number | undefined {
  return UNIT_WORDS.find(([pattern]) => pattern.test(word))?.[1]
}

function numberOf(digits: string): number {
  return Number(digits.replace(/ |[.,](?=.*[.,])/g, '').replace(',', '.'))
}

/** Null unless the text is a length and no more, but for a remark such as "REF" or "(typ.)". */
export function lengthIn(text: string): Figure | null {
  if (text.length > 40) return null
  // Raised digits are decimals: 3⁶⁵ is 3.65, and 3.36⁵ is 3.365.
  const lowered = text.replace(/([\d.,]+)([⁰¹²³⁴-⁹]+)/, (_, whole: string, raised: string) =>
    /[.,]/.test(whole) ? whole + raised : `${whole}.${raised}`,
  )
  const bare = plainText(lowered).replace(/^(ca\.?|[~≈]) ?| ?(\(.*\)|\[.*\]|ref|typ|clr|clear|±)\.?$/gi, '')
  const imperial = /['"]|ft|in/i.test(bare) && IMPERIAL.exec(bare)
  if (imperial) {
    const [, feet = '0', inches = '0', over = '0', under = '1'] = imperial as (string | undefined)[]
    return {
      value: ft * Number(feet) + inch * (Number(inches) + Number(over) / Number(under)),
      hasUnit: true,
    }
  }
  const [, digits, word] = METRIC.exec(bare) ?? []
  const unitM = word ? unitNamed(word) : 1
  if (!digits || !unitM) return null
  // No building is measured to the micrometre, so 12,500 mm has a mark between its thousands.
  const value = numberOf(unitM === mm ? digits.replace(/[.,](?=\d{3}$)/, '') : digits)
  return { value: value * unitM, hasUnit: word !== '' }
}

/** Such as "Bedroom 3.6 x 4.2 m". Both are in one unit. */
export function sidesIn(text: string): [Figure, Figure] | null {
  const [, first, second] = (text.length < MAX_LETTERS && SIDES.exec(plainText(text))) || []
  const [a, b] = first ? [lengthIn(first), lengthIn(second)] : []
  if (!a || !b) return null
  const unitM = a.hasUnit ? undefined : unitNamed(/\p{L}+$/u.exec(second)?.[0] ?? '')
  if (unitM) return [{ value: a.value * unitM, hasUnit: true }, b]
  return a.hasUnit === b.hasUnit ? [a, b] : null
}

/** In square metres. */
export function areaIn(text: string): number | null {
  const plain = text.length < MAX_LETTERS ? plainText(text) : ''
  const [, digits, metric] = AREA.exec(plain) ?? []
  if (!digits) {
    const [, following] = AREA_AFTER_UNIT.exec(plain) ?? []
    return following ? numberOf(following) : null
  }
  return metric ? numberOf(digits) : numberOf(digits.replace(/,(?=\d{3}$)/, '')) * ft ** 2
}

/** Finds the scales that are written on a sheet. */
import type { Label } from '../page/vector-page'
import { plainText } from './figures'
import { type Paper, paperNamed } from './paper'

export interface PrintedScale {
  /** As it is written. */
  readonly text: string
  /** The sheet is drawn at 1 to this. */
  readonly scale: number
  /** The paper on which that holds, where the sheet says. */
  readonly paper?: Paper
  /** Higher where the words around it speak of a floor plan, lower where they speak of another view. */
  readonly relevance: number
}

/** ISO 5455, and what architects and surveyors use besides. Any other ratio must be called a scale. */
export const METRIC_SCALES = [20, 25, 50, 75, 100, 125, 150, 200, 250, 300, 400, 500, 750, 1000, 1250, 2000]

const SCALE_WORD =
  /(scale|scala|escala|[ée]chelle|[ée]ch|ma(ß|ss)stab|schaal|skala|m[åa]lestokk?|mittakaava|měřítko|mierka|méretarány|ölçek|масштаб|縮尺|比例尺?|축척|(?<![\p{L}\d] ?)[mм]|(?<!\p{L})(esc|sc|mst|s ?=))[\s.:=]*$/iu
const NOT_A_SCALE =
  /\b(slope|falls?|ramp|gradient|pitch|mix|mortar|ratio|gefälle|neigung|rampe|pente|pendiente|helling|time|printed|plotted)\b[^\d]{0,12}$|\d[./-]\d+[./-]\d+,? (at )?$/iu
const NOT_AFTER_A_SCALE = /^ ?([ap]\.?m\b|h\b|uhr|min\b|hrs?\b|slope|falls?\b|ramp|gradient|gefälle)/iu
export const PLAN_WORD =
  /floor|level|storey|layout|grundriss|geschoss|étage|niveau|planta|pianta|plattegrond|平面/iu
export const OTHER_VIEW =
  /detail|détail|section|elevation|\bsite\b|key ?plan|location|schnitt|ansicht|lageplan|übersicht|coupe|façade|situati|detalle|sección|alzado|enlarged/iu

const RATIO = /(?<![\d.,/]|\d:)1 ?([:/]) ?([1-9](?:[ .,']\d00|\d{0,4}))(?!\d|[:/.,]\d|")/g
/** 1 1/2" = 1'-0" is a detail's scale, and must not be read from its second word on. */
const INCHES_TO_FEET =
  /(?<![\d/.])(?!(?<=\b1[ -])1\/2)(\d{0,3}\.?\d{1,4})(?: ?\/ ?(\d+))? ?(?:"|''|in(?:ch)?\.?) ?(?:=|to|:) ?(\d+) ?(?:'|ft|feet|foot)(?:[ -]*0"?)?/gi
const PAPER_LEAD = /^[ ,(]*(?:(?:@|at|on|auf|im|bei|sur|en|op)\b ?|@ ?)?(?:(?:format|din|iso) )*/i
/** How many characters on either side of a scale say what it is of. */
const CONTEXT = 40

export function printedScales(labels: readonly Label[]): PrintedScale[] {
  return labels.flatMap(({ text }) => scalesIn(plainText(text).replaceAll('\n', ' ')))
}

function scalesIn(line: string): PrintedScale[] {
  const ratios = [...line.matchAll(RATIO)].flatMap((match) => {
    const scale = Number(match[2].replace(/\D/g, ''))
    const { before, after } = around(match)
    const isBare = match[1] === ':' && METRIC_SCALES.includes(scale)
    const isScale =
      SCALE_WORD.test(before) || (isBare && !NOT_A_SCALE.test(before) && !NOT_AFTER_A_SCALE.test(after))
    return isScale && scale >= 10 ? [described(match, scale)] : []
  })
  const imperial = [...line.matchAll(INCHES_TO_FEET)].flatMap((match) => {
    const [, numerator, denominator = '1', feet] = [...match] as (string | undefined)[]
    const scale = (12 * Number(feet)) / (Number(numerator) / Number(denominator))
    return scale >= 10 && scale < 10_000 && !NOT_A_SCALE.test(around(match).before)
      ? [described(match, scale)]
      : []
  })
  return [...ratios, ...imperial]
}

function around({ input, index, 0: text }: RegExpExecArray): { before: string; after: string } {
  const end = index + text.length
  return { before: input.slice(Math.max(0, index - CONTEXT), index), after: input.slice(end, end + CONTEXT) }
}

function described(match: RegExpExecArray, scale: number): PrintedScale {
  const { before, after } = around(match)
  const paper =
    paperNamed(after.replace(PAPER_LEAD, '')) ?? paperNamed(/\bA[0-4](?=[ :@=)]*$)/.exec(before)?.[0] ?? '')
  const relevance =
    Number(SCALE_WORD.test(before) || paper !== undefined) +
    (OTHER_VIEW.test(before) ? -3 : PLAN_WORD.test(before) ? 2 : 0)
  return { text: match[0].trim(), scale, paper, relevance }
}

/** Tells a room's name and number from the other things that are written on a plan. */

export type Line =
  { readonly is: 'words' | 'number'; readonly text: string } | { readonly is: 'note' | 'figure' }

/** A line with more words or letters than this is a sentence. */
const LONGEST = { words: 6, letters: 44, han: 14 }

const AREA =
  /(?:\b(?:[ASF]|NF|WF|area)\s*[=:]\s*)?\d[\d.,]*\s*(?:m2|m\^2|qm|м2|кв\.?\s*м|平米|平方米|sq\.?\s*(?:ft|m)|sf|ft2|m$)\.?/giu
const LENGTH = String.raw`\d[\d.,]*\s*(?:['"’”′″-]+\s*(?:\d[\d/ ]*)?['"’”′″]*|[cm]?m\b)?`
const SIZE = new RegExp(String.raw`${LENGTH}\s*[x×*х]\s*${LENGTH}`, 'giu')
const NAME_FIELD = /^(?:.*名称|.*编号|name|room|raum|number|no\.?|nr\.?)\s*:\s*/iu
const ROOM_NUMBER = /^\p{Lu}{0,3}[-. ]?\d{1,4}(?:[-.,]\p{Lu}?\d{1,4}){0,2} ?\p{L}?$/u
/** Lengths, levels, and other values with a heading. */
const FIGURE = /[:=±]|^[+-]\s*\d|^[\d\W]*$|^\d[\d.,]*\s*[cm]?m$/iu
const NOTE =
  /\d["”%]|@|^(?:notes?|provide|see|scale|section)\b|\b(?:min|max|typ)\b|\belevation\b|(?<!open |shop |sales )\b(?:plan|floor)$|平面图/iu
/** Heights, the tags of doors and windows, fields that were never filled in, and the fittings that plans name. */
const FITTING =
  /^(?:[CLR]?H|BRH|FFL|OKFF?|HSP)\W*\d[.,]|^\d{4,5} |^[1-6]\d68$|^[A-Z]+_[A-Z_]+$|\b(?:doors?|windows?|wall|ceiling|clg|beam|shelf|shelves|sink|fridge|oven|range|desk|table|sofa|tiles?|carpet)\b|^(?:ref|temp|gas|exit|ramp|tub)\.?$/iu
const STAIR_ARROW = /^(?:up|dn|down|auf|ab|sube|baja|sobe|desce|op|upp|ned|вверх|вниз|上|下)\.?$/iu

export const isStairArrow = (text: string): boolean => STAIR_ARROW.test(text.trim())

export function readLine(written: string): Line {
  const text = written
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/^(?:\p{L} ){3,}\p{L}$/u, (spaced) => spaced.replaceAll(' ', ''))
    .replace(NAME_FIELD, '')
    .replace(SIZE, '')
    .replace(AREA, '')
    .replace(/\(\s*\)/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^[ ,;]+|[ ,;-]+$/g, '')
  if (ROOM_NUMBER.test(text) && !/^WC/i.test(text) && !FITTING.test(text)) return { is: 'number', text }
  if (NOTE.test(text) || isSentence(text)) return { is: 'note' }
  const isFigure = FIGURE.test(
    text.replace(/\P{ASCII}/gu, (letter) => (/\p{L}/u.test(letter) ? 'z' : letter)),
  )
  return isFigure || FITTING.test(text) || isStairArrow(text) ? { is: 'figure' } : { is: 'words', text }
}

function isSentence(text: string): boolean {
  const han = text.match(/\p{Script=Han}/gu)?.length ?? 0
  return text.split(' ').length > LONGEST.words || text.length > LONGEST.letters || han > LONGEST.han
}

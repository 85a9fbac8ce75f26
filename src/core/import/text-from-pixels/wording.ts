/** Makes labels of what a reader saw, and leaves out what it made of furniture and hatching. */
import { readSense } from '../../project/rooms/senses'
import { areaIn, lengthIn, plainText, sidesIn } from '../scale/figures'

export interface Word {
  readonly text: string
  /** From 0 to 100. */
  readonly confidence: number
  /** Its first and last column. */
  readonly left: number
  readonly right: number
}

/** Figures are checked against one another later, and a known name against the vocabulary. Nothing checks other words. */
const MIN_CONFIDENCE = { figure: 10, name: 45, other: 82 }
/** In letter heights: a wider gap parts two figures. */
const FIGURES_APART = 0.75

/** What a reader of English prose makes of the signs on plans. */
const MISREADINGS: readonly (readonly [RegExp, string])[] = [
  [/^[|_~=—\-[\]{}.,:;'"«»<> ]+|[|_~=—\-[\]{},:;«»<> ]+$/g, ''],
  [/(?<=\d[.,'"-]*)[Oo](?![a-z])|(?<![\p{L}])[Oo](?=[.,']\d)/gu, '0'],
  [/(?<=\d ?m)[?*°'"z®]+(?!\w)/g, '2'],
  [/(?<=\d)[°*](?= ?(?:[xX-]|$))/g, '"'],
  [/(?<=\d)"(?= ?-? ?\d{1,2}["'])/g, "'"],
  [/(?<=\d' ?-? ?\d{1,2})'/g, '"'],
  [/(?<=\d) ?([.,]) ?(?=\d)/g, '$1'],
  [/(?<=[\d'"m] ?)(?:[xX]{2}|[%«])(?= ?\d)/g, 'x'],
  [/(?<=\d ?sq\.? ?)[il]t\b/gi, 'ft'],
  // Points and foot marks are often passed over. No room is 243 m or 177" by anything.
  [/(?<=\d ?m2)\?/g, ''],
  [/^[Oo]$/, '0'],
  [/^0(?=\d\d$)/, '0.'],
  [/(?<![\d.,])(\d)(\d[1-9]|[1-9]0)(?= ?m ?x)|(?<=x ?)(\d)(\d[1-9]|[1-9]0)(?= ?m(?!m))/gi, '$1$3.$2$4'],
  [/(?<![\d.,'-] ?)([12]\d)(1[01]|\d)"(?= ?x)/gi, `$1'$2"`],
  [/(?<='[\d"-]* ?x ?)([12]\d|[3-9])(1[01]|\d)"/gi, `$1'$2"`],
]

export function mendText(text: string): string {
  return MISREADINGS.reduce((mended, [wrong, right]) => mended.replace(wrong, right), plainText(text))
}

/** A chain of dimensions is one row, but each of its figures is a label. */
export function phrasesOf(words: readonly Word[], letterHeight: number): Word[] {
  const phrases: Word[][] = []
  words.forEach((word, i) => {
    const last = i > 0 && words[i - 1]
    const areFigures = last && /[\d'"m]$/.test(last.text) && /^\d/.test(word.text)
    const areWhole = last && [last, word].every(({ text }) => /\d[.,]\d|\d{3}/.test(text))
    if (!last || (areFigures && (areWhole || word.left - last.right > FIGURES_APART * letterHeight)))
      phrases.push([word])
    else phrases[phrases.length - 1].push(word)
  })
  return phrases.map((own) => ({
    text: mendText(own.map(({ text }) => text).join(' ')),
    confidence:
      own.reduce((sum, { text, confidence }) => sum + text.length * confidence, 0) /
      own.reduce((sum, { text }) => sum + text.length, 0),
    left: own[0].left,
    right: own[own.length - 1].right,
  }))
}

export function isFigure(text: string): boolean {
  return Boolean(lengthIn(text) ?? sidesIn(text) ?? areaIn(text))
}

export function isBelievable({ text, confidence }: Word): boolean {
  if (isFigure(text)) return confidence >= MIN_CONFIDENCE[text.length > 2 ? 'figure' : 'other']
  if (/\p{L}{3}|^WC/u.test(text) && readSense(text))
    return confidence >= MIN_CONFIDENCE[/\p{L}{5}|^\p{Lu}+$/u.test(text) ? 'name' : 'other']
  return (
    confidence >= MIN_CONFIDENCE.other && /[\p{Lu}\d]{3}|\p{L}{4}/u.test(text) && !/(\p{L})\1\1/iu.test(text)
  )
}

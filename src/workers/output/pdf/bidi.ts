/** Puts right-to-left names in reading order: the core of Unicode's UAX #9, for one left-to-right line. */

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u
/** A number with its separators, a letter with its marks, or any one character. */
const TOKEN = /\p{Nd}+(?:[.,:/-]\p{Nd}+)*%?|\p{L}[\p{M}\u200c\u200d]*|./gsu
const PAIRS = '()[]{}<>«»'

export interface TextRun {
  readonly text: string
  readonly isRightToLeft: boolean
}

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text)
}

export function mirrored(character: string): string {
  const index = PAIRS.indexOf(character)
  return index < 0 ? character : PAIRS[index ^ 1]
}

/** The runs from left to right. Within each, the characters stay in the order in which they are read. */
export function visualRuns(text: string): TextRun[] {
  if (!hasRightToLeft(text)) return [{ text, isRightToLeft: false }]
  const tokens = text.match(TOKEN) ?? []
  const levels = levelsOf(tokens)
  const runs: { text: string; level: number }[] = []
  let stretch = 0
  tokens.forEach((token, i) => {
    const level = levels[i]
    // A right-to-left stretch grows leftwards, from the place where it began.
    const last = level > 0 ? stretch : runs.length - 1
    if (level === levels[i - 1]) runs[last].text += token
    else runs.splice(level > 0 ? stretch : runs.length, 0, { text: token, level })
    if (level === 0) stretch = runs.length
  })
  return runs.map(({ text: own, level }) => ({ text: own, isRightToLeft: level === 1 }))
}

/** 0 runs left to right, 1 right to left, and 2 is a number within that. */
function levelsOf(tokens: readonly string[]): number[] {
  let isAfterRightToLeft = false
  const opened: number[] = []
  const strong = tokens.map((token): number | null => {
    if (/^\p{Nd}/u.test(token)) return isAfterRightToLeft ? 2 : 0
    if (!/^\p{L}/u.test(token)) return null
    isAfterRightToLeft = hasRightToLeft(token)
    return Number(isAfterRightToLeft)
  })
  const between = (i: number): number =>
    Number(
      Boolean(strong.slice(0, i).findLast((one) => one !== null)) &&
        Boolean(strong.slice(i).find((one) => one !== null)),
    )
  // A closing bracket goes the way of its opening one (rule N0).
  tokens.forEach((token, i) => {
    if ('([{'.includes(token)) opened.push(i)
    const opening = ')]}'.includes(token) ? opened.pop() : undefined
    if (opening !== undefined) strong[i] = between(opening)
  })
  return strong.map((level, i) => level ?? between(i))
}

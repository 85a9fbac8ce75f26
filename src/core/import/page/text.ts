/** A page's own text, and what must be read from its picture because the file does not give it. */
import { distance } from '../../geometry/point'
import { readSense } from '../../project/rooms/senses'
import { axisOf, halfLengthOf, isWriting, type Writing } from '../scale/lines'
import { isFigure } from '../text-from-pixels/wording'
import type { Contents } from './contents'
import type { Label } from './vector-page'

/** What a font without a usable map to Unicode gives: control codes, private letters and the replacement sign. */
const GARBLED = /[^\P{Cc}\s]|[\p{Co}\ufffd]/u
/** Fewer outlines than this are a logo or a north point. */
const MIN_LETTERS = 6
/** So many labels without a digit among them may have lost their digits. */
const MIN_LABELS = 8
/** Beside so much text of the file's own, what looks like outlined text is mostly furniture, and not worth the time. */
const AMPLE = { figures: 8, names: 3 }
const MAX_NAME = 60

export function hasUnreadText(labels: readonly Label[], { letters }: Contents): boolean {
  const printed = labels.filter(isWriting)
  const countOf = (isOne: (text: string) => unknown): number =>
    printed.filter(({ text }) => text.length < MAX_NAME && isOne(text)).length
  const isAmple = (): boolean => countOf(isFigure) >= AMPLE.figures && countOf(readSense) >= AMPLE.names
  return (
    (letters.length >= MIN_LETTERS && !isAmple()) ||
    printed.some(({ text }) => GARBLED.test(text)) ||
    (printed.length >= MIN_LABELS && !printed.some(({ text }) => /\d/.test(text)))
  )
}

/** Where both have a text in one place, the file's stands, unless it lacks the digits that are seen there. */
export function mergeText(own: readonly Label[], read: readonly Label[]): Label[] {
  const sound = own.filter(({ text }) => !GARBLED.test(text))
  const printed = sound.filter(isWriting)
  const hasDigits = ({ text }: Label): boolean => /\d.*\d/.test(text)
  const isLosingDigits = !printed.some(({ text }) => /\d/.test(text))
  const added = read
    .filter(isWriting)
    .filter(
      (seen) =>
        (isLosingDigits && hasDigits(seen)) ||
        !printed.some((label) => covers(label, seen) || covers(seen, label)),
    )
  return [
    ...sound.filter((label) => !isWriting(label) || !added.some((seen) => covers(seen, label))),
    ...added,
  ]
}

function covers(label: Writing, { at }: Writing): boolean {
  const half = halfLengthOf(label) + label.height
  if (distance(label.at, at) > half) return false
  return Math.abs(axisOf(label).across(at)) < 0.8 * label.height
}

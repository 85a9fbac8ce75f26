/** Picks the captions that name rooms. */
import { boundsOf } from '../../geometry/bounds'
import { distanceToSegment } from '../../geometry/point'
import { type Polygon, polygonAreaM2, polygonEdges } from '../../geometry/polygon'
import type { Seed } from '../../project/rooms/fit'
import { parseNumber } from '../../util/text'
import type { Caption } from './captions'

/** Beside a room's name, or the usual names of the plan, text that is smaller than this share of them names a fitting. */
const SMALLER = { inRoom: 0.65, onPlan: 0.8 }
/** A number this near a wall is a door's or a window's tag, or a length. */
const TAG_M = 0.5
/** Walls are traced along their middles, and a plan gives sizes between their faces. */
const SLACK = { areaShare: 0.3, lengthM: 0.4 }
/** An arrow marks a stair only in a room up to this size. */
const STAIR_M2 = 40

export type Naming = Seed & Pick<Caption, 'sources'>

/** From the captions in one enclosure, or outside all. `usualHeight` is that of the plan's known names, or 0. */
export function chooseNames(
  captions: readonly Caption[],
  polygon: Polygon | undefined,
  usualHeight: number,
): Naming[] {
  const meaningful = captions.filter(({ sense }) => sense).sort((a, b) => b.height - a.height)
  // Two letters may as well stand for a fitting, so beside a name that is spelt out they count only for a toilet.
  const spelt = meaningful.filter(
    ({ words, sense }) => isWord(words?.replaceAll('.', '')) || sense === 'toilet',
  )
  const known = spelt.length > 0 ? spelt : meaningful
  if (!polygon) return known.map((caption) => namingOf(caption, []))

  const numbersIn = ({ numbers }: Caption): string[] =>
    numbers.filter((number) => !isMeasure(number, polygon))
  const clearanceM = ({ at }: Caption): number =>
    Math.min(...polygonEdges(polygon).map((side) => distanceToSegment(at, ...side)))
  const loose = captions.filter(
    (caption) => !caption.words && numbersIn(caption).length > 0 && clearanceM(caption) > TAG_M,
  )
  const unknown = captions
    .filter(({ words, sense, height }) => !sense && isWord(words) && height >= SMALLER.onPlan * usualHeight)
    .sort((a, b) => b.height - a.height || clearanceM(b) - clearanceM(a))
  // A name that Plenum does not know shares a room only if it has a number of its own.
  const numbered = unknown.filter(
    (caption) => numbersIn(caption).length > 0 || /\d{3}/.test(caption.words ?? ''),
  )
  const sure = [...known.filter(({ height }) => height >= SMALLER.inRoom * known[0].height), ...numbered]
  const names = sure.length > 0 ? sure : unknown.slice(0, 1)
  const only = loose.length === 1 ? loose[0] : undefined

  if (
    names.length === 1 &&
    only &&
    numbersIn(names[0]).length === 0 &&
    only.height >= SMALLER.onPlan * names[0].height
  )
    return [namingOf({ ...names[0], sources: [...names[0].sources, ...only.sources] }, numbersIn(only))]
  if (names.length > 0) return names.map((caption) => namingOf(caption, numbersIn(caption)))
  const arrow =
    polygonAreaM2(polygon) <= STAIR_M2 ? captions.find(({ isStairArrow }) => isStairArrow) : undefined
  const numberOnly = only && namingOf(only, numbersIn(only))
  if (arrow) return [{ at: arrow.at, sources: [], ...numberOnly, kind: 'stair' }]
  return numberOnly ? [numberOnly] : []
}

function namingOf({ at, words, sources }: Caption, numbers: readonly string[]): Naming {
  return { at, name: [words, numbers.at(0)].filter(Boolean).join(' '), sources }
}

function isWord(text = ''): boolean {
  return /\p{L}{3}|\p{Script=Han}{2}/u.test(text)
}

/** Whether a figure is the room's area or one of its sides, in any usual unit, or too round for a room's number. */
function isMeasure(text: string, polygon: Polygon): boolean {
  const value = parseNumber(text)
  if (value === null) return false
  const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf(polygon) ?? {}
  const isSide = (metres: number): boolean =>
    [right - left, bottom - top].some((sideM) => Math.abs(sideM - metres) <= SLACK.lengthM)
  if (/[.,]/.test(text))
    return /[.,]\d$/.test(text) && value > 2
      ? true
      : isSide(value) || Math.abs(value / polygonAreaM2(polygon) - 1) <= SLACK.areaShare
  return value >= 1000 ? value % 50 === 0 || isSide(value / 1000) : value % 5 === 0 && isSide(value / 100)
}

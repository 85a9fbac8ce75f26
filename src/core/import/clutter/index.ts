/** Sets aside the lines that are recognisably no walls, before they can be paired with the faces of real ones. */
import { groupedBy } from '../../util/groups'
import { inkLength } from '../page/traces'
import type { Stroke } from '../walls-from-lines/stroke'
import { crowdsAmong } from './crowds'
import { brokenLines } from './dashes'
import { furnitureAmong } from './furniture'
import { gridAmong } from './grid'
import { ASIDE } from './groups'
import { hatching } from './hatching'
import { symbolsAmong } from './symbols'

/** Where more of the lines are dashed, that is how the walls are drawn. */
const MAX_DASHED_SHARE = 0.75

interface Rule {
  readonly group: string
  readonly find: (strokes: readonly Stroke[]) => readonly Stroke[]
  /** It holds even on a layer that is named for walls. */
  readonly isSure?: boolean
}

const RULES: readonly Rule[] = [
  { group: ASIDE.furniture, find: symbolsAmong },
  { group: ASIDE.dimensions, find: (strokes) => gridAmong(strokes, 1) },
  { group: ASIDE.dashes, find: (strokes) => brokenLines(strokes, 1).flatMap(({ marks }) => marks) },
  { group: ASIDE.hatching, find: (strokes) => hatching(strokes, 1), isSure: true },
  { group: ASIDE.furniture, find: furnitureAmong },
  { group: ASIDE.furniture, find: crowdsAmong },
]

/**
 * The strokes, in metres, with the clutter moved to groups of its own. Only the groups that may give walls are
 * searched, and a group that is nothing but clutter keeps its name, and is listed as `unlikely`. One with much
 * furniture is listed as `furnished`.
 */
export function setAsideClutter(
  strokes: readonly Stroke[],
  kindOf: (group: string) => 'named' | 'unnamed' | undefined,
): { strokes: Stroke[]; unlikely: Set<string>; furnished: Set<string> } {
  const groups = [...groupedBy(strokes, ({ group }) => group)].filter(([name]) => kindOf(name))
  const moved = new Map(dashedAmong(groups.flatMap(([, own]) => own)).map((one) => [one, ASIDE.dashes]))
  const [unlikely, furnished] = [new Set<string>(), new Set<string>()]
  for (const [name, own] of groups) {
    for (const { group, find } of RULES.filter(({ isSure }) => isSure ?? kindOf(name) === 'unnamed')) {
      for (const stroke of find(own.filter((one) => !moved.has(one)))) moved.set(stroke, group)
    }
    if (own.every((stroke) => moved.has(stroke))) unlikely.add(name)
    // A block goes whole, and leaves no scraps behind.
    const loose = own.filter((one) => !one.block || moved.get(one) !== ASIDE.furniture)
    if (inkLength(loose.filter((one) => moved.get(one) === ASIDE.furniture)) > inkLength(loose) / 4)
      furnished.add(name)
  }
  return {
    strokes: strokes.map((stroke) => {
      const group = moved.get(stroke)
      return group === undefined || unlikely.has(stroke.group) ? stroke : { ...stroke, group }
    }),
    unlikely,
    furnished,
  }
}

/**
 * Among solid walls, dashes show what is overhead, hidden or to be demolished, or a grid. A dashed curve may be a
 * door's swing.
 */
function dashedAmong(lines: readonly Stroke[]): Stroke[] {
  const dashed = lines.filter(({ isDashed, isCurved }) => isDashed && !isCurved)
  return inkLength(dashed) < MAX_DASHED_SHARE * inkLength(lines) ? dashed : []
}

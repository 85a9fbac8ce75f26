/** Turns a sheet's marks into strokes in groups, with what is no wall set aside in groups of its own. */
import { groupedBy } from '../../util/groups'
import { takeDoors } from '../walls-from-lines/doors'
import { roleOf } from '../walls-from-lines/names'
import type { Stroke } from '../walls-from-lines/stroke'
import { backgroundGroups } from './background'
import type { Contents } from './contents'
import { brokenLines } from '../clutter/dashes'
import { furnishingsFinder } from './furniture'
import { gridAmong } from '../clutter/grid'
import type { Namer } from './grouping'
import { hatching } from '../clutter/hatching'
import { inkLength, strokeOf } from './traces'
import type { PaintedPath, Size } from './vector-page'

const DOORS = 'Door swings'
export const ASIDE = {
  dashes: 'Dashed lines',
  frame: 'Frame and title block',
  letters: 'Text and small symbols',
  hatching: 'Hatching and stairs',
  furniture: 'Furniture',
  dimensions: 'Dimensions and grid lines',
}

/** Where more of the lines are dashed, that is how the walls are drawn. */
const MAX_DASHED_SHARE = 0.75

export interface SortedStrokes {
  readonly strokes: Stroke[]
  /** The groups that give no walls unless the user says so. */
  readonly unlikely: ReadonlySet<string>
}

export function sortStrokes(
  page: Size,
  { plan, frame, letters, dimensions }: Contents,
  nameOf: Namer,
  metresPerPoint: number,
): SortedStrokes {
  const furnishingsOf = furnishingsFinder(page, metresPerPoint)
  const unlikely = new Set<string>(Object.values(ASIDE))
  const groupOf = new Map<PaintedPath, string>()
  /** Gives the marks that are still without a group. */
  const move = (
    marks: readonly PaintedPath[],
    group: string,
    from: readonly PaintedPath[] = [],
  ): PaintedPath[] => {
    for (const mark of marks) if (!groupOf.has(mark)) groupOf.set(mark, group)
    return from.filter((mark) => !groupOf.has(mark))
  }
  for (const [name, own] of groupedBy(plan, nameOf)) {
    const role = roleOf(name)
    if (role === 'wall')
      move(hatching(move(dashedAmong(own), ASIDE.dashes, own), metresPerPoint), ASIDE.hatching)
    if (role === undefined) {
      const offGrid = move(gridAmong(own, metresPerPoint), ASIDE.dimensions, own)
      const solid = move(
        brokenLines(offGrid, metresPerPoint).flatMap(({ marks }) => marks),
        ASIDE.dashes,
        offGrid,
      )
      const plain = move(hatching(solid, metresPerPoint), ASIDE.hatching, solid)
      const { furniture, outlying } = furnishingsOf(move(doorSwings(plain, metresPerPoint), DOORS, plain))
      move(furniture, ASIDE.furniture)
      move(outlying, ASIDE.dimensions)
      if (own.every(({ isDashed }) => isDashed)) unlikely.add(name)
    }
    move(own, name)
  }
  for (const name of backgroundGroups(
    groupedBy(groupOf.keys(), (mark) => groupOf.get(mark) ?? ''),
    metresPerPoint,
  ))
    unlikely.add(name)
  move(dimensions.marks, ASIDE.dimensions)
  move(frame, ASIDE.frame)
  move(letters, ASIDE.letters)
  return { strokes: [...groupOf].map(([mark, group]) => strokeOf(mark, group, metresPerPoint)), unlikely }
}

/**
 * Among solid walls, dashes show what is overhead, hidden or to be demolished, or a grid. A dashed curve may be a
 * door's swing.
 */
export function dashedAmong<T extends Omit<Stroke, 'group'>>(lines: readonly T[]): T[] {
  const dashed = lines.filter(({ isDashed, isCurved }) => isDashed && !isCurved)
  return inkLength(dashed) < MAX_DASHED_SHARE * inkLength(lines) ? dashed : []
}

/** Doors are mostly drawn in the same fine lines as furniture, which give no walls. */
function doorSwings(marks: readonly PaintedPath[], metresPerPoint: number): PaintedPath[] {
  const strokes = marks.map((mark) => strokeOf(mark, '', metresPerPoint))
  const rest = new Set(takeDoors(strokes, true).rest)
  return marks.filter((_, i) => !rest.has(strokes[i]))
}

/** Turns a page's marks into strokes in groups, with what the page has round its plan in groups of its own. */
import { groupedBy } from '../../util/groups'
import { ASIDE } from '../clutter/groups'
import { DOOR_SWINGS, takeDoors } from '../walls-from-lines/doors'
import { roleOf } from '../walls-from-lines/names'
import type { Stroke } from '../walls-from-lines/stroke'
import type { Contents } from './contents'
import type { Namer } from './grouping'
import { strokeOf } from './traces'
import type { PaintedPath } from './vector-page'

export function sortStrokes(
  { plan, frame, letters, dimensions }: Contents,
  nameOf: Namer,
  metresPerPoint: number,
): Stroke[] {
  const inGroup = (group: string, marks: readonly PaintedPath[]): Stroke[] =>
    marks.map((mark) => ({
      ...strokeOf(mark, group, metresPerPoint),
      isDashed: mark.isDashed,
      weightPt: mark.isFilled ? undefined : mark.weightPt,
      pen: `${mark.colour} ${mark.isFilled ? 'fill' : mark.weightPt.toPrecision(2)}`,
    }))
  return [
    ...[...groupedBy(plan, nameOf)].flatMap(([name, own]) =>
      roleOf(name) === undefined ? withSwingsApart(inGroup(name, own)) : inGroup(name, own),
    ),
    ...inGroup(ASIDE.dimensions, dimensions.marks),
    ...inGroup(ASIDE.frame, frame),
    ...inGroup(ASIDE.letters, letters),
  ]
}

/** Doors are mostly drawn in the same fine lines as furniture, which give no walls. */
function withSwingsApart(strokes: readonly Stroke[]): Stroke[] {
  const rest = new Set(takeDoors(strokes, true).rest)
  return strokes.map((stroke) => (rest.has(stroke) ? stroke : { ...stroke, group: DOOR_SWINGS }))
}

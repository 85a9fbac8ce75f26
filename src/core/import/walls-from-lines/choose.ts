/** Which of a drawing's lines are its walls. */
import type { Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { ASIDE } from '../clutter/groups'
import type { Label } from '../page/vector-page'
import type { Door } from './doors'
import type { Group } from './groups'
import type { Stroke } from './stroke'
import { ENCLOSING, measureEnclosure } from './structure/enclosure'
import { addInks, type Ink, type Selection, traceInk } from './structure/inks'
import { prune } from './structure/prune'
import { findOtherViews } from './structure/views'

export interface DrawnGroup extends Group {
  readonly doors: readonly Door[]
  /** Its lines but for those of the doors. */
  readonly rest: readonly Stroke[]
  readonly isFurnished: boolean
}

/** Those of the layers that are named for walls, then of each ink that completes them, less the views that are no plans. */
export function chooseWalls(groups: readonly DrawnGroup[], labels: readonly Label[]): Selection {
  const having = (...roles: Group['role'][]): DrawnGroup[] =>
    groups.filter(({ role }) => roles.includes(role))
  let hinges = hingesIn(groups.filter(({ role }) => role !== 'other'))
  const named = prune(traceInk(having('wall', 'column').flatMap(({ rest }) => rest)), { isNamed: true })
  let selection = addInks(named, inksIn(having('unknown', 'fill')), hinges)
  if (selection.walls.length === 0) {
    // A name may mislead, and is overruled by lines that make a whole building.
    hinges = hingesIn(groups)
    const lastResort = addInks(selection, inksIn(having('other')), hinges)
    if (measureEnclosure(lastResort.walls) >= ENCLOSING) selection = lastResort
  }

  const views = findOtherViews(selection.walls, hinges, labels)
  const isInView = new Set(views.walls)
  return {
    walls: selection.walls.filter((wall) => !isInView.has(wall)),
    aside: [...selection.aside, ...views.walls.map((wall) => ({ ...wall, group: ASIDE.views }))],
    doubtful: [...selection.doubtful, { group: ASIDE.views, lengthM: views.untitledM }],
  }
}

function hingesIn(groups: readonly DrawnGroup[]): Point[] {
  return groups.flatMap(({ doors }) => doors.map(({ hinge }) => hinge))
}

function inksIn(groups: readonly DrawnGroup[]): Ink[] {
  return groups.flatMap(({ name, rest, isFurnished }) =>
    [...groupedBy(rest, ({ pen }) => pen).values()].map((strokes) => ({ group: name, strokes, isFurnished })),
  )
}

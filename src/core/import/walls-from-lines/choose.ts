/** Which of a drawing's lines are its walls. */
import type { Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { ASIDE } from '../clutter/groups'
import type { Label } from '../page/vector-page'
import type { Door } from './doors'
import type { Group } from './groups'
import { drawnLength, type Stroke } from './stroke'
import { ENCLOSING, measureEnclosure } from './structure/enclosure'
import { addInks, type Ink, type Selection, traceInk } from './structure/inks'
import { prune } from './structure/prune'
import { findOtherViews } from './structure/views'

/** A heavy pen with less than this share of its layer's lines is not the one that the walls are drawn in. */
const MIN_PEN_SHARE = 0.2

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
  const layers = having('wall', 'column').map(splitByWeight)
  const named = prune(traceInk(layers.flatMap(({ heavy }) => heavy)), { isNamed: true })
  let selection = addInks(
    named,
    inksIn([...having('unknown', 'fill'), ...layers.map(({ light }) => light)]),
    hinges,
  )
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

/** ISO 128 draws what a plan cuts twice as heavily as annotations, so a layer's name does not vouch for its fine lines. */
function splitByWeight(group: DrawnGroup): { heavy: Stroke[]; light: DrawnGroup } {
  const pens = [...groupedBy(group.rest, ({ weightPt = 0 }) => weightPt)]
  const leastM = MIN_PEN_SHARE * drawnLength(group.rest)
  const heaviestPt = pens.reduce(
    (most, [weightPt, own]) => (weightPt > most && drawnLength(own) > leastM ? weightPt : most),
    0,
  )
  const isLight = ({ weightPt = Infinity }: Stroke): boolean => weightPt < 0.45 * heaviestPt
  return {
    heavy: group.rest.filter((one) => !isLight(one)),
    light: { ...group, rest: group.rest.filter(isLight) },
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

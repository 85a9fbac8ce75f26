/** Sets aside what shares a layer with walls and is none, in the groups that a page's lines are sorted into. */
import { type Bounds, padded } from '../../geometry/bounds'
import { minus, type Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { brokenLines } from '../clutter/dashes'
import { frameAtEdge } from '../page/frame'
import { furnishingsFinder } from '../page/furniture'
import { gridAmong } from '../clutter/grid'
import { hatching } from '../clutter/hatching'
import { InkMap } from '../page/islands'
import { ASIDE, dashedAmong, type SortedStrokes } from '../page/sorting'
import { boxOf, encloses, sidesOf, sizeOf, without } from '../page/traces'
import type { Size } from '../page/vector-page'
import { Axis } from '../walls-from-lines/axis'
import { takeDoors } from '../walls-from-lines/doors'
import { roleOf } from '../walls-from-lines/names'
import { findPlans, withoutStrays } from '../walls-from-lines/plans'
import { drawnLength, splitIntoSegments, type Stroke } from '../walls-from-lines/stroke'
import { lengthOf, longestFirst } from '../walls-from-lines/wall-segment'

/** So many of the longest lines show where the plans lie, and so many plans are looked at. */
const [MAX_LINES, MAX_PLANS] = [500, 20]
const MARGIN_M = 0.1
/** How far from a plan's long lines its grid may end, bubbles and all. */
const GRID_MARGIN_M = 10
/** The long side of a sheet of paper over its short side, with or without its margins. */
const PAPER_SHAPE = { min: 1.2, max: 1.7 }
/** A line with another this near beside it may be a wall's face. */
const MAX_THICKNESS_M = 0.42
const CELLS = 2000

/** A copy of a stroke in other coordinates. */
type Placed = Stroke & { readonly source: Stroke }

/** The strokes are in metres. Layers that are `settled`, because they are hidden or marked, stay as they are. */
export function sortLayers(strokes: readonly Stroke[], isSettled: (layer: string) => boolean): SortedStrokes {
  const layers = [...groupedBy(strokes, ({ group }) => group)]
    .filter(([name]) => !isSettled(name))
    .map(([name, own]) => ({ name, own, role: roleOf(name) }))
  const having = (...roles: ReturnType<typeof roleOf>[]): Stroke[] =>
    layers.flatMap(({ role, own }) => (roles.includes(role) ? own : []))
  const named = having('wall')
  const groupOf = asideAmong(
    named.length > 0 ? named : having(undefined),
    having('door', 'window', 'opening'),
    named.length > 0,
  )

  // A layer with nothing else on it keeps its name.
  const whole = new Set(
    layers.filter(({ own }) => own.every((one) => groupOf.has(one))).map(({ name }) => name),
  )
  const unlikely = new Set(whole)
  return {
    strokes: strokes.map((stroke) => {
      const group = whole.has(stroke.group) ? undefined : groupOf.get(stroke)
      if (group === undefined) return stroke
      unlikely.add(group)
      return { ...stroke, group }
    }),
    unlikely,
  }
}

/** The group that each stroke is moved to. Where the layers are named for walls, only frames and dashes are. */
function asideAmong(
  strokes: readonly Stroke[],
  openings: readonly Stroke[],
  isNamed: boolean,
): Map<Stroke, string> {
  const unnamed = isNamed ? [] : layersOf(strokes)
  const broken = unnamed.flatMap((layer) => brokenLines(layer, 1)).flatMap(({ marks }) => marks)
  // A grid goes first, or it would make the outer wall look like a frame. One inside a frame is found after that.
  const groupOf = new Map<Stroke, string>([
    ...unnamed.flatMap((layer) => gridAmong(layer, 1)).map((stroke) => [stroke, ASIDE.dimensions] as const),
    ...[...dashedAmong(strokes), ...broken].map((stroke) => [stroke, ASIDE.dashes] as const),
  ])
  const isLeft = ({ source }: Placed): boolean => !groupOf.has(source)
  function setAside(group: string, members: readonly Placed[]): void {
    for (const { source } of members.filter(isLeft)) groupOf.set(source, group)
  }

  const { plans, squared } = layoutOf(without(strokes, [...groupOf.keys()]))
  const [lines, symbols] = [strokes, openings].map((some) => some.map(squared))
  for (const plan of plans.slice(0, MAX_PLANS)) {
    const box = padded(plan, MARGIN_M)
    const own = placedIn(box, lines).filter(isLeft)
    setAside(ASIDE.frame, frameAmong(own, placedIn(box, symbols), sizeOf(box)))
    if (isNamed) continue
    const around = placedIn(padded(plan, GRID_MARGIN_M), lines).filter(
      ({ source }) => groupOf.get(source) !== ASIDE.frame,
    )
    for (const layer of layersOf(around)) setAside(ASIDE.dimensions, gridAmong(layer, 1))
    for (const [group, members] of clutterAmong(own.filter(isLeft), sizeOf(box))) setAside(group, members)
  }
  return groupOf
}

function layersOf<T extends Stroke>(strokes: readonly T[]): T[][] {
  return [...groupedBy(strokes, ({ group }) => group).values()]
}

/** Where the plans lie once the drawing is turned so that its longest line is level, as a site's grid may not be. */
function layoutOf(strokes: readonly Stroke[]): { plans: Bounds[]; squared: (stroke: Stroke) => Placed } {
  const { walls: longest } = withoutStrays(
    longestFirst(strokes.flatMap(splitIntoSegments)).slice(0, MAX_LINES),
  )
  const axis = new Axis(longest.at(0) ?? { from: [0, 0], to: [1, 0] })
  const turned = (point: Point): Point => [axis.along(point), axis.across(point)]
  return {
    plans: findPlans(longest.map(({ from, to }) => ({ from: turned(from), to: turned(to) }))),
    squared: (source) => ({ ...source, source, points: source.points.map(turned) }),
  }
}

/** Those in the box, measured from its corner. */
function placedIn(box: Bounds, strokes: readonly Placed[]): Placed[] {
  return strokes
    .filter((stroke) => encloses(box, boxOf([stroke])))
    .map((stroke) => ({ ...stroke, points: stroke.points.map((at) => minus(at, [box.left, box.top])) }))
}

/** The outer wall of a hall with a free core looks much like a frame. Where in doubt, it stays a wall. */
function frameAmong(strokes: readonly Placed[], openings: readonly Placed[], page: Size): Placed[] {
  const [shortM, longM] = sidesOf(page)
  if (longM < PAPER_SHAPE.min * shortM || longM > PAPER_SHAPE.max * shortM) return []
  const frame = frameAtEdge(page, strokes)
  const plan = without(strokes, frame)
  if (frame.length === 0 || drawnLength(plan) < drawnLength(frame) / 3) return []

  const building = padded(boxOf(plan), 0.05 * longM)
  if (!openings.every((opening) => encloses(building, boxOf([opening])))) return []
  const map = new InkMap(page, longM / CELLS)
  const hasTwoFaces = (lines: readonly Placed[]): boolean => {
    map.draw(lines)
    return map.flankedShare(lines, MAX_THICKNESS_M) > 0.7
  }
  const sides = frame.flatMap(splitIntoSegments)
  const hasTitleBlock = sides.some((side) => lengthOf(side) < shortM / 2)
  return !hasTwoFaces(frame) && (hasTitleBlock || (sides.length === 4 && hasTwoFaces(plan))) ? frame : []
}

function clutterAmong(
  strokes: readonly Placed[],
  page: Size,
): (readonly [group: string, readonly Placed[]])[] {
  const furnishingsOf = furnishingsFinder(page, 1)
  return layersOf(strokes).flatMap((own) => {
    const hatches = hatching(own, 1)
    const { furniture, outlying } = furnishingsOf(takeDoors(without(own, hatches), true).rest)
    return [
      [ASIDE.hatching, hatches],
      [ASIDE.furniture, furniture],
      [ASIDE.dimensions, outlying],
    ] as const
  })
}

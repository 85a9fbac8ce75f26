/** What is drawn in a room tells its kind, where no name does. */
import { distance, type Point } from '../../geometry/point'
import { convexHull, type Polygon, polygonAreaM2 } from '../../geometry/polygon'
import type { NewItem } from '../../project/edits'
import { holdersOf, roomiestPlaces } from '../../project/rooms/locate'
import { readSense } from '../../project/rooms/senses'
import type { RoomKind } from '../../project/schema/index'
import { groupedBy } from '../../util/groups'
import { remembered } from '../../util/remembered'
import { sum } from '../../util/statistics'
import { UnionFind } from '../../util/union-find'
import { boxOf } from '../page/traces'
import { Axis } from '../walls-from-lines/axis'
import { type Fixture, fixtureNamedBy } from '../walls-from-lines/names'
import type { Stroke } from '../walls-from-lines/stroke'

/** The floor that a toilet has at most for each fixture. Kitchens and classrooms have a basin too, so it says less. */
const FIXTURE_M2: Record<Fixture, number> = { closet: 15, basin: 7 }
/** The length of a large bath. */
const MAX_FIXTURE_M = 2.5
/** Lines whose middles are this near belong to one fixture. */
const SAME_FIXTURE_M = 0.7
/** The oval of a WC or a basin. A stool is round, and a chair has corners. */
const BOWL = { minM: 0.3, maxM: 0.75, minWidthShare: 0.5, maxWidthShare: 0.9, roundness: 0.08, corners: 12 }
const JOINT_M = 0.005
/** An outline on a layer such as "Lifts" stands for a room of up to this many times its size. */
const OUTLINE = { minM2: 1.5, factor: 2 }
const OUTLINED_KINDS: readonly RoomKind[] = ['toilet', 'stair', 'shaft', 'store', 'meeting', 'classroom']

type NewRoom = NewItem<'rooms'>

export interface Sign {
  readonly at: Point
  readonly kind: RoomKind
  /** How much floor it speaks for. */
  readonly areaM2: number
  /** Of an outline, which says nothing of a room that is far smaller. */
  readonly ownM2?: number
}

/** Sanitary fixtures, and the outlines on layers that are named for a kind of room. */
export function findSigns(strokes: readonly Stroke[]): Sign[] {
  const fixtureIn = remembered(fixtureNamedBy)
  const kindOf = remembered((layer) => OUTLINED_KINDS.find((kind) => kind === readSense(layer)))
  const named = strokes.flatMap((stroke): Sign[] => {
    const { points, isClosed, group, block } = stroke
    const kind = isClosed ? kindOf(group) : undefined
    const ownM2 = kind ? polygonAreaM2(points) : 0
    if (kind && ownM2 >= OUTLINE.minM2)
      return roomiestPlaces(points)
        .slice(0, 1)
        .map((at) => ({ at, kind, ownM2, areaM2: OUTLINE.factor * ownM2 }))

    const fixture = fixtureIn(block?.name ?? '') ?? (fixtureIn(group) && 'basin')
    return fixture && spanM(points) <= MAX_FIXTURE_M ? [signOf(fixture, points)] : []
  })
  const bowls = findSmallCurves(strokes).filter(isBowl)
  return [...named, ...bowls.map((bowl) => signOf('basin', bowl))]
}

function spanM(points: readonly Point[]): number {
  const { left, top, right, bottom } = boxOf([{ points }])
  return Math.max(right - left, bottom - top)
}

function middleOf(points: readonly Point[]): Point {
  const { left, top, right, bottom } = boxOf([{ points }])
  return [(left + right) / 2, (top + bottom) / 2]
}

function signOf(fixture: Fixture, points: readonly Point[]): Sign {
  return { at: middleOf(points), kind: 'toilet', areaM2: FIXTURE_M2[fixture] }
}

/** The outlines of curves that run end to end, since a symbol is often exploded into arcs. */
function findSmallCurves(strokes: readonly Stroke[]): Polygon[] {
  const curves = strokes.filter(
    ({ points, isCurved }) => (isCurved || points.length >= BOWL.corners) && spanM(points) <= BOWL.maxM,
  )
  const [chains, ends] = [new UnionFind(curves.length), new Map<string, number>()]
  curves.forEach(({ points }, i) => {
    for (const [x, y] of [points[0], points[points.length - 1]]) {
      const key = `${Math.round(x / JOINT_M)} ${Math.round(y / JOINT_M)}`
      chains.join(i, ends.get(key) ?? i)
      ends.set(key, i)
    }
  })
  return chains.sets(curves).flatMap((chain) => {
    const points = chain.flatMap((curve) => curve.points)
    return points.length >= BOWL.corners && spanM(points) > BOWL.minM / 2 ? [convexHull(points)] : []
  })
}

function isBowl(points: Polygon): boolean {
  if (points.length < BOWL.corners) return false
  const farthestFrom = (start: Point): Point =>
    points.reduce((a, b) => (distance(b, start) > distance(a, start) ? b : a))
  const from = farthestFrom(middleOf(points))
  const axis = new Axis({ from, to: farthestFrom(from) })
  if (!(axis.length >= BOWL.minM && axis.length <= BOWL.maxM)) return false
  const asides = points.map((point) => axis.across(point))
  const [leftM, rightM] = [-asides.reduce((a, b) => Math.min(a, b)), asides.reduce((a, b) => Math.max(a, b))]
  const widthM = leftM + rightM
  const ellipseM2 = (Math.PI / 4) * axis.length * widthM
  return (
    widthM >= BOWL.minWidthShare * axis.length &&
    widthM <= BOWL.maxWidthShare * axis.length &&
    Math.abs(leftM - rightM) < widthM / 3 &&
    Math.abs(polygonAreaM2(points) / ellipseM2 - 1) <= BOWL.roundness
  )
}

/** A room whose name says nothing takes the kind whose signs speak for all of its floor. */
export function withSignedKinds(rooms: readonly NewRoom[], signs: readonly Sign[]): NewRoom[] {
  const held = groupedBy(signs, ({ at }) => holdersOf(rooms, at).at(0))
  return rooms.map((room) => {
    const own = held.get(room)
    if (!own || (readSense(room.name ?? '') ?? 'room') !== 'room') return room
    const areaM2 = polygonAreaM2(room.polygon)
    const fitting = own.filter(({ ownM2 = 0 }) => ownM2 <= OUTLINE.factor * areaM2)
    const [kind] =
      [...groupedBy(fitting, (sign) => sign.kind)].find(
        ([, some]) => sum(onceEach(some).map((sign) => sign.areaM2)) >= areaM2,
      ) ?? []
    return kind ? { ...room, kind } : room
  })
}

function onceEach(signs: readonly Sign[]): Sign[] {
  const kept: Sign[] = []
  for (const sign of signs.toSorted((a, b) => b.areaM2 - a.areaM2))
    if (kept.every(({ at }) => distance(at, sign.at) > SAME_FIXTURE_M)) kept.push(sign)
  return kept
}

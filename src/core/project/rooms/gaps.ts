/** Mends a drawing, so that what looks enclosed is enclosed. */
import { nearestOnSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Corners, lengthOf, SegmentIndex } from './nearby'
import { Ray } from './ray'

/** An end this near another wall was meant to meet it. */
const JOIN_M = 0.05
/** A double door, with its frame. */
const DOORWAY_M = 1.65
/** The two sides of a doorway may be out of line by a wall's thickness. */
const THICKNESS_M = 0.2

/** The ends of walls that meet nothing, and the way each wall was heading. */
type LooseEnds = ReadonlyMap<Point, Ray>

/** The walls with their ends joined, and a further segment across each crack and doorway. */
export function withGapsClosed(drawn: readonly Segment[]): Segment[] {
  const { index, closures, looseEnds } = joinWalls(drawn)
  return index.segments.concat(closures, doorways(index, looseEnds, DOORWAY_M))
}

/** Segments across the gaps of up to `widthM` that open beside the chosen ends. */
export function findWideClosures(
  walls: readonly Segment[],
  widthM: number,
  isChosen: (end: Point) => boolean,
): Segment[] {
  const { index, looseEnds } = joinWalls(walls)
  return doorways(index, new Map([...looseEnds].filter(([end]) => isChosen(end))), widthM)
}

function joinWalls(drawn: readonly Segment[]): {
  index: SegmentIndex
  closures: Segment[]
  looseEnds: LooseEnds
} {
  const walls = withEndsJoined(drawn)
  const index = new SegmentIndex(walls)
  const closures: Segment[] = []
  const looseEnds = new Map<Point, Ray>()

  function joinUp(at: Point, otherEnd: Point): void {
    const ray = new Ray(at, otherEnd, at)
    let isLoose = true
    for (const found of index.near(at, at, JOIN_M)) {
      const wall = walls[found]
      if (wall.from === at || wall.to === at) {
        isLoose &&= liesBehind(ray, wall)
      } else if (isWithinBox(at, wall) && !liesBehind(ray, wall)) {
        const nearest = nearestOnSegment(at, wall.from, wall.to)
        if (lengthOf(at, nearest) > JOIN_M) continue
        isLoose = false
        const crossingM = ray.crossingM(wall)
        const to = Math.abs(crossingM) <= THICKNESS_M ? ray.at(Math.max(0, crossingM)) : nearest
        closures.push({ from: at, to })
      }
    }
    if (isLoose) looseEnds.set(at, ray)
  }

  for (const { from, to } of walls) {
    joinUp(from, to)
    joinUp(to, from)
  }
  return { index, closures, looseEnds }
}

/** Ends that are joined become the same object. */
function withEndsJoined(walls: readonly Segment[]): Segment[] {
  const corners = new Corners(JOIN_M)
  const joined = (end: Point): Point => corners.points[corners.numberOf(end)]
  return walls
    .map(({ from, to }) => ({ from: joined(from), to: joined(to) }))
    .filter(({ from, to }) => from !== to)
}

/** A quick test that a point may be within joining distance of a wall. */
function isWithinBox(at: Point, { from, to }: Segment): boolean {
  return (
    at[0] >= Math.min(from[0], to[0]) - JOIN_M &&
    at[0] <= Math.max(from[0], to[0]) + JOIN_M &&
    at[1] >= Math.min(from[1], to[1]) - JOIN_M &&
    at[1] <= Math.max(from[1], to[1]) + JOIN_M
  )
}

/** Whether a wall is the one that the ray leaves, or is drawn over it and goes no further. */
function liesBehind(ray: Ray, { from, to }: Segment): boolean {
  return (
    Math.max(ray.aheadM(from), ray.aheadM(to)) <= JOIN_M &&
    Math.max(Math.abs(ray.asideM(from)), Math.abs(ray.asideM(to))) <= JOIN_M
  )
}

/** Each loose end carries on to what is straight ahead. Those with nothing there pair up round corners. */
function doorways(index: SegmentIndex, looseEnds: LooseEnds, widthM: number): Segment[] {
  const closures = new Map<Point, Segment>()
  const stranded = new Map<Point, Ray>()
  looseEnds.forEach((ray, from) => {
    const near = index.near(ray.at(-THICKNESS_M), ray.at(widthM), THICKNESS_M)
    const walls = near.map((found) => index.segments[found]).filter((wall) => !liesBehind(ray, wall))
    // A stub may be only an overshoot, which should not bar a corridor: it takes another loose end to close.
    const isStub = walls.some((wall) => crossesJustBehind(ray, wall))
    const to = straightAhead(ray, walls, isStub ? looseEnds : null, widthM)
    if (to && closures.get(to)?.to !== from) closures.set(from, { from, to })
    if (!to && !isStub) stranded.set(from, ray)
  })
  stranded.forEach((_, from) => {
    const to = roundCorner(from, stranded, index, widthM)
    if (to) closures.set(from, { from, to })
  })
  return [...closures.values()]
}

function crossesJustBehind(ray: Ray, wall: Segment): boolean {
  const crossingM = ray.crossingM(wall)
  return crossingM < 0 && crossingM >= -THICKNESS_M
}

/** The first wall or wall's end that a ray points at within a doorway's width, or the first of `only`. */
function straightAhead(
  ray: Ray,
  walls: readonly Segment[],
  only: LooseEnds | null,
  widthM: number,
): Point | null {
  let nearest: Point | null = null
  let nearestM = widthM
  function consider(target: Point): void {
    const aheadM = ray.aheadM(target)
    const asideM = Math.abs(ray.asideM(target))
    if (aheadM <= 0 || asideM > THICKNESS_M || aheadM + asideM >= nearestM || only?.has(target) === false)
      return
    nearest = target
    nearestM = aheadM + asideM
  }
  for (const wall of walls) {
    consider(wall.from)
    consider(wall.to)
    const crossingM = ray.crossingM(wall)
    if (crossingM > 0) consider(ray.at(crossingM))
  }
  return nearest
}

/** The nearest stranded end within a doorway's width, where neither of the two has the other behind it. */
function roundCorner(
  from: Point,
  stranded: LooseEnds,
  index: SegmentIndex,
  widthM: number,
): Point | undefined {
  const aheadM = (end: Point, other: Point): number => stranded.get(end)?.aheadM(other) ?? -Infinity
  const faces = (to: Point): boolean =>
    Math.min(aheadM(from, to), aheadM(to, from)) > -JOIN_M &&
    Math.max(aheadM(from, to), aheadM(to, from)) > JOIN_M
  return index
    .near(from, from, widthM)
    .flatMap((found) => [index.segments[found].from, index.segments[found].to])
    .filter((to) => lengthOf(from, to) <= widthM && faces(to))
    .sort((a, b) => lengthOf(from, a) - lengthOf(from, b))
    .at(0)
}

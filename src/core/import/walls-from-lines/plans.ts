/** The separate plans on a sheet, and cutting one out. */
import { type Bounds, boundsBetween, boundsContain, boundsOf, cornersOf, padded } from '../../geometry/bounds'
import { between, distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { sum } from '../../util/statistics'
import { Nearby } from './nearby'
import type { Stroke } from './stroke'
import { endsOf, extentOf, lengthOf } from './wall-segment'

/** Walls nearer than this belong to one plan. */
const APART_M = 2
/** Anything with less wall than this share of the largest plan is a detail, a key or an outbuilding. */
const MIN_SHARE = 0.1
/** A stray is farther from the plans than this, and than they are wide. */
const STRAY_M = 200
/** How far a slab's edge may be from the centre of the wall on it. */
const SLAB_EDGE_M = 0.8
const MAX_LENGTH_M = 20_000
/** Fewer lines enclose nothing. They are no plan, and are strays from this far away. */
const SCRAP = { lines: 3, apartM: 20 }

interface Cluster extends Segment {
  readonly lengthM: number
  readonly count: number
}

/** A line left at the origin of a georeferenced drawing would make its floor hundreds of kilometres wide. */
export function withoutStrays<T extends Segment>(lines: readonly T[]): T[] {
  const rays = new Set(raysAmong(lines))
  const clusters = clustersOf(rays.size < lines.length / 2 ? lines.filter((line) => !rays.has(line)) : lines)
  const plans = plansIn(clusters)
  const around = boundsOf(plans.flatMap(cornersOf))
  if (!around) return []
  const near = padded(around, Math.max(STRAY_M, around.right - around.left, around.bottom - around.top))
  const close = padded(around, SCRAP.apartM)
  const kept = new Nearby(
    clusters.filter(({ from, count }) => boundsContain(count < SCRAP.lines ? close : near, from)),
  )
  const isKept = (line: T): boolean =>
    endsOf(line).every((end) => boundsContain(close, end) || kept.toPoint(end, 0).length > 0)
  return lines.filter(isKept)
}

/** Lines that are longer than most buildings and lead nowhere, or longer than any. */
function raysAmong<T extends Segment>(lines: readonly T[]): T[] {
  const long = lines.filter((line) => lengthOf(line) > STRAY_M)
  const nearby = new Nearby(long.length > 0 ? lines : [])
  const isLoose = (line: T, end: Point): boolean =>
    nearby
      .toPoint(end, APART_M)
      .every((other) => other === line || distanceToSegment(end, other.from, other.to) > APART_M)
  return long.filter(
    (line) => lengthOf(line) > MAX_LENGTH_M || endsOf(line).some((end) => isLoose(line, end)),
  )
}

/** In reading order. */
export function findPlans(walls: readonly Segment[]): Bounds[] {
  return plansIn(clustersOf(walls))
}

/** Wings with a passage between them are one plan, if a closed line runs tightly round them all. */
export function joinPlansOnOneSlab(plans: readonly Bounds[], strokes: readonly Stroke[]): Bounds[] {
  let joined = [...plans]
  for (const { points, isClosed } of plans.length > 1 ? strokes : []) {
    const slab = isClosed && boundsOf(points)
    if (!slab || slab.right - slab.left < 4 * SLAB_EDGE_M) continue
    const isOn = (plan: Bounds): boolean =>
      cornersOf(plan).every((at) => boundsContain(padded(slab, SLAB_EDGE_M), at))
    const on = joined.filter(isOn)
    const around = on.length > 1 && boundsOf(on.flatMap(cornersOf))
    if (!around || !cornersOf(slab).every((at) => boundsContain(padded(around, SLAB_EDGE_M), at))) continue
    joined = joined.flatMap((plan) => (plan === on[0] ? [around] : on.includes(plan) ? [] : [plan]))
  }
  return joined
}

/** Every part of the sheet that stands apart from the others, however small. */
export function findViews(walls: readonly Segment[]): Bounds[] {
  return clustersOf(walls).map(({ from, to }) => boundsBetween(from, to))
}

function clustersOf(walls: readonly Segment[]): Cluster[] {
  let clusters = walls.map((wall) => ({ from: wall.from, to: wall.to, lengthM: lengthOf(wall), count: 1 }))
  // Each round joins the boxes that the last round made overlap, such as a core inside its outer walls.
  for (let before = Infinity; clusters.length < before; clusters = gathered(clusters))
    before = clusters.length
  return clusters
}

function plansIn(all: readonly Cluster[]): Bounds[] {
  const enclosing = all.filter(({ count }) => count >= SCRAP.lines)
  const clusters = enclosing.length > 0 ? enclosing : all
  const mostM = clusters.reduce((most, { lengthM }) => Math.max(most, lengthM), 0)
  const plans = clusters
    .filter(({ lengthM }) => lengthM >= MIN_SHARE * mostM)
    .map(({ from, to }) => boundsBetween(from, to))
    .sort((a, b) => a.top - b.top)
  const rows: Bounds[][] = []
  for (const plan of plans) {
    const row = rows.at(-1)
    if (row && plan.top < row[0].bottom) row.push(plan)
    else rows.push([plan])
  }
  return rows.flatMap((row) => row.sort((a, b) => a.left - b.left))
}

/** The boxes around clusters that come near each other, each from its top left to its bottom right. */
function gathered(clusters: readonly Cluster[]): Cluster[] {
  const nearby = new Nearby(clusters)
  const seen = new Set<Cluster>()
  const boxes: Cluster[] = []
  for (const first of clusters) if (!seen.has(first)) boxes.push(clusterOf(reachedFrom(first, nearby, seen)))
  return boxes
}

function reachedFrom(first: Cluster, nearby: Nearby<Cluster>, seen: Set<Cluster>): Cluster[] {
  const members = [first]
  seen.add(first)
  for (const member of members) {
    for (const other of nearby.toSegment(member, APART_M)) {
      if (!seen.has(other)) members.push(other)
      seen.add(other)
    }
  }
  return members
}

function clusterOf(members: readonly Cluster[]): Cluster {
  const { left, top, right, bottom } = extentOf(members)
  return {
    from: [left, top],
    to: [right, bottom],
    lengthM: sum(members.map(({ lengthM }) => lengthM)),
    count: sum(members.map(({ count }) => count)),
  }
}

/** The parts inside a rectangle, by Liang and Barsky's method. */
export function clipToRegion<T extends Segment>(
  segments: readonly T[],
  { left, top, right, bottom }: Bounds,
): T[] {
  return segments.flatMap((segment) => {
    const { from, to } = segment
    let [enters, leaves] = [0, 1]
    for (const [axis, low, high] of [
      [0, left, right],
      [1, top, bottom],
    ]) {
      const delta = to[axis] - from[axis]
      if (delta === 0 && (from[axis] < low || from[axis] > high)) return []
      if (delta === 0) continue
      const [a, b] = [(low - from[axis]) / delta, (high - from[axis]) / delta]
      enters = Math.max(enters, Math.min(a, b))
      leaves = Math.min(leaves, Math.max(a, b))
    }
    const at = (t: number): Point => between(from, to, t)
    return enters < leaves ? [{ ...segment, from: at(enters), to: at(leaves) }] : []
  })
}

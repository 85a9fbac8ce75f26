/** Centre lines stop at the faces of the walls that they meet. This makes them meet. */
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import { Axis } from './axis'
import { MAX_MASONRY_M, MAX_SLIT_M } from './centres'
import { MAX_CURVE_SINE } from './faces'
import { Nearby } from './nearby'
import { endsOf, lengthOf, longestFirst, middleOf, type WallSegment } from './wall-segment'

/** Sine of 15°. Lines that are nearer parallel cross too far from where they end. */
const MIN_SINE = 0.26
const TOUCH_M = 0.001
/** What a hand misses by, in a drawing of single lines. */
const SLIP_M = 0.06
/** An end that misses another by less than this, sideways, is moved; otherwise a short wall links them. */
const MAX_SKEW_M = 0.05
const MAX_STUB_M = 0.21

export function joinCorners(segments: readonly WallSegment[]): WallSegment[] {
  const nearby = new Nearby(segments)
  const extended = segments.map((segment) => ({
    ...segment,
    from: cornerAt(segment, segment.to, segment.from, nearby),
    to: cornerAt(segment, segment.from, segment.to, nearby),
  }))
  return linked(extended.filter((segment) => lengthOf(segment) > TOUCH_M))
}

/** Whether another piece touches this end of one. */
export function isHeld(segment: WallSegment, end: Point, nearby: Nearby<WallSegment>): boolean {
  return nearby
    .toPoint(end, TOUCH_M)
    .some((other) => other !== segment && distanceToSegment(end, other.from, other.to) <= TOUCH_M)
}

/** Drops the ticks and nibs that mark a jamb, and whatever else is too small to stop a signal. */
export function withoutStubs(segments: readonly WallSegment[]): WallSegment[] {
  const nearby = new Nearby(segments)
  return segments.filter(
    (segment) =>
      segment.isCurved ||
      lengthOf(segment) > MAX_STUB_M ||
      endsOf(segment).every((end) => isHeld(segment, end, nearby)),
  )
}

/** How far a piece runs inside a wall that it meets at an angle, before it gets to the centre line. */
function depthM(segment: WallSegment, other: WallSegment, sine: number): number {
  return (other.thicknessM + segment.thicknessM * Math.sqrt(Math.max(0, 1 - sine ** 2))) / 2 / sine + SLIP_M
}

function reachM(segment: WallSegment, other: WallSegment, sine: number): number {
  return Math.max(depthM(segment, other, sine), segment.thicknessM + other.thicknessM > 0 ? MAX_SLIT_M : 0)
}

/** The nearest crossing with another piece's line that both can reach, or else the end as it is. */
function cornerAt(segment: WallSegment, start: Point, end: Point, nearby: Nearby<WallSegment>): Point {
  const axis = new Axis({ from: start, to: end })
  const others = nearby.toPoint(end, MAX_MASONRY_M)
  const carriesOn = (other: WallSegment): boolean =>
    axis.sine(other) < MAX_CURVE_SINE &&
    endsOf(other).some((point) => distance(point, end) <= SLIP_M) &&
    axis.along(middleOf(other)) > axis.length
  if (others.some(carriesOn)) return end
  let [corner, leastM] = [end, Infinity]
  for (const other of others) {
    const sine = axis.sine(other)
    if (sine < MIN_SINE) continue
    const along = axis.crossing(other)
    const growthM = along - axis.length
    const overshootM = Math.min(axis.length / 2, depthM(segment, other, sine))
    if (growthM < -overshootM || growthM > reachM(segment, other, sine)) continue
    const crossing = axis.at(along)
    const shortM = distanceToSegment(crossing, other.from, other.to)
    if (shortM > reachM(other, segment, sine) || Math.abs(growthM) + shortM >= leastM) continue
    corner = crossing
    leastM = Math.abs(growthM) + shortM
  }
  return corner
}

/** Closes what is still open: between the chords of a curve, and where a wall steps aside or thickens. */
function linked(segments: readonly WallSegment[]): WallSegment[] {
  const walls = longestFirst(segments).map((segment) => ({ ...segment }))
  const nearby = new Nearby(walls)
  const links: WallSegment[] = []
  const linkedEnds = new Set<Point>()
  for (const wall of walls.toReversed()) {
    for (const side of ['from', 'to'] as const) {
      const end = wall[side]
      if (linkedEnds.has(end) || lengthOf(wall) === 0) continue
      const others = nearby.toPoint(end, MAX_MASONRY_M).filter((other) => other !== wall)
      if (others.some(({ from, to }) => distanceToSegment(end, from, to) <= TOUCH_M)) continue
      const target = nearestEnd(wall, end, wall[side === 'to' ? 'from' : 'to'], others)
      if (!target) continue
      if (Math.abs(new Axis(wall).across(target)) <= MAX_SKEW_M) wall[side] = target
      else links.push({ ...wall, from: end, to: target })
      linkedEnds.add(target)
    }
  }
  return [...walls, ...links]
}

function nearestEnd(
  wall: WallSegment,
  end: Point,
  otherEnd: Point,
  others: readonly WallSegment[],
): Point | undefined {
  const axis = new Axis({ from: otherEnd, to: end })
  let nearest: Point | undefined
  for (const other of others) {
    // A stub that has crossed a wall is no gap in it.
    if (axis.sine(other) >= MIN_SINE && axis.crossing(other) < axis.length) continue
    const halvesM = (wall.thicknessM + other.thicknessM) / 2
    const withinM = halvesM > 0 ? Math.max(MAX_SLIT_M, halvesM + SLIP_M) : SLIP_M
    for (const point of endsOf(other)) {
      const apartM = distance(point, end)
      if (apartM > withinM || apartM >= distance(point, otherEnd)) continue
      if (!nearest || apartM < distance(nearest, end)) nearest = point
    }
  }
  return nearest
}

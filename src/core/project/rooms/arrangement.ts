/** Cuts segments wherever they meet, which makes a planar graph of them. */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Corners, lengthOf, SegmentIndex } from './nearby'
import { Ray } from './ray'

/** Well over the rounding error at the largest coordinates, and well under anything drawn. */
const SAME_M = 1e-6

export interface Arrangement {
  readonly points: readonly Point[]
  /** Per point, those that it is joined to, in clockwise order. */
  readonly joined: readonly (readonly number[])[]
}

export function buildArrangement(all: readonly Segment[]): Arrangement {
  const segments = all.filter(({ from, to }) => lengthOf(from, to) > SAME_M)
  const index = new SegmentIndex(segments)
  const corners = new Corners(SAME_M)
  const { points } = corners
  const rays = segments.map(({ from, to }) => new Ray(from, from, to))
  const lengthsM = segments.map(({ from, to }) => lengthOf(from, to))
  const stops = segments.map(({ from, to }) => [corners.numberOf(from), corners.numberOf(to)])

  const isInside = (segment: number, aheadM: number): boolean =>
    aheadM > SAME_M && aheadM < lengthsM[segment] - SAME_M

  /** Whether a corner is on a segment's line. If it is between the ends too, the segment is cut there. */
  function cutAt(segment: number, corner: number): boolean {
    if (Math.abs(rays[segment].asideM(points[corner])) > SAME_M) return false
    if (isInside(segment, rays[segment].aheadM(points[corner]))) stops[segment].push(corner)
    return true
  }

  function cutAtEndsOf(segment: number, other: number): boolean {
    const touchesFirst = cutAt(segment, stops[other][0])
    return cutAt(segment, stops[other][1]) || touchesFirst
  }

  function cutPair(a: number, b: number): void {
    const touches = cutAtEndsOf(a, b)
    if (cutAtEndsOf(b, a) || touches) return
    const crossingM = rays[a].crossingM(segments[b])
    if (!isInside(a, crossingM)) return
    const corner = corners.numberOf(rays[a].at(crossingM))
    stops[a].push(corner)
    stops[b].push(corner)
  }

  segments.forEach(({ from, to }, a) => {
    for (const b of index.near(from, to, SAME_M)) if (b > a) cutPair(a, b)
  })

  const joined = points.map((): number[] => [])
  stops.forEach((along, segment) => {
    const ray = rays[segment]
    if (along.length > 2) along.sort((a, b) => ray.aheadM(points[a]) - ray.aheadM(points[b]))
    for (let stop = 1; stop < along.length; stop++) {
      const a = along[stop - 1]
      const b = along[stop]
      if (a === b || joined[a].includes(b)) continue
      joined[a].push(b)
      joined[b].push(a)
    }
  })
  joined.forEach((others, corner) => {
    if (others.length > 2)
      others.sort((a, b) => bearing(points[corner], points[a]) - bearing(points[corner], points[b]))
  })
  return { points, joined }
}

function bearing(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0])
}

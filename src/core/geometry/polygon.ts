import type { Bounds } from './bounds'
import { between, type Point } from './point'

/** Corners in order; the last joins the first. */
export type Polygon = readonly Point[]

/** By the even-odd rule. Of two polygons that share an edge, one holds a point on it. */
export function polygonContains(polygon: Polygon, at: Point): boolean {
  const x = at[0]
  const y = at[1]
  let inside = false
  for (let i = 0, j = polygon.length - 1; i < polygon.length; j = i++) {
    const a = polygon[i]
    const b = polygon[j]
    if (a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1])) inside = !inside
  }
  return inside
}

export function polygonEdges(polygon: Polygon): [Point, Point][] {
  return polygon.map((corner, i) => [corner, polygon[(i + 1) % polygon.length]])
}

export function polygonAreaM2(polygon: Polygon): number {
  return Math.abs(polygonEdges(polygon).reduce((sum, [a, b]) => sum + a[0] * b[1] - b[0] * a[1], 0)) / 2
}

/** Sutherland and Hodgman's clipping, one side of the box at a time. */
export function clipPolygonToBox(ring: Polygon, { left, top, right, bottom }: Bounds): Polygon {
  const depths: ((point: Point) => number)[] = [
    ([x]) => x - left,
    ([x]) => right - x,
    ([, y]) => y - top,
    ([, y]) => bottom - y,
  ]
  return depths.reduce(
    (corners, depthOf) =>
      polygonEdges(corners).flatMap(([from, to]) => {
        const [a, b] = [depthOf(from), depthOf(to)]
        return [...(a >= 0 ? [from] : []), ...(a * b < 0 ? [between(from, to, a / (a - b))] : [])]
      }),
    ring,
  )
}

/** Clockwise, by Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Polygon {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])
  const turnsRight = (a: Point, b: Point, c: Point): boolean =>
    (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])
  return [sorted, sorted.toReversed()].flatMap((side) => {
    const chain: Point[] = []
    for (const point of side) {
      while (chain.length > 1 && !turnsRight(chain[chain.length - 2], chain[chain.length - 1], point))
        chain.pop()
      chain.push(point)
    }
    return chain.slice(0, -1)
  })
}

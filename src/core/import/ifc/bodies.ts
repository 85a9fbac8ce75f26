/** A solid as a plan shows it: its cut at a height, its outline, and the line along its middle. */
import { between, distance, distanceToSegment, type Point } from '../../geometry/point'
import { type Polygon, polygonAreaM2 } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { Axis } from '../walls-from-lines/axis'
import type { Body } from './model'

const TOUCH_M = 0.001
/** Sines of 10° and 1°. */
const [UPRIGHT_SINE, PARALLEL_SINE] = [0.17, 0.017]
/** A face with less than this share of the largest one's area is a ledge or a recess, and not a wall's side. */
const SIDE_SHARE = 0.3

export function cutAt({ triangles }: Body, z: number): Segment[] {
  return triangles.flatMap((corners) => {
    const ends = corners.flatMap((a, i): Point[] => {
      const b = corners[(i + 1) % 3]
      // Always from below, so that two triangles cut their common edge at the very same point.
      const [low, high] = a[2] < b[2] ? [a, b] : [b, a]
      if (!(low[2] <= z && z < high[2])) return []
      return [between([low[0], low[1]], [high[0], high[1]], (z - low[2]) / (high[2] - low[2]))]
    })
    return ends.length === 2 && distance(ends[0], ends[1]) > 1e-9 ? [{ from: ends[0], to: ends[1] }] : []
  })
}

/** The largest ring of a cut, without the corners that lie on a straight side. */
export function outlineAt(body: Body, z: number): Polygon | undefined {
  const key = ([x, y]: Point): string => `${Math.round(x / TOUCH_M)} ${Math.round(y / TOUCH_M)}`
  const sides = cutAt(body, z).filter(({ from, to }) => key(from) !== key(to))
  const ends = sides.flatMap((side) => [
    { side, at: side.from, other: side.to },
    { side, at: side.to, other: side.from },
  ])
  const [endsAt, left] = [groupedBy(ends, ({ at }) => key(at)), new Set(sides)]
  const rings: Point[][] = []
  for (const first of left) {
    const ring = [first.to]
    left.delete(first)
    for (let next; (next = endsAt.get(key(ring[ring.length - 1]))?.find(({ side }) => left.has(side)));) {
      left.delete(next.side)
      ring.push(next.other)
    }
    const corners = ring.filter(
      (point, i) =>
        distanceToSegment(point, ring.at(i - 1) ?? point, ring[(i + 1) % ring.length]) > TOUCH_M / 10,
    )
    if (corners.length > 2 && key(ring[ring.length - 1]) === key(first.from)) rings.push(corners)
  }
  return rings.sort((a, b) => polygonAreaM2(b) - polygonAreaM2(a)).at(0)
}

/** A body taken as a straight wall. */
export interface Slab extends Segment {
  /** Between its main faces. */
  readonly thicknessM: number
  /** Of all of it, which is far more if it bends. */
  readonly widthM: number
}

/** Along its largest upright faces. Undefined if it has none. */
export function fitSlab(body: Body): Slab | undefined {
  const faces = uprightFaces(body)
  const areaOf = (some: readonly Face[]): number => sum(some.map(({ areaM2 }) => areaM2))
  const byDegree = groupedBy(faces, ({ from, to }) => {
    const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI
    return (Math.round(degrees) + 180) % 180
  })
  const main = [...byDegree.values()].sort((a, b) => areaOf(b) - areaOf(a)).at(0)
  if (!main) return undefined
  const axis = new Axis(main.reduce((a, b) => (b.areaM2 > a.areaM2 ? b : a)))
  const parallel = faces.filter((face) => axis.sine(face) < PARALLEL_SINE)
  const planes = [...groupedBy(parallel, ({ from }) => Math.round(100 * axis.across(from))).values()]
  const largestM2 = rangeOf(planes.map(areaOf))[1]
  const sides = planes.filter((plane) => areaOf(plane) >= SIDE_SHARE * largestM2)
  const [near, far] = rangeOf(sides.map(([{ from }]) => axis.across(from)))
  const [left, right] = rangeOf(pointsOf(body).map((point) => axis.across(point)))
  return {
    ...axis.part(...spanOf(body, axis), (near + far) / 2),
    thicknessM: far - near,
    widthM: right - left,
  }
}

/** The stretch of an axis that a body lies beside. */
export function spanOf(body: Body, axis: Axis): [start: number, end: number] {
  return rangeOf(pointsOf(body).map((point) => axis.along(point)))
}

type Face = Segment & { readonly areaM2: number }

function uprightFaces({ triangles }: Body): Face[] {
  return triangles.flatMap(([a, b, c]): Face[] => {
    const [u, v] = [b, c].map((corner) => corner.map((value, axis) => value - a[axis]))
    const [nx, ny, nz] = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
    const size = Math.hypot(nx, ny, nz)
    if (size < 1e-6 || Math.abs(nz) > UPRIGHT_SINE * size) return []
    return [{ from: [a[0], a[1]], to: [a[0] - ny / size, a[1] + nx / size], areaM2: size / 2 }]
  })
}

function pointsOf({ triangles }: Body): Point[] {
  return triangles.flatMap((corners) => corners.map(([x, y]): Point => [x, y]))
}

function rangeOf(values: readonly number[]): [least: number, most: number] {
  return [
    values.reduce((a, b) => Math.min(a, b), Infinity),
    values.reduce((a, b) => Math.max(a, b), -Infinity),
  ]
}

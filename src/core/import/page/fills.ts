import type { Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { segmentsOf } from './traces'
import type { PaintedPath } from './vector-page'

const keyOf = ([x, y]: Point): string => `${Math.round(x * 1000)} ${Math.round(y * 1000)}`

/** Plot drivers fill a shape with triangles. This gives the shape's own outline back. */
export function withTrianglesJoined(marks: readonly PaintedPath[]): PaintedPath[] {
  const isTriangle = ({ isFilled, points }: PaintedPath): boolean => isFilled && points.length === 3
  const inks = groupedBy(marks.filter(isTriangle), ({ colour, layer }) => `${colour} ${layer}`)
  return [
    ...marks.filter((mark) => !isTriangle(mark)),
    ...[...inks.values()].flatMap((triangles) =>
      outlinesOf(triangles).map((points) => ({ ...triangles[0], points })),
    ),
  ]
}

/** An edge that two triangles share is inside the shape. The others join up into rings. */
function outlinesOf(triangles: readonly PaintedPath[]): Point[][] {
  const edges = [
    ...groupedBy(triangles.flatMap(segmentsOf), ({ from, to }) =>
      [keyOf(from), keyOf(to)].sort().join(),
    ).values(),
  ]
    .filter((copies) => copies.length % 2 === 1)
    .map(([edge]) => edge)
  const unused = new Set(edges)
  const meeting = groupedBy(
    edges.flatMap((edge) => [
      { edge, here: edge.from, there: edge.to },
      { edge, here: edge.to, there: edge.from },
    ]),
    ({ here }) => keyOf(here),
  )
  const onwardFrom = (point: Point): Point | undefined => {
    const ways = meeting.get(keyOf(point)) ?? []
    for (let way = ways.pop(); way; way = ways.pop()) if (unused.delete(way.edge)) return way.there
    return undefined
  }
  const rings: Point[][] = []
  for (const { from } of unused) {
    const ring: Point[] = []
    for (let corner = onwardFrom(from); corner; corner = onwardFrom(corner)) ring.push(corner)
    if (ring.length > 2) rings.push(ring)
  }
  return rings
}

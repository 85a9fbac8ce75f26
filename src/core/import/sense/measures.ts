/** The figures by which a floor's walls are judged. */
import { type Bounds, boundsOf } from '../../geometry/bounds'
import { between, distance } from '../../geometry/point'
import { polygonAreaM2 } from '../../geometry/polygon'
import { findRooms } from '../../project/rooms/index'
import type { Wall } from '../../project/schema/index'
import { sum } from '../../util/statistics'

/** Along each side of the walls' bounds. */
const CELLS = 200

export interface Measures {
  readonly sidesM: readonly [short: number, long: number]
  readonly wallM: number
  readonly footprintM2: number
  readonly doorsM: readonly number[]
  readonly roomsM2: readonly number[]
}

/** Null without walls. */
export function measureWalls(walls: readonly Wall[]): Measures | null {
  const bounds = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
  if (!bounds) return null
  const [width, depth] = [bounds.right - bounds.left, bounds.bottom - bounds.top]
  const lengthOf = ({ from, to }: Wall): number => distance(from, to)
  return {
    sidesM: width < depth ? [width, depth] : [depth, width],
    wallM: sum(walls.map(lengthOf)),
    footprintM2: width * depth > 0 ? width * depth * builtShare(walls, bounds) : 0,
    doorsM: walls.filter(({ material }) => material === 'door').map(lengthOf),
    roomsM2: findRooms(walls).map(polygonAreaM2),
  }
}

/** The share of the bounds with a wall on three sides or four, which leaves out the notch of an L and the land between plans. */
function builtShare(walls: readonly Wall[], { left, top, right, bottom }: Bounds): number {
  const extents = (): { first: number; last: number }[] =>
    Array.from({ length: CELLS }, () => ({ first: Infinity, last: -Infinity }))
  const [rows, columns] = [extents(), extents()]
  const inCells = ([x, y]: Wall['from']): Wall['from'] => [
    ((CELLS - 1) * (x - left)) / (right - left),
    ((CELLS - 1) * (y - top)) / (bottom - top),
  ]
  for (const wall of walls) {
    const [from, to] = [inCells(wall.from), inCells(wall.to)]
    const steps = Math.ceil(distance(from, to)) + 1
    for (let step = 0; step <= steps; step++) {
      const [column, row] = between(from, to, step / steps).map((place) => Math.abs(Math.round(place)))
      rows[row] = { first: Math.min(rows[row].first, column), last: Math.max(rows[row].last, column) }
      columns[column] = {
        first: Math.min(columns[column].first, row),
        last: Math.max(columns[column].last, row),
      }
    }
  }
  const sidesAt = (place: number, { first, last }: (typeof rows)[number]): number =>
    Number(first <= place) + Number(place <= last)
  const built = rows.map(
    (own, row) => columns.filter((other, column) => sidesAt(column, own) + sidesAt(row, other) >= 3).length,
  )
  return sum(built) / CELLS ** 2
}

import { boundsOf } from '../../geometry/bounds'
import { cellCentre, gridOver } from '../../geometry/grid'
import type { Point } from '../../geometry/point'
import type { Floor, Room } from '../schema/index'
import { middlesOf, roomHolding } from './locate'

/** A thin room that runs askew has a box far larger than itself. */
const MAX_CELLS_PER_ROOM = 10_000

/** Places `pitchM` apart in a room, its middle among them. */
export function placesIn(floor: Floor, room: Room, pitchM: number): Point[] {
  const [bounds, middle] = [boundsOf(room.polygon), middlesOf(floor).get(room)?.at]
  if (!bounds || !middle) return []
  const [widthM, depthM] = [bounds.right - bounds.left, bounds.bottom - bounds.top]
  const cellM = Math.max(pitchM, Math.max(widthM, depthM) / Math.sqrt(MAX_CELLS_PER_ROOM))
  // The lattice passes through the room's middle, so it runs down the centre of a straight corridor.
  const startOf = (low: number, at: number): number => at - (Math.ceil((at - low) / cellM) + 0.5) * cellM
  const grid = gridOver(
    { ...bounds, left: startOf(bounds.left, middle[0]), top: startOf(bounds.top, middle[1]) },
    cellM,
  )
  return Array.from({ length: grid.rows * grid.columns }, (_, cell) =>
    cellCentre(grid, cell % grid.columns, Math.floor(cell / grid.columns)),
  ).filter((at) => roomHolding(floor, at) === room)
}

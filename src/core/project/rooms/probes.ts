/** Places where the signal is judged though nobody is there: in corridors, on stairs and in empty rooms. */
import { boundsOf } from '../../geometry/bounds'
import { cellCentre, gridOver } from '../../geometry/grid'
import type { Point } from '../../geometry/point'
import { sum } from '../../util/statistics'
import { demandPoints } from '../demand'
import type { Floor, Room } from '../schema/index'
import { ROOM_USES } from './kinds'
import { middlesOf, ownAreasM2, roomHolding } from './locate'

const PITCH_M = 3
/** A floor with more empty room than this many probes cover gets a wider pitch. */
const USUAL_MOST = 500
/** A thin room that runs askew has a box far larger than itself. */
const MAX_CELLS_PER_ROOM = 10_000

export interface Probe {
  readonly at: Point
  /** The floor that it stands for. */
  readonly areaM2: number
}

/** Each room that needs signal and holds no client gets at least one. */
export function probesOf(floor: Floor): Probe[] {
  if (!floor.rooms) return []
  const occupied = new Set(demandPoints(floor).map(({ at }) => roomHolding(floor, at)))
  const empty = [...ownAreasM2(floor)].filter(
    ([room, areaM2]) => ROOM_USES[room.kind].needsSignal && !occupied.has(room) && areaM2 > 0,
  )
  const pitchM = Math.max(PITCH_M, Math.sqrt(sum(empty.map(([, areaM2]) => areaM2)) / USUAL_MOST))
  return empty.flatMap(([room, areaM2]) => {
    const places = placesIn(floor, room, pitchM)
    return places.map((at) => ({ at, areaM2: areaM2 / places.length }))
  })
}

function placesIn(floor: Floor, room: Room, pitchM: number): Point[] {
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

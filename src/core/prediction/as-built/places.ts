/** The floor that people use, as places about a metre apart: wherever clients are painted, and every room that needs signal. */
import { boundsOf } from '../../geometry/bounds'
import { cellAt, cellCentre, gridOver } from '../../geometry/grid'
import type { Point } from '../../geometry/point'
import { densityCells } from '../../project/demand'
import { ROOM_USES } from '../../project/rooms/kinds'
import { middlesOf, ownAreasM2, roomHolding } from '../../project/rooms/locate'
import type { Floor, Room } from '../../project/schema/index'
import { sum } from '../../util/statistics'
import { M2_PER_WEIGHT } from '../site/demand'

const FINEST_PITCH_M = 0.7
/** A room is sampled in tiles of this many places each way. */
const PER_TILE = 3
/** A thin room that runs askew has a box far larger than itself. */
const MAX_TILES_ACROSS = 60

export interface Place {
  readonly at: Point
  readonly room: Room | undefined
  /** The floor that it stands for; none for a single client. */
  readonly areaM2: number
  /** Its clients, or those that its floor would hold in an office if that is more. */
  readonly weight: number
}

const needsSignal = (room: Room | undefined): boolean =>
  room !== undefined && ROOM_USES[room.kind].needsSignal

/** A large floor gets a wider pitch, to stay near `most` places. */
export function placesOn(floor: Floor, most: number): Place[] {
  const rooms = [...ownAreasM2(floor)].filter(([room, areaM2]) => needsSignal(room) && areaM2 > 0)
  const paintedM2 = densityCells(floor.density).length * (floor.density?.cellM ?? 0) ** 2
  const usedM2 = Math.max(paintedM2, sum(rooms.map(([, areaM2]) => areaM2)))
  const pitchM = Math.max(FINEST_PITCH_M, Math.sqrt(usedM2 / most))

  const places = [
    ...paintedPlaces(floor, pitchM),
    ...rooms.flatMap(([room]) => unpaintedPlaces(floor, room, pitchM)),
    ...(floor.terminals ?? []).map(({ at }) => ({ at, room: roomHolding(floor, at), areaM2: 0, weight: 1 })),
  ]
  const sampled = new Set(places.map(({ room }) => room))
  const tiny = rooms.flatMap(([room, areaM2]) => {
    const at = middlesOf(floor).get(room)?.at
    return at && !sampled.has(room) ? [{ at, room, areaM2, weight: areaM2 / M2_PER_WEIGHT }] : []
  })
  return [...places, ...tiny]
}

/** Where there are rooms, the part of a cell that juts into a shaft or out of the building is left out. */
function paintedPlaces(floor: Floor, pitchM: number): Place[] {
  const cellM = floor.density?.cellM ?? 0
  const across = Math.max(1, Math.round(cellM / pitchM))
  const areaM2 = (cellM / across) ** 2
  return densityCells(floor.density).flatMap(({ at: centre, count }) => {
    const home = roomHolding(floor, centre)
    const weight = Math.max(count / across ** 2, areaM2 / M2_PER_WEIGHT)
    return spreadOver(centre, cellM, across)
      .map((at) => ({ at, room: roomHolding(floor, at), areaM2, weight }))
      .filter(({ room }) => room === home || needsSignal(room))
  })
}

function unpaintedPlaces(floor: Floor, room: Room, pitchM: number): Place[] {
  const bounds = boundsOf(room.polygon)
  if (!bounds) return []
  const longestM = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top)
  const tiles = gridOver(bounds, Math.max(PER_TILE * pitchM, longestM / MAX_TILES_ACROSS))
  const areaM2 = (tiles.cellM / PER_TILE) ** 2
  return Array.from({ length: tiles.rows * tiles.columns }, (_, tile) =>
    cellCentre(tiles, tile % tiles.columns, Math.floor(tile / tiles.columns)),
  )
    .flatMap((centre) => spreadOver(centre, tiles.cellM, PER_TILE))
    .filter((at) => !isPainted(floor, at) && roomHolding(floor, at) === room)
    .map((at) => ({ at, room, areaM2, weight: areaM2 / M2_PER_WEIGHT }))
}

export function isPainted({ density }: Floor, at: Point): boolean {
  if (!density) return false
  const [column, row] = cellAt(density, at)
  return row >= 0 && column >= 0 && (density.rows.at(row)?.at(column) ?? 0) > 0
}

/** A lattice over a square, slightly turned so that no two points share an x or a y: a straight wall cannot hide between its rows. */
function spreadOver([x, y]: Point, sideM: number, across: number): Point[] {
  const offsetM = (coarse: number, fine: number): number =>
    sideM * ((coarse + (fine + 0.5) / across) / across - 0.5)
  return Array.from({ length: across ** 2 }, (_, index) => {
    const [i, j] = [index % across, Math.floor(index / across)]
    return [x + offsetM(i, j), y + offsetM(j, across - 1 - i)]
  })
}

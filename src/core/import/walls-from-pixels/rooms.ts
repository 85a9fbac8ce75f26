/** The best evidence that lines are walls is that they enclose rooms. */
import { type Polygon, polygonAreaM2 } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import { findRooms } from '../../project/rooms/index'
import { sum } from '../../util/statistics'
import { inkLength } from '../page/traces'

/** A toilet. What is smaller or narrower is a cupboard, a sign, or the space between two dimension lines. */
const [MIN_ROOM_M2, MIN_ROOM_WIDTH_M] = [1.5, 1]
/** A larger space counts for no more than a living room, since a frame or a site's fence encloses one too. */
const FULL_ROOM_M2 = 30

export function roomsWithin(walls: readonly Segment[]): Polygon[] {
  return findRooms(walls.map(({ from, to }) => ({ id: '', from, to, material: '' }))).filter((points) => {
    const areaM2 = polygonAreaM2(points)
    return (
      areaM2 >= MIN_ROOM_M2 &&
      (3 * areaM2) / inkLength([{ points, isClosed: true }]) >= 0.9 * MIN_ROOM_WIDTH_M
    )
  })
}

/** The sum of the rooms' sides in metres, so that several rooms weigh more than one box round them all. */
export function weighRooms(rooms: readonly Polygon[]): number {
  return sum(rooms.map((room) => Math.sqrt(Math.min(FULL_ROOM_M2, polygonAreaM2(room)))))
}

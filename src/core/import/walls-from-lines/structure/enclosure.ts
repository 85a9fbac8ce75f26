/** How well some walls do what walls are for: enclosing rooms of sensible size. */
import { distance } from '../../../geometry/point'
import { type Polygon, polygonAreaM2, polygonEdges } from '../../../geometry/polygon'
import { findRooms } from '../../../project/rooms/index'
import { sum } from '../../../util/statistics'
import { endsOf, middleOf, totalLength, type WallSegment } from '../wall-segment'
import { continues, type Network, touches, withOpeningsClosed } from './network'
import { Outline } from './outline'

/** Walls with less enclosure than this leave most of their rooms open, so others must be missing. */
export const ENCLOSING = 0.7
const MAX_COORDINATE_M = 1e8
/** From a toilet to a sports hall. */
const ROOM_M2 = { min: 1.2, max: 1500 }
/** Twice a room's area over its perimeter: the width of a long corridor, or half that of a square room. */
const MIN_WIDTH_M = 0.55
const MARGIN_M = 0.5
/** Dimensions lie within some metres of the building, or a share of its length. */
const REACH = { metres: 3, share: 0.1 }

const perimeterM = (room: Polygon): number => sum(polygonEdges(room).map(([from, to]) => distance(from, to)))

/**
 * The rooms' perimeters over the walls' length. A single room has 1, and a floor of many rooms nearly 2, since each
 * partition bounds two. Furniture, ducts and half a building's walls have far less.
 */
export function measureEnclosure(walls: readonly WallSegment[], rooms = findSensibleRooms(walls)): number {
  return sum(rooms.map(perimeterM)) / (totalLength(walls) || 1)
}

/** Those that `mayGo` and dangle beyond all the rooms of a building that is well enclosed: dimensions, leaders and gates. */
export function findDangling(
  walls: readonly WallSegment[],
  network: Network,
  mayGo: (wall: WallSegment) => boolean,
): WallSegment[] {
  const isAllHeld = network.withoutLoose(walls, mayGo).size === walls.length
  const isOnOthers = (part: readonly WallSegment[]): boolean =>
    part.some((wall) => network.heldEnds(wall, (landing) => touches(landing) && !mayGo(landing.on)) > 0)
  if (isAllHeld && network.components(walls.filter(mayGo), touches).every(isOnOthers)) return []
  const rooms = findSensibleRooms(walls, Infinity)
  if (measureEnclosure(walls, rooms) < ENCLOSING) return []
  const building = new Outline(rooms.flatMap(polygonEdges).map(([from, to]) => ({ from, to })))
  const outside = new Set(walls.filter((wall) => mayGo(wall) && !building.holds(middleOf(wall), MARGIN_M)))
  const standing = network.withoutLoose(walls, (wall) => outside.has(wall))
  // Figures and ticks make small loops, which hold themselves up.
  const adrift = network
    .components([...standing], touches)
    .filter((part) => part.every((one) => outside.has(one)))
  // What reaches far is a wing or a hall with a gap in its outer wall.
  const reachM = Math.max(REACH.metres, REACH.share * building.longM)
  return network
    .components([...walls.filter((wall) => !standing.has(wall)), ...adrift.flat()], continues)
    .filter((part) => part.flatMap(endsOf).every((end) => building.holds(end, reachM)))
    .flat()
}

export function findSensibleRooms(walls: readonly WallSegment[], maxM2 = ROOM_M2.max): Polygon[] {
  // A damaged file's lines may lie where no floor can, and numbers are too coarse to find rooms by.
  if (walls.flatMap(endsOf).some(([x, y]) => Math.abs(x) + Math.abs(y) > MAX_COORDINATE_M)) return []
  const closed = withOpeningsClosed(walls).map(({ from, to }) => ({ id: '', material: '', from, to }))
  return findRooms(closed).filter((room) => {
    const areaM2 = polygonAreaM2(room)
    return areaM2 >= ROOM_M2.min && areaM2 <= maxM2 && 2 * areaM2 >= MIN_WIDTH_M * perimeterM(room)
  })
}

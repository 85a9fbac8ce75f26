/** Which room a place is in, and where a room's middle is. Rooms have no holes, so the smallest one holds. */
import Flatbush from 'flatbush'
import { boundsOf } from '../../geometry/bounds'
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import { type Polygon, polygonAreaM2, polygonContains, polygonEdges } from '../../geometry/polygon'
import type { Floor, Room } from '../schema/index'

interface Outlined {
  readonly polygon: Polygon
}

/** Where a room's name goes, and how wide and deep the room is there. */
export interface Middle {
  readonly at: Point
  readonly widthM: number
  readonly depthM: number
}

/** The heights at which a room is searched for its middle: a little off the round shares, where walls tend to be. */
const SCANS = [0.501, 0.376, 0.626, 0.251, 0.751, 0.126, 0.876, 0.041, 0.961]

const NO_ROOMS: readonly Room[] = []
const locators = new WeakMap<readonly Outlined[], (at: Point) => Outlined[]>()
const middles = new WeakMap<readonly Room[], ReadonlyMap<Room, Middle>>()

/** Those that hold a place, the smallest first. */
export function holdersOf<T extends Outlined>(all: readonly T[], at: Point): T[] {
  if (all.length === 0) return []
  let locate = locators.get(all)
  if (!locate) locators.set(all, (locate = locatorFor(all)))
  return locate(at) as T[]
}

function locatorFor(all: readonly Outlined[]): (at: Point) => Outlined[] {
  const areasM2 = all.map(({ polygon }) => polygonAreaM2(polygon))
  const index = new Flatbush(all.length)
  for (const { polygon } of all) {
    const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf(polygon) ?? {}
    index.add(left, top, right, bottom)
  }
  index.finish()
  return (at) =>
    index
      .search(at[0], at[1], at[0], at[1], (found) => polygonContains(all[found].polygon, at))
      .sort((a, b) => areasM2[a] - areasM2[b] || a - b)
      .map((found) => all[found])
}

export function roomHolding({ rooms = NO_ROOMS }: Pick<Floor, 'rooms'>, at: Point): Room | undefined {
  return holdersOf(rooms, at).at(0)
}

/** Each is outside the rooms that stand in its own. A room without an inside has none. */
export function middlesOf({ rooms = NO_ROOMS }: Pick<Floor, 'rooms'>): ReadonlyMap<Room, Middle> {
  let found = middles.get(rooms)
  if (found) return found
  found = new Map(
    rooms.flatMap((room) => {
      const places = roomiestPlaces(room.polygon)
      const at = places.find((place) => roomHolding({ rooms }, place) === room) ?? places.at(0)
      if (!at) return []
      const [widthM, depthM] = [0, 1].map((axis) => clearSpanM(room.polygon, at, axis))
      return [[room, { at, widthM, depthM }] as const]
    }),
  )
  middles.set(rooms, found)
  return found
}

/** Each room's area, less that of the rooms that stand in it. */
export function ownAreasM2({ rooms = NO_ROOMS }: Pick<Floor, 'rooms'>): Map<Room, number> {
  const areas = new Map(rooms.map((room) => [room, polygonAreaM2(room.polygon)]))
  for (const [room, { at }] of middlesOf({ rooms })) {
    const holders = holdersOf(rooms, at)
    const around = holders.at(holders.indexOf(room) + 1)
    if (around) areas.set(around, Math.max(0, (areas.get(around) ?? 0) - polygonAreaM2(room.polygon)))
  }
  return areas
}

/** Places inside a polygon: those furthest from its sides first, and among equals the most central. */
export function roomiestPlaces(polygon: Polygon): Point[] {
  const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf(polygon) ?? {}
  const centre: Point = [(left + right) / 2, (top + bottom) / 2]
  const edges = polygonEdges(polygon)
  return SCANS.flatMap((share) => {
    const y = top + share * (bottom - top)
    const xs = crossingsOf(polygon, y, 0)
    return xs.flatMap((x, i) =>
      i % 2 ? [] : [0.5, 0.2, 0.8].map((t): Point => [x + t * (xs[i + 1] - x), y]),
    )
  })
    .map((at) => {
      const clearM = edges.reduce((least, [a, b]) => Math.min(least, distanceToSegment(at, a, b)), Infinity)
      return { at, merit: clearM - 0.02 * distance(at, centre) }
    })
    .sort((a, b) => b.merit - a.merit)
    .map(({ at }) => at)
}

/** Where the sides cross a line along `axis`, in rising order. */
function crossingsOf(polygon: Polygon, across: number, axis: number): number[] {
  const crossings: number[] = []
  polygon.forEach((a, i) => {
    const b = polygon[(i + 1) % polygon.length]
    if (a[1 - axis] > across !== b[1 - axis] > across)
      crossings.push(a[axis] + ((across - a[1 - axis]) * (b[axis] - a[axis])) / (b[1 - axis] - a[1 - axis]))
  })
  return crossings.sort((a, b) => a - b)
}

function clearSpanM(polygon: Polygon, at: Point, axis: number): number {
  const crossings = crossingsOf(polygon, at[1 - axis], axis)
  return 2 * crossings.reduce((least, crossing) => Math.min(least, Math.abs(crossing - at[axis])), Infinity)
}

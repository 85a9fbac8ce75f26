/**
 * With a limit on clients per radio, a crowd can be shared out from odd places: by two access points in one classroom,
 * from its outer wall, or from the corridor. That may save an access point, and no installer would do it. Searches do not move to such
 * spots, and a first cover takes them only if nothing else will do. The user's own spots are never awkward.
 */
import { boundsContain, boundsOf } from '../geometry/bounds'
import { distance, plus, type Point } from '../geometry/point'
import { isAsked } from '../prediction/capacity/criteria'
import type { Site } from '../prediction/site/site'
import { roomHolding } from '../project/rooms/locate'
import type { Floor, Room } from '../project/schema/index'
import { groupedBy } from '../util/groups'
import { sum } from '../util/statistics'

const OUTER_WALL_M = 2
/** Further apart than this, two access points in a room are there for its size. */
const SAME_PLACE_M = 10

/** Whether a spot is awkward, given which others are filled. */
export type IsAwkward = (spot: number, isFilled: (other: number) => boolean) => boolean

export function awkwardSpotsOf({ project, spots, free, demand, scopes }: Site): IsAwkward {
  const limit = Math.min(...scopes.map(({ requirements }) => requirements.maxClientsPerRadio ?? Infinity))
  if (limit === Infinity) return () => false
  // Devices are located best from all round them.
  const likesWalls = scopes.some(({ requirements }) => isAsked(requirements, 'nthSignal'))
  const unfit = new Set<number>()
  const rivals = new Map<number, number[]>()
  for (const floor of project.floors) {
    const clientsIn = new Map<Room | undefined, number>()
    demand.positions.forEach(([x, y], group) => {
      if (demand.floorIds[group] !== floor.id) return
      const room = roomHolding(floor, [x, y])
      clientsIn.set(room, (clientsIn.get(room) ?? 0) + demand.count[group])
    })
    const inClass = sum([...clientsIn].map(([room, clients]) => (room?.kind === 'classroom' ? clients : 0)))
    const isSchool = inClass > sum([...clientsIn.values()]) / 2
    const atOf = (spot: number): Point => spots[spot].item.at
    const suggested = free.filter((spot) => spots[spot].floorId === floor.id && isSuggested(spots[spot].item))
    for (const [room, own] of groupedBy(suggested, (spot) => roomHolding(floor, atOf(spot)))) {
      if (!room) continue
      if (isSchool && room.kind === 'corridor') for (const spot of own) unfit.add(spot)
      const outer = likesWalls ? [] : own.filter((spot) => isNearOuterWall(floor, atOf(spot), OUTER_WALL_M))
      if (outer.length < own.length) for (const spot of outer) unfit.add(spot)
      if ((clientsIn.get(room) ?? 0) > limit) continue
      for (const spot of own)
        rivals.set(
          spot,
          own.filter((other) => other !== spot && distance(atOf(spot), atOf(other)) < SAME_PLACE_M),
        )
    }
  }
  return (spot, isFilled) => unfit.has(spot) || (rivals.get(spot)?.some(isFilled) ?? false)
}

export const isSuggested = (item: Site['spots'][number]['item']): boolean =>
  'suggested' in item && item.suggested === true

/** Without rooms, the walls' extent stands for the building's outline. */
export function isNearOuterWall(floor: Floor, at: Point, metres: number): boolean {
  const extent = floor.rooms?.length ? null : boundsOf(floor.walls.flatMap(({ from, to }) => [from, to]))
  const isOutside = (place: Point): boolean =>
    floor.rooms?.length
      ? (roomHolding(floor, place)?.kind ?? 'outdoors') === 'outdoors'
      : !!extent && !boundsContain(extent, place)
  return Array.from({ length: 8 }, (_, eighth) => (eighth * Math.PI) / 4).some((angle) =>
    isOutside(plus(at, [metres * Math.cos(angle), metres * Math.sin(angle)])),
  )
}

/** Steering is stored by place, so it survives edits to other clients, and lapses for one that has moved. */
import { distance } from '../../geometry/point'
import type { AccessPoint } from '../../project/schema/index'
import type { Demand } from './site'

const SAME_PLACE_M = 0.001

export function steeredGroups(
  { positions, floorIds }: Demand,
  { steered }: AccessPoint,
): number[] | undefined {
  return steered?.flatMap(({ floor, at }) =>
    positions.flatMap(([x, y], group) =>
      floorIds[group] === floor && distance(at, [x, y]) < SAME_PLACE_M ? [group] : [],
    ),
  )
}

/** All the groups at one place are steered together. */
export function steeredPlaces(
  { positions, floorIds }: Demand,
  groups: readonly number[] = [],
): AccessPoint['steered'] {
  const places = groups.map((group) => ({
    floor: floorIds[group],
    at: [positions[group][0], positions[group][1]] as const,
  }))
  return places.length > 0
    ? [...new Map(places.map((place) => [JSON.stringify(place), place])).values()]
    : undefined
}

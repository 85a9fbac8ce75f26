/** Which walls are the building's, and which are a title, a legend or a logo beside it. */
import { type Bounds, boundsContain, padded } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { without } from '../page/traces'
import { endsOf, extentOf, lengthOf, middleOf, totalLength } from '../walls-from-lines/wall-segment'
import { MAX_DOUBLE_DOOR_M } from './ahead'
import { componentsOf } from './contacts'
import type { DetectedWall } from './reading'
import { roomsWithin } from './rooms'
import { quantileByLength } from './strip'

const MIN_ROOMS = 3
/** Letters and logos have no stroke that is both so long and so slender. */
const [MIN_WALL_M, MIN_SLENDERNESS] = [2, 8]
/** Walls of one kind measure within this share of one another, and a kind makes up this share of a building. */
const [SAME_WIDTH, MIN_KIND] = [0.15, 0.05]

type Network = readonly DetectedWall[]

/** A building is a network of walls that has rooms, or a room with a door. What stands within one is kept too. */
export function withinBuildings(
  walls: readonly DetectedWall[],
  names: readonly Point[] = [],
): DetectedWall[] {
  const networks = componentsOf(walls)
  const walled = networks.filter((network) =>
    network.some((wall) => lengthOf(wall) >= Math.max(MIN_WALL_M, MIN_SLENDERNESS * wall.widthM)),
  )
  const buildings = new Set(
    walled.filter((network) => roomsWithin(network).length >= (hasDoor(network) ? 1 : MIN_ROOMS)),
  )
  const built = [...buildings].flat()
  const core = extentOf(built)
  // An open plan, or one that is cut off, has too few rooms to go by.
  const isOpen = totalLength(built) <= totalLength(walled.filter((network) => !isBox(network)).flat()) / 3
  // A cellar or a garage may be one closed room.
  const isNamed = (network: Network): boolean =>
    isBox(network) && names.some((at) => !boundsContain(core, at) && boundsContain(extentOf(network), at))
  const wings = walled.filter(
    (network) =>
      isOpen ||
      buildings.has(network) ||
      reaches(network, core) ||
      (isNamed(network) && isBuiltLike(built, network)) ||
      (!isBox(network) &&
        isBuiltLike(built, network) &&
        reaches(network, padded(core, 2 * MAX_DOUBLE_DOOR_M))),
  )
  const site = extentOf(wings.flat())
  const isColumn = (network: Network): boolean => network.some(({ kind }) => kind === 'thick')
  const scraps = without(networks, walled).filter((network) =>
    reaches(network, padded(site, isColumn(network) || isBuiltLike(built, network) ? MAX_DOUBLE_DOOR_M : 0)),
  )
  return [...wings, ...scraps].flat()
}

function hasDoor(network: Network): boolean {
  return network.some(({ kind }) => kind === 'doorway')
}

function reaches(network: Network, box: Bounds): boolean {
  return network.some((wall) => [...endsOf(wall), middleOf(wall)].some((at) => boundsContain(box, at)))
}

/** It is closed all round, with no way in. */
function isBox(network: Network): boolean {
  return (
    !hasDoor(network) &&
    [...groupedBy(network.flatMap(endsOf), String).values()].every(({ length }) => length > 1)
  )
}

function isBuiltLike(building: Network, network: Network): boolean {
  const usualM = quantileByLength(network, 0.5, ({ widthM }) => widthM)
  const alike = building.filter(({ widthM }) => Math.abs(widthM - usualM) <= SAME_WIDTH * usualM)
  return totalLength(alike) >= MIN_KIND * totalLength(building)
}

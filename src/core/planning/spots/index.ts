/** Suggests where access points may go, from a floor's rooms and corridors. See docs/models/planner.md. */
import { distance, distanceToSegment, type Point, toMillimetre } from '../../geometry/point'
import { polygonContains } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import { areaAt, demandPoints } from '../../project/demand'
import { adjacentFloor } from '../../project/floors'
import { encloses } from '../../project/rooms/index'
import { SegmentIndex } from '../../project/rooms/nearby'
import type { Floor, Project } from '../../project/schema/index'
import { isRuledOut } from '../../wifi/mounting'
import { type Interior, findInterior } from './interior'
import { latticeOver, type Place } from './lattice'
import { centreOf } from './raster'

const MAX_SPOTS = 400
const PITCH_M = 4
export const WALL_CLEARANCE_M = 0.4
/** More room than this makes a place no better. */
const AMPLE_ROOM_M = 1.5
/** A suggestion this near a spot that the floor already has would add nothing. */
const SAME_SPOT_M = 1.5
/** Clients outdoors are left to indoor spots this near: about the range of −67 dBm through an outer wall. */
const OUTDOOR_REACH_M = 15

/** New spots for one of the project's floors, row by row. */
export function suggestSpots(project: Project, floor: Floor): Point[] {
  const walls = floor.walls.filter(encloses)
  const demand = demandPoints(floor)
    .map(({ at }) => at)
    .filter((at) => !areaAt(floor, at)?.excluded)
  const interior = findInterior(walls, demand, floor)
  const rooms = interior ? placesByRoom(interior) : []
  const outdoors = demand.filter((at) => !interior?.isIndoors(at))
  // With most clients outside them, the walls are not the building's outline.
  const reachM = outdoors.length > demand.length / 2 ? 0 : OUTDOOR_REACH_M
  const isAllowed = mountingRule(project, floor, walls)

  function spotsAt(pitchM: number): Point[] {
    const indoors = rooms.flatMap((places) => latticeOver(places, pitchM, isAllowed))
    const stranded = outdoors.filter((at) => indoors.every((spot) => distance(spot, at) > reachM))
    return [...indoors, ...latticeOver(stranded.flatMap(placesAround), pitchM, isAllowed)]
  }

  const areaM2 = rooms.reduce((sum, places) => sum + places.length, 0) * (interior?.grid.cellM ?? 0) ** 2
  let pitchM = Math.max(PITCH_M, Math.sqrt(areaM2 / MAX_SPOTS))
  let spots = spotsAt(pitchM)
  // Each room keeps a spot however wide the pitch, so on a floor of very many the smallest go without.
  while (spots.length > Math.max(MAX_SPOTS, 1.25 * rooms.length)) {
    pitchM *= Math.max(1.15, Math.sqrt(spots.length / MAX_SPOTS))
    spots = spotsAt(pitchM)
  }
  return spots
    .slice(0, MAX_SPOTS)
    .filter((at) => floor.candidates.every((spot) => distance(spot.at, at) >= SAME_SPOT_M))
    .map(toMillimetre)
    .sort((a, b) => a[1] - b[1] || a[0] - b[0])
}

function placesByRoom({ grid, clearanceM, rooms }: Interior): Place[][] {
  return rooms.map((cells) =>
    cells.map((cell) => ({ at: centreOf(grid, cell), roomM: Math.min(AMPLE_ROOM_M, clearanceM[cell]) })),
  )
}

/** A client may stand against a wall, where no spot can. */
function placesAround([x, y]: Point): Place[] {
  const steps = [0, -2 * WALL_CLEARANCE_M, 2 * WALL_CLEARANCE_M]
  return steps.flatMap((dx) => steps.map((dy): Place => ({ at: [x + dx, y + dy], roomM: 0 })))
}

/** An access point needs a ceiling, some room, and a place that is neither left out nor ruled out. */
function mountingRule(project: Project, floor: Floor, walls: readonly Segment[]): (at: Point) => boolean {
  const openings = adjacentFloor(project, floor, 1)?.openings ?? []
  const index = new SegmentIndex(walls)
  return (at) =>
    !openings.some(({ polygon }) => polygonContains(polygon, at)) &&
    !areaAt(floor, at)?.excluded &&
    !isRuledOut(floor, { at, suggested: true }) &&
    index
      .near(at, at, WALL_CLEARANCE_M)
      .every((wall) => distanceToSegment(at, walls[wall].from, walls[wall].to) >= WALL_CLEARANCE_M)
}

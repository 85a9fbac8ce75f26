/** Guesses how many people a floor's rooms hold, and where they are. */
import { boundsOf } from '../../geometry/bounds'
import { cellCentre, gridOver } from '../../geometry/grid'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { areaAt, densityCells } from '../demand'
import { demandCellM, scaleDensity } from '../density'
import { type Density, type Floor, RANGES, type Room } from '../schema/index'
import { ROOM_USES } from './kinds'
import { ownAreasM2, roomHolding } from './locate'
import { readSense } from './senses'

const HOME_PEOPLE_PER_M2 = 1 / 30
const WAREHOUSE_PEOPLE_PER_M2 = 1 / 100
/** A roomy classroom holds no more than this, until it is a lecture hall. */
const CLASS_SIZE = 30
/** A floor is a dwelling if bedrooms and living rooms are this share of it, or if it is this small and no office. */
const DWELLING = { share: 0.25, areaM2: 200, workRooms: 2 }
/** More people than this on one floor come of a wrong scale. */
export const MAX_GUESS = 20_000
/** A larger floor gets larger cells, since planning takes time in proportion to them. */
export const MAX_DEMAND_POINTS = 2000

const senseOf = ({ name = '' }: Room): string | undefined => readSense(name)

export function isDwelling(floor: Floor): boolean {
  const lived = [...ownAreasM2(floor)].filter(([{ kind }]) => ROOM_USES[kind].peoplePerM2 > 0)
  const named = (sense: string): typeof lived => lived.filter(([room]) => senseOf(room) === sense)
  const [allM2, homeM2] = [lived, named('home')].map((rooms) => sum(rooms.map(([, areaM2]) => areaM2)))
  if (homeM2 >= DWELLING.share * allM2) return true
  return (
    allM2 <= DWELLING.areaM2 &&
    lived.every(([{ kind }]) => kind === 'work') &&
    named('work').length <= DWELLING.workRooms
  )
}

/** Not rounded. */
function guessHeadCounts(floor: Floor): Map<Room, number> {
  const workPerM2 = isDwelling(floor) ? HOME_PEOPLE_PER_M2 : ROOM_USES.work.peoplePerM2
  function countIn(room: Room, areaM2: number): number {
    if (room.kind === 'work')
      return areaM2 * (senseOf(room) === 'store' ? WAREHOUSE_PEOPLE_PER_M2 : workPerM2)
    const full = areaM2 * ROOM_USES[room.kind].peoplePerM2
    return room.kind === 'classroom'
      ? Math.min(full, Math.max(CLASS_SIZE, areaM2 * ROOM_USES.meeting.peoplePerM2))
      : full
  }
  return new Map([...ownAreasM2(floor)].map(([room, areaM2]) => [room, countIn(room, areaM2)]))
}

/**
 * A grid of about `points` cells at most, with `people` or else a guessed number, shared out by the rooms' kinds and
 * areas. Undefined if no room is for people.
 */
export function spreadByRooms(
  floor: Floor,
  people?: number,
  points = MAX_DEMAND_POINTS,
): Density | undefined {
  const counts = guessHeadCounts(floor)
  const polygons = [...counts].filter(([, count]) => count > 0).map(([{ polygon }]) => polygon)
  const bounds = boundsOf(polygons.flat())
  if (!bounds) return undefined
  const grid = gridOver(bounds, demandCellM(bounds, polygons, points))
  if (grid.cellM > RANGES.cellM.max) return undefined

  const cells = Array.from({ length: grid.rows }, (_, row) =>
    Array.from({ length: grid.columns }, (_, column) => {
      const at = cellCentre(grid, column, row)
      return areaAt(floor, at)?.excluded ? undefined : roomHolding(floor, at)
    }),
  )
  const shares = new Map(
    [...groupedBy(cells.flat(), (room) => room)].map(([room, own]) => [
      room,
      ((room && counts.get(room)) ?? 0) / own.length,
    ]),
  )
  // Rooms that hold no cell's centre hand their people to the rest.
  const placed = sum(cells.flat().map((room) => shares.get(room) ?? 0))
  if (placed === 0) return undefined
  const total = people ?? Math.min(MAX_GUESS, Math.max(1, Math.round(sum([...counts.values()]))))
  const rows = cells.map((row) => row.map((room) => shares.get(room) ?? 0))
  const guessed = people === undefined ? 'count' : 'places'
  return scaleDensity({ origin: grid.origin, cellM: grid.cellM, rows, guessed }, total / placed)
}

/** After its rooms have changed, a floor whose people are still a guess gets a new guess. A number that was given stays. */
export function withPeopleRespread(floor: Floor): Floor {
  const { density, rooms } = floor
  if (!density?.guessed || !rooms) return floor
  const given =
    density.guessed === 'places' ? sum(densityCells(density).map(({ count }) => count)) : undefined
  return { ...floor, density: spreadByRooms(floor, given) ?? density }
}

/** The share of the floor that can be expected to have the signal once the plan is built. */
import type { Point } from '../../geometry/point'
import { ROOM_USES } from '../../project/rooms/kinds'
import { groupedBy } from '../../util/groups'
import type { Transmitter } from '../capacity/association'
import { CRITERIA } from '../capacity/criteria'
import { type Check, SHARE_TOLERANCE } from '../capacity/requirements'
import type { Site } from '../site/site'
import { darkShareOf, isJudged, requiredShareOf, weakShareOf } from './allowance'
import { lowShareOf } from './range'
import { Tally } from './tally'

/** A room, or where none is drawn a square of 5 m. */
export interface RoomCoverage {
  readonly floorId: string
  /** Both are null for a square. A room without a name goes by its kind. */
  readonly id: string | null
  readonly name: string | null
  /** Its least sure place. */
  readonly at: Point
  readonly minRssiDbm: number
  readonly share: number
  /** Whether it has less than the coverage that is required of the floor as a whole. */
  readonly isShort: boolean
  /** Whether people stay there, and it has so little that they would notice. */
  readonly isWeak: boolean
  /** Whether it has so little that the requirement is missed. */
  readonly isDark: boolean
}

export interface BuiltCoverage {
  /** The mean over the ways in which the building may turn out. */
  readonly share: number
  /** Nine times in ten, the share is at least this. */
  readonly lowShare: number
  /** Every room that is judged, and the squares that fall short, the weakest first. */
  readonly rooms: readonly RoomCoverage[]
}

/** Null if nothing is judged as built. */
export function tallyOf(site: Site, transmitters: readonly Transmitter[]): Tally | null {
  const built = site.asBuilt()
  if (!built) return null
  const own = transmitters.filter(({ isNeighbour }) => !isNeighbour)
  const reaches = [...groupedBy(own, ({ spot }) => spot)].map(([spot, onSpot]) =>
    built.reachOf(
      spot,
      onSpot.map(({ radio }) => radio),
    ),
  )
  return new Tally(built.samples, reaches)
}

export function coverageOf(tally: Tally): BuiltCoverage {
  const { parts, zones } = tally.samples
  const missed = tally.missedInParts().reduce((sum, inPart) => sum + inPart, 0)
  return {
    share: Math.max(0, 1 - missed / parts.reduce((sum, part) => sum + part.weight, 0)),
    lowShare: lowShareOf(tally),
    rooms: zoneCoverages(tally)
      .filter(({ id, isShort }, zone) => isJudged(zones[zone]) && (id !== null || isShort))
      .sort(weakestFirst),
  }
}

/** A check for each part of the floor that has its own requirements. */
export function checkAsBuilt(tally: Tally | null): Check[] {
  if (!tally) return []
  const { parts, zones } = tally.samples
  const all = zoneCoverages(tally)
  const missed = tally.missedInParts()
  return parts.map((part, index) => {
    const own = all.filter((_, zone) => zones[zone].part === index).sort(weakestFirst)
    const darkRooms = own.filter(({ isDark }) => isDark)
    const { floorId, at } = darkRooms.at(0) ?? own[0]
    const [share, requiredShare] = [Math.max(0, 1 - missed[index] / part.weight), requiredShareOf(part)]
    return {
      area: part.area,
      ...(part.bands && { bands: part.bands }),
      criterion: 'signal',
      asks: CRITERIA.signal.ask(part.minRssiDbm),
      threshold: part.minRssiDbm,
      requiredShare,
      share,
      failing: missed[index],
      met: share >= requiredShare - SHARE_TOLERANCE && darkRooms.length === 0,
      worst: { floorId, at, value: null },
      asBuilt: { darkShare: darkShareOf(part), darkRooms },
    }
  })
}

const weakestFirst = (a: RoomCoverage, b: RoomCoverage): number => a.share - b.share

function zoneCoverages({ samples, light, heavy, missedInZone }: Tally): RoomCoverage[] {
  const { parts, zones, positions, weight } = samples
  const chanceAt = (sample: number): number => (light[sample] + heavy[sample]) / weight[sample]
  const leastSure = new Int32Array(zones.length).fill(-1)
  samples.zone.forEach((zone, sample) => {
    if (leastSure[zone] < 0 || chanceAt(sample) > chanceAt(leastSure[zone])) leastSure[zone] = sample
  })
  return zones.map((zone, index) => {
    const { floorId, room, part } = zone
    const share = Math.max(0, 1 - missedInZone[index] / zone.weight)
    const [x, y] = positions[leastSure[index]]
    return {
      floorId,
      id: room?.id ?? null,
      name: room ? room.name || ROOM_USES[room.kind].name : null,
      at: [x, y],
      minRssiDbm: parts[part].minRssiDbm,
      share,
      isShort: share < requiredShareOf(parts[part]),
      isWeak: share < weakShareOf(zone, parts[part]) - SHARE_TOLERANCE,
      isDark: isJudged(zone) && share < darkShareOf(parts[part]) - SHARE_TOLERANCE,
    }
  })
}

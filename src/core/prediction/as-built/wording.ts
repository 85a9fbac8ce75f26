/** Coverage as built in words, the same in the window, the report and on the command line. */
import { formatPlace } from '../../project/length'
import type { Project } from '../../project/schema/index'
import { formatNumber, formatShare, listOf } from '../../util/text'
import type { Check } from '../capacity/requirements'
import type { BuiltCoverage, RoomCoverage } from './coverage'
import { doubtOf, MOUNTING_M } from './doubt'

const MOST_NAMED = 3

/** For example "98.2%; at least 97% nine times in ten". */
export function formatRange({ share, lowShare }: BuiltCoverage): string {
  return `${formatShare(share)}; at least ${formatShare(lowShare)} nine times in ten`
}

/** A square goes by its place, and a room without a name by its kind and its place. */
export function nameRoom({ floors, units }: Project, { id, name, at, floorId }: RoomCoverage): string {
  const floor = floors.find((one) => one.id === floorId)
  const own = floor?.rooms?.find((room) => room.id === id)?.name
  const on = floors.length > 1 ? ` on ${floor?.name ?? ''}` : ''
  return `${own || `${name ?? 'The floor'} at ${formatPlace(at, units)}`}${on}`
}

function listRooms(project: Project, rooms: readonly RoomCoverage[]): string {
  const named = rooms
    .slice(0, MOST_NAMED)
    .map((room) => `${nameRoom(project, room)} (${formatShare(room.share)})`)
  return listOf(rooms.length > MOST_NAMED ? [...named, `${rooms.length - MOST_NAMED} more`] : named)
}

/** The range, and the rooms that fall furthest short. Dark rooms come first, and are named with the miss instead. */
export function describeCoverage(project: Project, coverage: BuiltCoverage): string[] {
  const short = coverage.rooms.filter(({ isShort, name }) => isShort && name !== null)
  const namesRooms = short.length > 0 && !coverage.rooms.some(({ isDark }) => isDark)
  return [
    `Coverage as built: ${formatRange(coverage)}.`,
    ...(namesRooms ? [`The least sure rooms: ${listRooms(project, short)}.`] : []),
  ]
}

/** What follows the name of a requirement that is missed as built. */
export function describeShortfall(project: Project, { share, asBuilt }: Check): string {
  const dark = asBuilt?.darkRooms.length
    ? ` Dark, with under ${formatShare(asBuilt.darkShare)}: ${listRooms(project, asBuilt.darkRooms)}.`
    : ''
  return `expected on ${formatShare(share)}.${dark}`
}

export function describeDoubt(project: Project): string {
  const { shadowDb, buildingSpread } = doubtOf(project)
  return (
    `Coverage as built allows for mounting up to ${formatNumber(100 * MOUNTING_M)} cm off the spot, wall losses that are all off by ` +
    `${formatShare(buildingSpread)} and differ from wall to wall, and ${formatNumber(shadowDb, 1)} dB of shadowing.`
  )
}

/** The profile that a new project starts with. */
import { boundsOf } from '../../geometry/bounds'
import { ROOM_USES } from '../../project/rooms/kinds'
import { ownAreasM2 } from '../../project/rooms/locate'
import { isDwelling } from '../../project/rooms/people'
import { readSense } from '../../project/rooms/senses'
import type { Floor, Project, Room } from '../../project/schema/index'
import { sum } from '../../util/statistics'
import type { ProfileId } from './index'

/** A larger dwelling is a hotel or a block of flats, through which people roam as through an office. */
const HOME = { mostM2: 800, mostUndividedM2: 200 }
/** Of the rooms that people stay in. A school has halls and staff rooms too. */
const CLASSROOM_SHARE = 0.3
const WAREHOUSE = { share: 0.5, leastM2: 300 }

export function guessProfile({ floors }: Project): ProfileId {
  const areaM2 = (includes: (room: Room, floor: Floor) => boolean): number =>
    sum(
      floors.flatMap((floor) => [...ownAreasM2(floor)].map(([room, m2]) => (includes(room, floor) ? m2 : 0))),
    )
  const indoorsM2 = areaM2(({ kind }) => kind !== 'outdoors')
  if (indoorsM2 === 0) {
    const extentM2 = sum(floors.map(walledExtentM2))
    return extentM2 > 0 && extentM2 <= HOME.mostUndividedM2 ? 'home' : 'office'
  }

  const storesM2 = areaM2(({ kind, name = '' }) => kind === 'store' || readSense(name) === 'store')
  if (storesM2 >= Math.max(WAREHOUSE.leastM2, WAREHOUSE.share * indoorsM2)) return 'warehouse'
  const livedM2 = areaM2(isLivedIn)
  if (areaM2(({ kind }) => kind === 'classroom') > CLASSROOM_SHARE * livedM2) return 'classroom'
  const dwellings = new Set(floors.filter(isDwelling))
  const homeM2 = areaM2((room, floor) => isLivedIn(room) && dwellings.has(floor))
  return homeM2 > livedM2 / 2 && indoorsM2 <= HOME.mostM2 ? 'home' : 'office'
}

const isLivedIn = ({ kind }: Room): boolean => ROOM_USES[kind].peoplePerM2 > 0

function walledExtentM2({ walls }: Floor): number {
  const {
    left = 0,
    top = 0,
    right = 0,
    bottom = 0,
  } = boundsOf(walls.flatMap(({ from, to }) => [from, to])) ?? {}
  return (right - left) * (bottom - top)
}

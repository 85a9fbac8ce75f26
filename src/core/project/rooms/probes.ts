/** Places where the signal is judged though nobody is there: in corridors, on stairs and in empty rooms. */
import type { Point } from '../../geometry/point'
import { sum } from '../../util/statistics'
import { demandPoints } from '../demand'
import type { Floor } from '../schema/index'
import { ROOM_USES } from './kinds'
import { placesIn } from './lattice'
import { ownAreasM2, roomHolding } from './locate'

const PITCH_M = 3
/** A floor with more empty room than this many probes cover gets a wider pitch. */
const USUAL_MOST = 500

export interface Probe {
  readonly at: Point
  /** The floor that it stands for. */
  readonly areaM2: number
}

/** Each room that needs signal and holds no client gets at least one. */
export function probesOf(floor: Floor): Probe[] {
  if (!floor.rooms) return []
  const occupied = new Set(demandPoints(floor).map(({ at }) => roomHolding(floor, at)))
  const empty = [...ownAreasM2(floor)].filter(
    ([room, areaM2]) => ROOM_USES[room.kind].needsSignal && !occupied.has(room) && areaM2 > 0,
  )
  const pitchM = Math.max(PITCH_M, Math.sqrt(sum(empty.map(([, areaM2]) => areaM2)) / USUAL_MOST))
  return empty.flatMap(([room, areaM2]) => {
    const places = placesIn(floor, room, pitchM)
    return places.map((at) => ({ at, areaM2: areaM2 / places.length }))
  })
}

/** What each kind of room means for a plan. docs/reference/rooms.md gives the figures' sources. */
import type { RoomKind } from '../schema/index'

export interface RoomUse {
  readonly name: string
  /** At a busy time, in a place of work. */
  readonly peoplePerM2: number
  /** Whether the signal is judged there, even if nobody sits there. */
  readonly needsSignal: boolean
  /** Whether Plenum may put an access point there of its own accord. */
  readonly takesAps: boolean
}

export const ROOM_USES: Readonly<Record<RoomKind, RoomUse>> = {
  work: { name: 'Work or living space', peoplePerM2: 1 / 10, needsSignal: true, takesAps: true },
  classroom: { name: 'Classroom', peoplePerM2: 1 / 2.5, needsSignal: true, takesAps: true },
  meeting: { name: 'Meeting room', peoplePerM2: 1 / 4, needsSignal: true, takesAps: true },
  corridor: { name: 'Corridor', peoplePerM2: 0, needsSignal: true, takesAps: true },
  toilet: { name: 'Toilet or bathroom', peoplePerM2: 0, needsSignal: true, takesAps: false },
  store: { name: 'Store', peoplePerM2: 0, needsSignal: false, takesAps: false },
  stair: { name: 'Stair', peoplePerM2: 0, needsSignal: true, takesAps: false },
  shaft: { name: 'Lift or shaft', peoplePerM2: 0, needsSignal: false, takesAps: false },
  garage: { name: 'Garage', peoplePerM2: 0, needsSignal: false, takesAps: true },
  outdoors: { name: 'Outdoors', peoplePerM2: 0, needsSignal: false, takesAps: false },
}

/** What a kind means for a plan, in two sentences. */
export function describeUse(kind: RoomKind): string {
  const { needsSignal, takesAps } = ROOM_USES[kind]
  return `${needsSignal ? 'It needs signal.' : 'It needs signal only if you put people there.'} ${
    takesAps ? 'An access point may go there.' : 'No access point goes there, unless you add a spot.'
  }`
}

import { roomHolding } from '../../../project/rooms/locate'
import type { RoomKind } from '../../../project/schema/index'
import { type Evidence, type Finding, inRoom, placeOf } from './finding'

/** Stores, stairs and outdoors may be meant. These are hardly ever. */
const UNFIT: Partial<Record<RoomKind, string>> = {
  toilet: 'Tiles, mirrors and damp are bad for it, and nobody wants it there',
  shaft: 'It cannot be reached there, and little signal gets out',
}

export function badMountings({ aps }: Evidence): Finding[] {
  return [...aps.values()].flatMap((ap): Finding[] => {
    const kind = roomHolding(ap.floor, ap.ap.at)?.kind
    const reason = kind && UNFIT[kind]
    if (!reason) return []
    const place = placeOf(ap)
    const title = `${ap.name} is${inRoom(place.room)}`
    return [
      {
        severity: 'warning',
        kind: 'mounting',
        title,
        detail: `${reason}; move it to a room next door.`,
        ...place,
      },
    ]
  })
}

/** Changes to a floor's rooms. People who are still a guess follow them. */
import { editItems, patched } from '../edits'
import type { Floor, Room, RoomKind } from '../schema/index'
import { guessRoomKind } from './guess-kind'
import { withPeopleRespread } from './people'
import { readSense } from './senses'

function editRooms(floor: Floor, chosen: readonly Room[], change: (room: Room) => Room): Floor {
  const ids = new Set(chosen.map(({ id }) => id))
  const edited = editItems(floor, 'rooms', (all) =>
    all.map((room) => (ids.has(room.id) ? change(room) : room)),
  )
  return edited === floor ? floor : withPeopleRespread(edited)
}

export function withRoomKind(floor: Floor, chosen: readonly Room[], kind: RoomKind): Floor {
  return editRooms(floor, chosen, (room) => (room.kind === kind ? room : { ...room, kind }))
}

/** A name that says what a room is changes its kind too, unless that was chosen against the guess. */
export function withRoomName(floor: Floor, chosen: readonly Room[], name: string | undefined): Floor {
  const isTelling = ![undefined, 'room'].includes(readSense(name ?? ''))
  return editRooms(floor, chosen, (room) => {
    const follows = isTelling && room.kind === guessRoomKind(room.name, room.polygon)
    return patched(room, { name, kind: follows ? guessRoomKind(name, room.polygon) : room.kind })
  })
}

/** For a floor that has been scaled: kinds that were guessed at the old size are guessed again. */
export function withRoomsResized({ rooms = [] }: Floor, scaled: Floor): Floor {
  const guessed = rooms.filter(({ name, kind, polygon }) => kind === guessRoomKind(name, polygon))
  const reguess = (room: Room): Room => ({ ...room, kind: guessRoomKind(room.name, room.polygon) })
  return guessed.length > 0 ? editRooms(scaled, guessed, reguess) : withPeopleRespread(scaled)
}

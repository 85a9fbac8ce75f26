import { ROOM_USES } from '../../project/rooms/kinds'
import type { Project } from '../../project/schema/index'
import { countOf, formatNumber } from '../../util/text'

export function describeRooms({ floors }: Project): string[] {
  const rooms = floors.flatMap((floor) => floor.rooms ?? [])
  if (rooms.length === 0) return []
  const named = rooms.filter(({ name }) => name).length
  const barred = rooms.filter(({ kind }) => !ROOM_USES[kind].takesAps).length
  const found = `Found ${countOf(rooms.length, 'room')}`
  return [
    (named === 0
      ? `${found}, and no names, so their kinds go by size and shape alone. Mark the toilets and stairs.`
      : named === rooms.length
        ? `${found}, and guessed their kinds from their names.`
        : `${found}. Guessed the kinds of ${formatNumber(named)} from their names, and of the rest from their size and shape.`) +
      (barred > 0 ? ` No access point will go into ${formatNumber(barred)} of them.` : ''),
  ]
}

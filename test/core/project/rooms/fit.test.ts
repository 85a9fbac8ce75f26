import { expect, test } from 'vitest'
import { fitRooms } from '#core/project/rooms/fit'

const corners = (sideM) => [
  [0, 0],
  [sideM, 0],
  [sideM, sideM],
  [0, sideM],
]
const square = (sideM) =>
  corners(sideM).map((from, i, all) => ({ id: `w${i}`, from, to: all[(i + 1) % 4], material: 'brick' }))

test.each([
  ['a toilet keeps its name', 4, { name: 'W.C' }, 'W.C', 'toilet'],
  ['a hall does not take the name of a toilet that opens on it', 20, { name: 'W.C' }, undefined, 'work'],
  ['a warehouse keeps its name', 20, { name: 'STORE' }, 'STORE', 'work'],
  ['a name stays where the kind is known', 20, { name: 'W.C', kind: 'work' }, 'W.C', 'work'],
])('%s', (_, sideM, seed, name, kind) => {
  const rooms = fitRooms(square(sideM), [{ at: [1, 1], ...seed }])
  expect(rooms.map((room) => [room.name, room.kind])).toEqual([[name, kind]])
})

import { expect, test } from 'vitest'
import { readyToPlan } from '#core/import/ready'
import { scheduleTable } from '#core/output/export/tables'
import { layOutRoomNames } from '#core/output/drawing/room-names'
import { boxAround, overlap, roomFor } from '#core/output/drawing/shapes'
import { viewportAt } from '#core/output/drawing/viewport'
import { buildSchedule } from '#core/output/installation/schedule'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { missesIn } from '#core/prediction/capacity/verdict'
import { planningSite } from '#core/prediction/site/compile'
import { clientCount } from '#core/project/demand'
import { addItems, editFloor } from '#core/project/edits'
import { withRoomKind, withRoomName } from '#core/project/rooms/edits'
import { refitRooms } from '#core/project/rooms/fit'
import { headCount, withHeadCount } from '#core/project/rooms/head-count'
import { roomHolding } from '#core/project/rooms/locate'
import { scaleFloor } from '#core/project/scale'
import { openEditor } from '../../../support/editor'
import { aps, radio } from '../../../support/projects'
import { house } from '../../../support/rooms'

const ready = (people?) => readyToPlan(house(), { people }).project
const named = (floor, name) => floor.rooms.find((room) => room.name === name)
const withKind = (project, name, kind) =>
  editFloor(project, 'f1', (floor) => withRoomKind(floor, [named(floor, name)], kind))
const withAp = (project, at) =>
  editFloor(project, 'f1', (floor) => ({ ...floor, accessPoints: aps([at, radio(36, '5')]) }))

function usableRooms(project) {
  const { free, spots } = planningSite(project)
  return new Set(free.map((spot) => roomHolding(project.floors[0], spots[spot].item.at)?.name))
}

test('access points keep out of the bath and off the deck, and follow a change of kind', () => {
  expect(usableRooms(ready())).toEqual(new Set(['MASTER BEDROOM', 'Bedroom 2', 'HALL', 'LIVING', 'KITCHEN']))
  expect(usableRooms(withKind(ready(), 'KITCHEN', 'store'))).not.toContain('KITCHEN')
  expect(usableRooms(withKind(ready(), 'BATH', 'work'))).toContain('BATH')
  expect(usableRooms(addItems(ready(), 'f1', 'candidates', [{ at: [7.5, 2] }]))).toContain('BATH')
})

test('guessed people follow a change of kind; a given number stays, and so do head counts', () => {
  const peopleIn = ({ floors: [floor] }, name) => headCount(floor, named(floor, name).polygon)
  const given = withKind(ready(12), 'KITCHEN', 'store')
  expect([clientCount(given.floors[0]), peopleIn(given, 'KITCHEN')]).toEqual([expect.closeTo(12), 0])
  const counted = editFloor(ready(), 'f1', (floor) =>
    withHeadCount(floor, named(floor, 'KITCHEN').polygon, 7),
  )
  expect(peopleIn(withKind(counted, 'KITCHEN', 'store'), 'KITCHEN')).toBeCloseTo(7)
})

test('an empty bath is judged, a shaft is not, and neither changes what the clients get', () => {
  const steel = { id: 'steel', name: 'Steel', lossDb: { '2.4': 90, '5': 90, '6': 90 } }
  const cage = [
    [
      [7, 1],
      [8, 1],
    ],
    [
      [8, 1],
      [8, 3],
    ],
    [
      [8, 3],
      [7, 3],
    ],
    [
      [7, 3],
      [7, 1],
    ],
  ]
  const open = withAp({ ...ready(), requirements: { minRssiDbm: -80, coverage: 0.98 } }, [7.5, 5])
  const caged = addItems(
    {
      ...open,
      materials: [...open.materials, steel],
      propagation: { model: 'log-distance', exponent: 2, cornerLossDb: null },
    },
    'f1',
    'walls',
    cage.map(([from, to]) => ({ from, to, material: 'steel' })),
  )
  expect(evaluate(open).meetsRequirements).toBe(true)
  expect(missesIn(caged, evaluate(caged))).toEqual([
    expect.stringMatching(/empty rooms.* 12 m² below.* in BATH/),
  ])
  expect(evaluate(withKind(caged, 'BATH', 'shaft')).meetsRequirements).toBe(true)
  const roomless = editFloor(caged, 'f1', (floor) => ({ ...floor, rooms: undefined }))
  expect({ ...evaluate(caged), checks: [], findings: [], verdict: 'meets', meetsRequirements: true }).toEqual(
    {
      ...evaluate(roomless),
      checks: [],
    },
  )
})

test('a new name brings its kind, unless the kind was chosen', () => {
  const renamed = ({ floors: [floor] }) =>
    named(withRoomName(floor, [named(floor, 'KITCHEN')], 'WC'), 'WC').kind
  expect([renamed(house()), renamed(withKind(house(), 'KITCHEN', 'garage'))]).toEqual(['toilet', 'garage'])
})

test('found again after a wall is added, rooms keep their names and kinds', () => {
  const edited = addItems(withKind(house(), 'HALL', 'stair'), 'f1', 'walls', [
    { from: [14, 0], to: [14, 4], material: 'drywall' },
  ])
  const kindsOf = ({ floors }) => floors[0].rooms.map(({ name, kind }) => `${name} ${kind}`).sort()
  expect(kindsOf(refitRooms(edited, edited.floors[0]))).toEqual(
    [...kindsOf(edited), 'undefined store'].sort(),
  )
})

test('rooms and their guessed people follow a new scale', () => {
  const floor = scaleFloor(ready().floors[0], 2)
  expect([roomHolding(floor, [15, 4])?.name, clientCount(floor)]).toEqual([
    'BATH',
    expect.closeTo(Math.round((4 * 108) / 30)),
  ])
})

test('a click selects a room, Shift adds more, and a box then adds only rooms', () => {
  const editor = openEditor(house()).click(3, 3)
  const names = () =>
    editor.state.selection.map(({ id }) => editor.floor.rooms.find((room) => room.id === id)?.name)
  expect(names()).toEqual(['MASTER BEDROOM'])
  editor.click(7.5, 3, { shift: true }).drag([1, 7], [14, 11], { shift: true })
  expect(names()).toEqual(['MASTER BEDROOM', 'BATH', 'LIVING', 'KITCHEN'])
  editor.click(7.5, 3, { shift: true })
  expect(names()).not.toContain('BATH')
})

test('the schedule gives each access point’s room, and a name moves out from under a marker', () => {
  const project = withAp(house(), [3, 2])
  expect(JSON.stringify(scheduleTable(buildSchedule(project), 'm'))).toContain('MASTER BEDROOM')
  const viewport = viewportAt([7.5, 5], 20, 500, 300)
  const marker = boxAround(viewport.toPage([3, 2]), 14)
  const names = layOutRoomNames(project.floors[0], viewport, {
    sizes: [6],
    measure: roomFor,
    taken: [marker],
  })
  expect(names).toHaveLength(7)
  expect(names.filter(({ box }) => overlap(box, marker))).toEqual([])
})

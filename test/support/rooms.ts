import { withNamedRooms } from '#core/import/rooms/index'
import { newFloor, newProject } from '#core/project/create'
import { walls } from './projects'

/** Each list of x and y in turn is a run of walls. */
export const runs = (...lists) =>
  lists.flatMap((list) =>
    Array.from({ length: list.length / 2 - 1 }, (_, i) => [
      list.slice(2 * i, 2 * i + 2),
      list.slice(2 * i + 2, 2 * i + 4),
    ]),
  )
export const box = (left, top, right, bottom) => [
  left,
  top,
  right,
  top,
  right,
  bottom,
  left,
  bottom,
  left,
  top,
]
export const label = (text, x, y, height = 0.2) => ({ text, at: [x, y], height, rotation: 0 })

export function drawn(ends, labels = [], { strokes = [], more = [] } = {}) {
  const floor = { ...newFloor('f1', 'Ground', 0), walls: [...walls('drywall', ...ends), ...more] }
  return withNamedRooms({ ...newProject(), floors: [floor] }, { origins: [[0, 0]], labels, strokes }).project
}

/** 15 m by 10 m: three rooms above a hall, an open plan below it, and a deck without walls. */
export const HOUSE = {
  ends: runs(box(0, 0, 15, 10), [0, 4, 15, 4], [6, 0, 6, 4], [9, 0, 9, 4], [0, 6, 15, 6]),
  labels: [
    label('MASTER', 3, 1.8),
    label('BEDROOM', 3, 2.1),
    label(`19'8" x 13'1"`, 3, 2.4, 0.15),
    label('BATH', 7.5, 2),
    label('2668', 7.5, 3.8, 0.15),
    label('Bedroom 2\n24.0 m²', 12, 2),
    label('HALL', 7, 5),
    label('LIVING', 3, 8),
    label('KITCHEN', 12, 8),
    label('PROVIDE 20 MIN. DOOR\nTO GARAGE', 8, 9),
    label('DECK', 17, 8),
  ],
}

export const house = () => drawn(HOUSE.ends, HOUSE.labels)

/** The same as a DXF file in metres, with a table in the living room. */
export function houseDxf() {
  const line = (layer, [[x1, y1], [x2, y2]]) => [0, 'LINE', 8, layer, 10, x1, 20, -y1, 11, x2, 21, -y2]
  const entities = [
    ...HOUSE.ends.flatMap((ends) => line('Walls', ends)),
    ...runs(box(5, 7, 6, 8)).flatMap((ends) => line('Furniture', ends)),
    ...HOUSE.labels.flatMap(({ text, at: [x, y], height }) => [
      0,
      'MTEXT',
      8,
      'Text',
      10,
      x,
      20,
      -y,
      40,
      height,
      71,
      5,
      1,
      text.replace('\n', '\\P'),
    ]),
  ]
  const header = [0, 'SECTION', 2, 'HEADER', 9, '$INSUNITS', 70, 6, 0, 'ENDSEC']
  return Buffer.from(
    [...header, 0, 'SECTION', 2, 'ENTITIES', ...entities, 0, 'ENDSEC', 0, 'EOF', ''].join('\n'),
  )
}

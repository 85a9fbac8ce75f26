import { expect, test } from 'vitest'
import { splitIntoSegments } from '#core/import/walls-from-lines/stroke'
import { box, lengthOf, office } from '../walls-from-lines/buildings'
import { block, dxf, insert, polylines, read } from './files'

const lower = office({ widths: [4, 6, 5], depths: [5, 4], hasOpenings: true })
const upper = office({ widths: [4, 6], depths: [5, 4], hasOpenings: true })
const drawn = (strokes, ...tags) => polylines(strokes, 0.001).map((entity) => [...entity, ...tags])
const readMm = (parts, options?) => read(dxf({ units: 4, ...parts }), options)
const floorsOf = ({ project }) =>
  project.floors.map(({ elevationM, walls }) => [elevationM, Math.round(lengthOf(walls))])
const [lowerM, upperM] = [lower, upper].map(({ centres }) => Math.round(lengthOf(centres)))
const stacked = [...drawn(lower.strokes), ...drawn(upper.strokes, 38, 3200)]

/** Upright faces between two heights, and the outlines of their tops. */
const faces = (strokes, bottom, top) => [
  ...strokes
    .flatMap(splitIntoSegments)
    .map(({ from, to, group }) => [
      ...[0, '3DFACE', 8, group],
      ...[from, to, to, from].flatMap(([x, y], i) => [
        10 + i,
        1000 * x,
        20 + i,
        -1000 * y,
        30 + i,
        i < 2 ? bottom : top,
      ]),
    ]),
  ...drawn(strokes, 38, top),
]
const wallsOf = ({ strokes }) => strokes.filter(({ group }) => group === 'A-WALL')

test.each([
  ['polylines', { entities: stacked }],
  [
    'blocks',
    {
      blocks: [block('Upper', [0, 0], ...drawn(upper.strokes, 38, 200))],
      entities: [...drawn(lower.strokes), insert('0', 'Upper', [0, 0], 30, 3000)],
    },
  ],
  [
    'heights above sea level',
    { entities: [...drawn(lower.strokes, 38, 412_000), ...drawn(upper.strokes, 38, 415_200)] },
  ],
])('storeys at different heights become floors: %s', (_, parts) => {
  expect(floorsOf(readMm(parts))).toEqual([
    [0, lowerM],
    [3.2, upperM],
  ])
})

test('the tops of walls are no storey', () => {
  const [below, above] = [lower, upper].map((plan) =>
    Math.round(lengthOf(readMm({ entities: drawn(wallsOf(plan)) }).walls)),
  )
  const entities = [...faces(wallsOf(lower), 0, 3000), ...faces(wallsOf(upper), 3000, 6000)]
  expect(floorsOf(readMm({ entities }))).toEqual([
    [0, below],
    [3, above],
  ])
})

test('the floors stay where they were drawn, and are cut to a region together', () => {
  const rightOf = ({ project }) =>
    project.floors.map(({ walls }) => Math.round(Math.max(...walls.map(({ to }) => to[0]))))
  expect(rightOf(readMm({ entities: stacked }))).toEqual([15, 10])
  const region = { left: 4, top: 0, right: 15, bottom: 9 }
  expect(rightOf(readMm({ entities: stacked }, { region }))).toEqual([11, 6])
})

test.each([
  ['a third of its lines', drawn(lower.strokes).map((entity, i) => [...entity, 38, i % 3 === 0 ? 3000 : 0])],
  ['its lines all over the place', drawn(lower.strokes).map((entity, i) => [...entity, 38, 777 * i])],
  ['its ceiling', [...drawn(lower.strokes), ...drawn([box('A-CLNG', 0, 0, 15, 9)], 38, 2700)]],
])('a plan with %s at other heights stays one floor', (_, entities) => {
  expect(floorsOf(readMm({ entities }))).toEqual([[0, lowerM]])
})

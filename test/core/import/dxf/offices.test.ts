/** One building, drawn with the habits of different offices. */
import { describe, expect, test } from 'vitest'
import { box, lengthOf, line, mapped, office, turnedBy } from '../walls-from-lines/buildings'
import { block, dxf, insert, polylines, read } from './files'

const rooms = { widths: [4, 6, 5], depths: [5, 4] }
const { strokes, centres } = office({ ...rooms, hasOpenings: true })
const on = (group, some) => some.map((stroke) => ({ ...stroke, group }))
const inMm = (some) => polylines(some, 0.001)
const readMm = (parts, options?) => read(dxf({ units: 4, ...parts }), options)
const lengthsOf = ({ choices }) =>
  Object.fromEntries(choices.groups.map(({ name, lengthM }) => [name, Math.round(lengthM)]))

const border = box('A-WALL', -5, -4, 24.7, 17)
const titleBlock = [box('A-WALL', 16, 14, 24.7, 17), line('A-WALL', [16, 15.5], [24.7, 15.5])]
const desks = [1, 5.5, 11.5].flatMap((x) => [1.5, 6].map((y) => box('0', x, y, x + 1.6, y + 0.8)))
const treads = Array.from({ length: 8 }, (_, i) => line('0', [7.6 + 0.28 * i, 6], [7.6 + 0.28 * i, 7.2]))
const grid = inMm([line('A-WALL', [2, -3], [2, 12])])
const lineTypes = [[2, 'Center', 49, 12, 49, -3]]

test.each([
  [
    'a border on the wall layer, all turned',
    { entities: inMm(mapped([...strokes, border], turnedBy(30, [5e5, 5e6]))) },
    /Frame and title block/,
  ],
  [
    'a frame, furniture and stairs on layer 0 with it',
    { entities: inMm(on('0', [...strokes, border, ...titleBlock, ...desks, ...treads])) },
    /Frame and title block.*Furniture.*Hatching and stairs/,
  ],
  ['a dashed line', { lineTypes, entities: [...inMm(strokes), [...grid[0], 6, 'CENTER']] }, /Dashed lines/],
  [
    'a dashed layer',
    {
      lineTypes,
      layers: [[2, 'Old walls', 6, 'Center']],
      entities: inMm([...strokes, box('Old walls', -1, -1, 16, 10)]),
    },
    /Old walls/,
  ],
  [
    'a scrap beside it',
    { entities: inMm([...strokes, line('A-WALL', [80, 0], [81, 0])]) },
    /Dimensions and grid lines/,
  ],
  [
    'a line to far away',
    { entities: inMm([...strokes, line('A-WALL', [0, 0], [-3000, 4000])]) },
    /Dimensions and grid lines/,
  ],
  [
    'walls that are only hatches',
    {
      entities: inMm([
        ...strokes.map((one) => (one.group === 'A-WALL' ? { ...one, group: 'Hatch' } : one)),
        ...desks,
      ]),
    },
    /"0"/,
  ],
])('a plan with %s gives its walls alone', (_, parts, leftOut) => {
  const result = readMm(parts)
  expect(lengthOf(result.walls)).toBeCloseTo(lengthOf(centres), 0)
  expect(result.leftOut.join(' ')).toMatch(leftOut)
})

test.each([
  ['single', 0],
  ['outline', 0.3],
  ['outline', 0.5],
])('the outer wall of a hall with a free core is no frame: %s, %d m thick', (style, outerM) => {
  const faces = [-outerM / 2, outerM / 2].map((by) => box('A-WALL', by, by, 30 - by, 20 - by))
  const core = mapped(office({ ...rooms, style }).strokes, turnedBy(0, [7, 5]))
  const { walls } = readMm({ entities: inMm([...faces, ...core]) }, { units: 'mm' })
  expect(lengthOf(walls)).toBeCloseTo(100 + lengthOf(centres), 0)
})

test("a polyline's width is its wall's thickness", () => {
  const [outer, inner] = inMm([box('Walls', 0, 0, 15, 9), line('Walls', [4, 0], [4, 9])])
  const result = readMm({
    entities: [
      [...outer, 43, 300],
      [...inner, 43, 100],
    ],
  })
  expect(lengthsOf(result)).toEqual({ Walls: 9, 'Walls (thick)': 48 })
})

test('doors with no walls get a word', () => {
  const { assumed } = readMm({ entities: inMm(strokes.filter(({ group }) => group === 'A-DOOR')) })
  expect(assumed.at(-1)).toMatch(/^No walls/)
})

describe('size', () => {
  const inBlock = (metresPerUnit, scale) => ({
    blocks: [block('Plan', [0, 0], ...polylines(strokes, metresPerUnit))],
    entities: [insert('0', 'Plan', [0, 0], 41, scale, 42, scale)],
  })

  test.each([
    ['to fit a sheet is scaled back', 0.001, 0.02, true],
    ['to change its unit stays so', 0.0254, 25.4, false],
  ])('a block that was scaled %s', (_, metresPerUnit, scale, isUndone) => {
    const { walls, assumed } = readMm(inBlock(metresPerUnit, scale))
    expect(lengthOf(walls)).toBeCloseTo(lengthOf(centres), 0)
    expect(assumed[0].includes('which was undone.')).toBe(isUndone)
  })

  test('a plan at the size of its print is enlarged by its doors, or by a given scale', () => {
    const parts = { entities: polylines(strokes, 0.05) }
    expect(readMm(parts).choices).toMatchObject({ units: 'mm', scale: 50, isUnscaled: true })
    expect(lengthOf(readMm(parts, { scale: 50 }).walls)).toBeCloseTo(lengthOf(centres), 0)
  })

  test('another unit is named where no doors rule it out', () => {
    const inFeet = (some) => read(dxf({ entities: polylines(some, 0.3048) })).choices
    expect(inFeet(office({ ...rooms, style: 'single' }).strokes)).toMatchObject({
      isUnscaled: true,
      runnerUp: { label: 'Use feet' },
    })
    expect(inFeet(strokes)).toMatchObject({ units: 'ft' })
  })
})

test('wiring on the walls’ own layer gives no walls if it has a colour of its own', () => {
  const wires = [2, 2.2].map((y) => line('0', [0, y], [13, y]))
  const wallsWith = (colour) =>
    readMm({ entities: [...inMm(on('0', strokes)), ...inMm(wires).map((tags) => [...tags, 62, colour])] })
      .walls
  expect(lengthOf(wallsWith(1))).toBeCloseTo(lengthOf(centres), 0)
  expect(lengthOf(wallsWith(256))).toBeGreaterThan(lengthOf(centres) + 10)
})

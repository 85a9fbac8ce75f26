/** Walls are told from other lines by what they do, whatever their layers are called. */
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { floorsFromLinework } from '#core/import/walls-from-lines/index'
import { MATERIAL_LIBRARY } from '#core/project/library'
import { arc, box, lengthOf, line, mapped, office, STYLES, traced, turnedBy } from './buildings'

const on = (group, strokes) => strokes.map((stroke) => ({ ...stroke, group }))
const range = (count) => Array.from({ length: count }, (_, i) => i)
const errorOf = (walls, centres) => Math.abs(lengthOf(walls) / lengthOf(centres) - 1)

const sizes = fc.array(fc.integer({ min: 5, max: 8 }), { minLength: 2, maxLength: 3 })
const plans = fc.record({ widths: sizes, depths: sizes, style: fc.constantFrom(...STYLES) })
const turns = fc.constantFrom(0, 17, 90)

const SHELVES = { name: 'A$C1F' }
/** Each stands in the first room, which is at least 5 m square. */
const CLUTTER = {
  'a table with chairs': [
    box('0', 1.5, 2, 3.5, 3),
    ...range(3).flatMap((i) =>
      [1.4, 3.15].map((y) => box('0', 1.6 + 0.65 * i, y, 2.05 + 0.65 * i, y + 0.45)),
    ),
  ],
  'a flight of stairs': range(10).map((i) => line('0', [1.2 + 0.28 * i, 1.5], [1.2 + 0.28 * i, 2.7])),
  tiles: range(16).map((i) => {
    const [x, y] = [0.5 + (i % 4), 0.5 + (i >> 2)]
    return box('0', x, y, x + 0.99, y + 0.99)
  }),
  'a door that is ajar': [line('0', [1, 0], [1.85, 0.3])],
  'a block of shelves against the wall': [0, 1, 2].map((i) => ({
    ...box('0', 1 + 0.1 * i, 0.15, 3.9 - 0.1 * i, 1.1 - 0.1 * i),
    block: SHELVES,
  })),
  'a scale bar': range(4).map((i) => box('0', 2 * i, -4, 2 * i + 2, -3.8)),
}

test.each(Object.entries(CLUTTER))('%s in the walls’ own ink gives no walls', (_, clutter) => {
  fc.assert(
    fc.property(plans, turns, (plan, degrees) => {
      const { strokes, centres } = office(plan)
      const { walls } = traced(mapped([...on('0', strokes), ...clutter], turnedBy(degrees)))
      expect(errorOf(walls, centres)).toBeLessThan(0.01)
    }),
    { numRuns: 12 },
  )
})

test('walls that are shared among unnamed layers are all found', () => {
  fc.assert(
    fc.property(sizes, sizes, turns, fc.constantFrom('A-WALL', 'L1'), (widths, depths, degrees, first) => {
      const { strokes, centres } = office({ widths, depths, style: 'boxes' })
      const isOuter = ({ points: [a, , b] }) => Math.min(b[0] - a[0], b[1] - a[1]) > 0.2
      const shared = strokes.map((stroke) => ({ ...stroke, group: isOuter(stroke) ? first : 'L2' }))
      expect(errorOf(traced(mapped(shared, turnedBy(degrees))).walls, centres)).toBeLessThan(0.01)
    }),
    { numRuns: 12 },
  )
})

test('masonry is one heavy wall, at any thickness', () => {
  fc.assert(
    fc.property(sizes, sizes, fc.integer({ min: 70, max: 115 }), (widths, depths, thicknessCm) => {
      const thicknessM = thicknessCm / 100
      const { strokes, centres } = office({ widths, depths, outerM: thicknessM, innerM: thicknessM })
      expect(
        errorOf(
          traced(strokes).walls.filter(({ material }) => material === 'concrete'),
          centres,
        ),
      ).toBeLessThan(0.01)
    }),
    { numRuns: 12 },
  )
})

describe('beside complete walls', () => {
  const { strokes, centres } = office({ widths: [5, 6], depths: [5, 4], hasOpenings: true })

  test.each([
    ['the edges of rooms', [box('Zones', 0.15, 0.15, 2.5, 4.94), box('Zones', 2.5, 0.15, 4.94, 4.94)]],
    ['the edge of the site', [line('Site', [-6, -4], [18, -5], [17, 14], [-5, 13], [-6, -4])]],
    ['the tag through a door', [line('A-WALL', [1.15, 4.3], [1.15, 5.8])]],
    ['a door’s leaf without its swing', [box('A-DOOR', 3, 5.06, 3.05, 7.2)]],
    ['a parapet', [box('A-WALL-PRHT', 11.15, 0, 15, 0.2), box('Wall low', 11.15, 8.8, 15, 9)]],
    ['a duct', [box('M-100', 1, 2, 9, 2.4), box('M-100', 8.6, 2, 9, 7)]],
    [
      'the cross over a void',
      [line('A-WALL', [5.1, 0.2], [10.8, 4.9]), line('A-WALL', [5.1, 4.9], [10.8, 0.2])],
    ],
  ])('%s gives none', (_, more) => {
    const { walls, doubts } = traced([...strokes, ...more])
    expect(errorOf(walls, centres)).toBeLessThan(0.01)
    expect(doubts).toEqual([])
  })

  test('rows of dimensions in a fine pen on their layer give none', () => {
    const rows = [line('A-WALL', [0, -1.5], [11, -1.5]), line('A-WALL', [0, -1.8], [11, -1.8])]
    const extensions = [0, 5, 11].map((x) => line('A-WALL', [x, -0.2], [x, -2]))
    const inPen = (weightPt, some) => some.map((stroke) => ({ ...stroke, weightPt, pen: `${weightPt}` }))
    const { walls } = traced([...inPen(1, strokes), ...inPen(0.25, [...rows, ...extensions])])
    expect(errorOf(walls, centres)).toBeLessThan(0.01)
  })

  test('partitions that are lost among furniture are doubted, and can be taken', () => {
    const partitions = [2.5, 8].flatMap((x) => [
      box('Fit-out', x, 0.15, x + 0.1, 4.94),
      box('Fit-out', x, 5.06, x + 0.1, 8.85),
    ])
    const desks = [0.7, 3.2, 6, 9].flatMap((x) =>
      [1.2, 2.6, 6.2].map((y) => box('Fit-out', x, y, x + 1.2, y + 0.8)),
    )
    const all = [...strokes, ...partitions, ...desks]
    const [doubt] = traced(all).doubts
    expect(doubt.text).toMatch(/"Fit-out" stand as walls would/)
    const corrected = traced(all, doubt.alternative.options)
    expect(lengthOf(corrected.walls)).toBeCloseTo(lengthOf(centres) + 18, 0)
    expect(corrected.doubts).toEqual([])
  })
})

describe('a section beside the plan', () => {
  const { strokes, centres } = office({ widths: [5, 6], depths: [5, 4], hasOpenings: true })
  const section = mapped(office({ widths: [5, 6], depths: [3, 3] }).strokes, turnedBy(0, [20, 0]))
  const read = (text, options = {}) =>
    floorsFromLinework([...strokes, ...section], {
      options,
      materials: MATERIAL_LIBRARY,
      labels: [{ text, at: [25, 7.5] }],
    })

  test.each(['SECTION A-A', 'Schnitt B', 'Coupe longitudinale', '1-1剖面图'])(
    'is left out if its title is %s',
    (title) => {
      const { floors, leftOut, doubts } = read(title)
      expect(errorOf(floors[0].walls, centres)).toBeLessThan(0.01)
      expect(leftOut.join()).toContain('Sections and elevations')
      expect(doubts).toEqual([])
    },
  )

  test('can be taken all the same', () => {
    expect(read('Section', { materials: { 'Sections and elevations': 'brick' } }).regions).toHaveLength(2)
  })

  test('is left out with a doubt if it has no title, since it has no doors either', () => {
    const { floors, doubts } = read('Block B')
    expect(errorOf(floors[0].walls, centres)).toBeLessThan(0.01)
    expect(doubts).toMatchObject([{ alternative: { options: { split: false } } }])
    expect(read('Block B', { split: true }).floors).toHaveLength(2)
  })
})

test('unnamed lines in a gap are a window, and an unnamed swing is a door', () => {
  const { strokes, centres } = office({ widths: [5, 6], depths: [5, 4], hasOpenings: true })
  const unnamed = strokes.map((stroke) => (stroke.group === 'A-WALL' ? stroke : { ...stroke, group: '7' }))
  const { walls } = traced([...unnamed, arc('7', [30, 30], 0.9, 0, 90)])
  expect(errorOf(walls, centres)).toBeLessThan(0.01)
  expect(lengthOf(walls, 'window')).toBeCloseTo(2 * 1.2, 1)
  expect(lengthOf(walls, 'door')).toBeCloseTo(4 * 0.9, 1)
})

test('plot lines and roads in the walls’ own ink give no walls', () => {
  const { strokes, centres } = office({ widths: [5, 6], depths: [5, 4], hasOpenings: true })
  const site = [
    line('0', [-10, 30], [-10, -8], [25, -12], [25, 30]),
    ...[30, 36].map((y) => line('0', [-40, y], [60, y])),
  ]
  expect(errorOf(traced([...on('0', strokes), ...site]).walls, centres)).toBeLessThan(0.04)
})

test('the windows of an elevation give none', () => {
  const { strokes, centres } = office({ widths: [5, 6], depths: [5, 4], hasOpenings: true })
  const { walls, doubts } = traced([...strokes, ...[1, 4, 7].map((x) => box('A-GLAZ', x, 20, x + 1.5, 21.5))])
  expect(errorOf(walls, centres)).toBeLessThan(0.01)
  expect(doubts).toEqual([])
})

describe('the sides of a space that is built on', () => {
  const { strokes, centres } = office({ widths: [5, 6], depths: [5, 4], hasOpenings: true })
  const sides = [
    box('A-WALL', 11, -0.05, 14, 0.05),
    box('A-WALL', 13.95, 0, 14.05, 5),
    box('A-WALL', 11, 4.95, 14, 5.05),
  ]
  const addedM = (text, more = [], options = {}, layer = 'Layer 1') => {
    const drawn = [...strokes, ...sides].map((stroke) =>
      stroke.group === 'A-WALL' ? { ...stroke, group: layer } : stroke,
    )
    const labels = [{ text, at: [12.5, 2.5] }]
    const { floors } = floorsFromLinework([...drawn, ...more], {
      options,
      materials: MATERIAL_LIBRARY,
      labels,
    })
    return Math.round(lengthOf(floors[0].walls) - lengthOf(centres)) + 0
  }

  test.each(['PORCH', 'Balkon', '阳台'])('are rails if it is a %s', (name) => expect(addedM(name)).toBe(0))

  test('are walls if it is a room, if it is glazed in, if their layer says so, or if they are asked for', () => {
    expect(addedM('Study')).toBe(11)
    expect(addedM('Porch', [], {}, 'A-WALL')).toBe(11)
    expect(addedM('Porch', [box('A-GLAZ', 13.95, 0.3, 14.05, 4.7)])).toBe(11)
    expect(addedM('Porch', [], { materials: { 'Rails of porches': 'glass' } })).toBe(11)
  })
})

test('a double door shuts across its doorway, though a leaf stands along a wall', () => {
  const room = [box('A-WALL', 0, -0.1, 3, 0.1), box('A-WALL', 4.8, -0.1, 9, 0.1), box('A-WALL', 4.8, 0, 5, 4)]
  const { walls } = traced([
    ...room,
    arc('A-DOOR', [3, 0], 0.9, 0, 90),
    arc('A-DOOR', [4.8, 0], 0.9, 90, 180),
  ])
  const doors = walls.filter(({ material }) => material === 'door')
  expect(lengthOf(doors.filter(({ from, to }) => Math.abs(from[1]) + Math.abs(to[1]) < 0.01))).toBeCloseTo(
    1.85,
    0,
  )
})

test('a frame far round open walls is not their outer wall', () => {
  const walls = [box('A-WALL', 0, 0, 12, 0.3), box('A-WALL', 0, 0, 0.3, 9), box('A-WALL', 6, 0, 6.2, 9)]
  expect(lengthOf(traced([...walls, box('7', -6, -6, 18, 15)]).walls)).toBeCloseTo(
    lengthOf(traced(walls).walls),
  )
})

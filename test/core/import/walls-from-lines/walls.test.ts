import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { distance } from '#core/geometry/point'
import {
  arc,
  box,
  DOOR_M,
  lengthOf,
  line,
  looseEnds,
  mapped,
  office,
  ring,
  strayOf,
  STYLES,
  traced,
  turnedBy,
  WINDOW_M,
} from './buildings'

const centimetres = (min, max) => fc.integer({ min, max }).map((cm) => cm / 100)
const sizes = fc.array(centimetres(280, 900), { minLength: 1, maxLength: 3 })
const anyOffice = fc.record({
  widths: sizes,
  depths: sizes,
  outerM: centimetres(10, 60),
  innerM: centimetres(7, 30),
  style: fc.constantFrom(...STYLES),
  hasOpenings: fc.boolean(),
})

test('any office, however it is drawn and turned, gives its centre lines once, joined, with its doors and windows', () => {
  const property = fc.property(anyOffice, fc.nat(359), fc.boolean(), (plan, degrees, isDoubled) => {
    const move = turnedBy(degrees, [500_000, 5_400_000])
    const { strokes, centres } = office(plan)
    const { walls } = traced(mapped(isDoubled ? [...strokes, ...strokes] : strokes, move))
    const expected = centres.map(({ from, to }) => ({ from: move(from), to: move(to) }))
    const columns = plan.hasOpenings ? plan.widths.length : 0
    expect(strayOf(walls, expected)).toBeLessThan(0.01)
    expect(lengthOf(walls)).toBeCloseTo(lengthOf(expected), 1)
    expect(looseEnds(walls)).toEqual([])
    expect(lengthOf(walls, 'door')).toBeCloseTo(columns * plan.depths.length * DOOR_M, 1)
    expect(lengthOf(walls, 'window')).toBeCloseTo(columns * WINDOW_M, 1)
  })
  fc.assert(property, { numRuns: 40 })
})

describe('walls', () => {
  test('an outline gives one wall and no end caps', () => {
    expect(traced([box('Walls', 0, 0, 5, 0.2)]).floors[0].walls).toEqual([
      { id: 'w1', from: [0, 0], to: [5, 0], material: 'brick' },
    ])
  })

  test('hatching and the diagonal of a triangulated fill are not walls', () => {
    const hatching = Array.from({ length: 40 }, (_, i) => line('Walls', [i / 10, 0], [i / 10 + 0.3, 0.3]))
    const { walls } = traced([box('Walls', 0, 0, 5, 0.3), line('Walls', [0, 0], [5, 0.3]), ...hatching])
    expect(walls).toHaveLength(1)
    expect(lengthOf(walls)).toBeCloseTo(5)
  })

  test('a wall that is filled with lines along it is one wall', () => {
    const fill = Array.from({ length: 51 }, (_, i) => line('Walls', [0, i / 100], [5, i / 100]))
    expect(traced(fill).walls).toMatchObject([{ from: [0, 0.25], to: [5, 0.25] }])
  })

  test('the two sides of a cupboard stay two walls', () => {
    const { walls } = traced([box('Walls', 0, 0, 3, 0.1), box('Walls', 0, 0.7, 3, 0.8)])
    expect(walls.map(({ from }) => from[1].toFixed(2)).sort()).toEqual(['0.05', '0.75'])
  })

  test('a wall of old masonry among thinner ones is one wall', () => {
    const { walls } = traced([box('Walls', 0, 0, 6, 1), box('Walls', 0, 4, 12, 4.2)])
    expect(lengthOf(walls)).toBeCloseTo(18)
  })

  test.each([2, 6, 25])('a curved wall of radius %d m follows its centre line', (radius) => {
    const [inner, outer] = [
      arc('', [0, 0], radius - 0.1, 0, 120, 31),
      arc('', [0, 0], radius + 0.1, 120, 0, 24),
    ]
    const { walls } = traced([ring('Walls', ...inner.points, ...outer.points)])
    for (const { from } of walls) expect(Math.abs(distance(from, [0, 0]) - radius)).toBeLessThan(0.04)
    expect(lengthOf(walls) / ((2 * Math.PI * radius) / 3)).toBeCloseTo(1, 1)
    expect(looseEnds(walls)).toHaveLength(2)
  })

  test.each([30, 45, 60, 135])('walls that meet at %d° are joined', (degrees) => {
    const turn = turnedBy(degrees)
    const mitre = 0.1 / Math.tan((degrees * Math.PI) / 360)
    const outline = ring(
      'Walls',
      [6, 0.1],
      [mitre, 0.1],
      turn([6, -0.1]),
      turn([6, 0.1]),
      [-mitre, -0.1],
      [6, -0.1],
    )
    const { walls } = traced([outline])
    expect(walls).toHaveLength(2)
    expect(lengthOf(walls)).toBeCloseTo(12, 1)
  })

  test('a pier in a corner leaves no hole', () => {
    const inside = [
      [6, 0.3],
      [0.8, 0.3],
      [0.8, 1.2],
      [0.3, 1.2],
      [0.3, 6],
    ]
    const { walls } = traced([ring('Walls', [0, 0], [6, 0], ...inside, [0, 6])])
    expect(looseEnds(walls).filter((end) => distance(end, [0, 0]) < 0.9)).toEqual([])
    expect(lengthOf(walls, 'brick')).toBeCloseTo(2 * 5.85)
  })

  test('a column is crossed once', () => {
    const round = { ...arc('Columns', [0, 0], 0.3, 0, 355, 71), isClosed: true }
    const { walls } = traced([round, box('Columns', 5, 0, 5.5, 0.5)])
    expect(walls.map(({ material }) => material)).toEqual(['concrete', 'concrete'])
  })

  test('a heap of lines is refused before it takes quadratic time', () => {
    const fan = Array.from({ length: 3000 }, (_, i) =>
      line('Walls', [0, 0], ...[450, 900].map((x) => turnedBy(i * 0.03)([x, 0]))),
    )
    expect(() => traced(fan)).toThrow(/too densely/)
  })
})

describe('openings', () => {
  const gapped = [box('Walls', 0, 0, 2, 0.1), box('Walls', 3.6, 0, 6, 0.1)]
  const spans = (walls, material) =>
    walls
      .filter((wall) => wall.material === material)
      .map(({ from, to }) => [from[0], to[0]].map((x) => +x.toFixed(2)).sort())

  test('a gap with no symbol stays open', () => {
    expect(lengthOf(traced(gapped).walls)).toBeCloseTo(4.4)
  })

  test('a double door is one segment', () => {
    const leaves = [line('Doors', [2, 0], [2, -0.8]), line('Doors', [3.6, 0], [3.6, -0.8])]
    const swings = [arc('Doors', [2, 0], 0.8, 0, -90), arc('Doors', [3.6, 0], 0.8, 180, 270)]
    const { walls } = traced([...gapped, ...leaves, ...swings])
    expect(spans(walls, 'door')).toEqual([[2, 3.6]])
    expect(walls).toHaveLength(3)
  })

  test('a sliding door is one segment', () => {
    const { walls } = traced([...gapped, box('Doors', 2, 0, 2.9, 0.04), box('Doors', 2.7, 0.06, 3.6, 0.1)])
    expect(spans(walls, 'door')).toEqual([[2, 3.6]])
  })

  test('a door and a window take the place of a wall that is drawn through them', () => {
    const door = [line('Doors', [1, 0], [1, -0.9]), arc('Doors', [1, 0], 0.9, 0, -90)]
    const { walls } = traced([box('Walls', 0, 0, 6, 0.1), ...door, box('Windows', 3, -0.03, 5, 0.13)])
    expect([spans(walls, 'door'), spans(walls, 'window')]).toEqual([[[1, 1.9]], [[3, 5]]])
    expect(lengthOf(walls)).toBeCloseTo(6)
  })

  test("a swing on the walls' own layer is a door, and a rounded corner is not", () => {
    const swing = line('Walls', [2, 0], ...arc('', [2, 0], 1.55, -90, 0).points)
    const { walls, groups } = traced([...gapped, swing, arc('Walls', [3, 1], 1, 45, 135)])
    expect(spans(walls, 'door')).toEqual([[2, 3.6]])
    expect(lengthOf(walls, 'drywall')).toBeCloseTo(4.4 + Math.PI / 2, 1)
    expect(groups.map(({ name }) => name)).toEqual(['Walls', 'Walls (doors)'])
  })

  test('a curtain wall stands on its own', () => {
    expect(lengthOf(traced([...gapped, box('A-GLAZ-CURT', 0, 5, 20, 5.05)]).walls, 'window')).toBeCloseTo(20)
  })
})

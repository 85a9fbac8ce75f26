import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cornersOf } from '#core/geometry/bounds'
import { polygonContains, polygonEdges } from '#core/geometry/polygon'
import { newFloor, newProject } from '#core/project/create'
import { demandPoints, clientCount } from '#core/project/demand'
import { parseProject } from '#core/project/parse'
import { headCount, spreadEvenly, withHeadCount } from '#core/project/rooms/head-count'
import { spots, clients, walls } from '../../../support/projects'

const box = (left, top, right, bottom) => cornersOf({ left, top, right, bottom })
const floorWith = (fields = {}) => ({ ...newFloor('f1', 'Ground', 0), ...fields })
const wallsRound = (...polygons) => walls('brick', ...polygons.flatMap(polygonEdges))
const countsOf = (floor) => Object.fromEntries(demandPoints(floor).map(({ at, count }) => [at, count]))

test('a head count is shared among the cells whose centres are inside', () => {
  const floor = withHeadCount(floorWith(), box(-2, 0, 2.5, 4), 10)
  expect(countsOf(floor)).toEqual({ '-1,1': 2.5, '1,1': 2.5, '-1,3': 2.5, '1,3': 2.5 })
})

test('it replaces what was painted there, and single clients count towards it', () => {
  const before = floorWith({
    density: { origin: [0, 0], cellM: 1, rows: [[7, 0, 3]] },
    terminals: clients([0.2, 0.2]),
  })
  expect(headCount(before, box(0, 0, 2, 1))).toBe(8)
  expect(countsOf(withHeadCount(before, box(0, 0, 2, 1), 5))).toEqual({
    '0.5,0.5': 2,
    '1.5,0.5': 2,
    '2.5,0.5': 3,
    '0.2,0.2': 1,
  })
  expect(countsOf(withHeadCount(before, box(0, 0, 2, 1), 0))).toEqual({ '2.5,0.5': 3, '0.2,0.2': 1 })
})

test('emptying an empty room changes nothing', () => {
  const floor = floorWith()
  expect(withHeadCount(floor, box(0, 0, 4, 4), 0)).toBe(floor)
})

test('a room between the cells’ centres gains and loses single clients', () => {
  const booth = box(1.2, 1.2, 2.8, 2.8)
  const filled = withHeadCount(floorWith({ terminals: clients([9, 9]) }), booth, 3)
  expect([filled.density, filled.terminals.length, headCount(filled, booth)]).toEqual([undefined, 4, 3])
  expect(withHeadCount(filled, booth, 1).terminals).toEqual(filled.terminals.slice(0, 2))
})

test('any triangle gets its head count, the rest of the floor keeps its own, and the project opens', () => {
  const point = fc.tuple(fc.integer({ min: -12, max: 12 }), fc.integer({ min: -12, max: 12 }))
  const triangle = fc
    .tuple(point, point, point)
    .filter(([a, b, c]) => (b[0] - a[0]) * (c[1] - a[1]) !== (b[1] - a[1]) * (c[0] - a[0]))
  const density = fc.record({
    origin: point,
    cellM: fc.constantFrom(0.5, 2, 5),
    rows: fc.array(fc.array(fc.nat(3))),
  })
  fc.assert(
    fc.property(triangle, density, fc.nat(40), (polygon, density, count) => {
      const before = floorWith({ density })
      const after = withHeadCount(before, polygon, count)
      const outside = (floor) => demandPoints(floor).filter(({ at }) => !polygonContains(polygon, at))
      expect(headCount(after, polygon)).toBe(count)
      expect(outside(after)).toEqual(outside(before))
      expect(() => parseProject({ ...newProject(), floors: [after] })).not.toThrow()
    }),
  )
})

test('spreading fills the rooms alike, but for those left out, and clears the rest', () => {
  const floor = floorWith({
    walls: wallsRound(box(0, 0, 4, 2), box(4, 0, 6, 2), box(10, 0, 12, 2)),
    areas: [{ id: 'a1', polygon: box(4, 0, 6, 2), excluded: true }],
    density: { origin: [0, 0], cellM: 2, rows: [[1, 1, 1, 1]] },
    terminals: clients([0.5, 0.5]),
  })
  expect(countsOf(spreadEvenly(floor, 13))).toEqual({ '1,1': 4, '3,1': 4, '11,1': 4, '0.5,0.5': 1 })
})

test('a room inside another gets no double share', () => {
  const floor = spreadEvenly(floorWith({ walls: wallsRound(box(0, 0, 6, 6), box(2, 2, 4, 4)) }), 9)
  expect(Object.values(countsOf(floor))).toEqual(Array(9).fill(1))
})

test('without rooms it fills the floor’s bounds, however thin', () => {
  expect(countsOf(spreadEvenly(floorWith({ candidates: spots([0, 0], [4, 2]) }), 6))).toEqual({
    '1,1': 3,
    '3,1': 3,
  })
  expect(clientCount(spreadEvenly(floorWith({ candidates: spots([0, 0]) }), 6))).toBe(6)
  expect(spreadEvenly(floorWith(), 6)).toBeNull()
})

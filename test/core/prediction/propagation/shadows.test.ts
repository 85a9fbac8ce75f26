import fc from 'fast-check'
import { expect, test } from 'vitest'
import { buildMedium } from '#core/prediction/propagation/medium'
import {
  anyBuilding,
  anyPoint,
  anyPosition,
  building,
  centresOf,
  freeSpaceDb,
  stepped,
  wall,
} from './buildings'
import { slowLossDb } from './slow-ray'

test('a wall shades the cells behind it, row by row', () => {
  const medium = buildMedium(building([{ walls: [wall([2, 0], [2, 0.9])] }]), '5')
  const grid = { origin: [1, 0], cellM: 1, columns: 2, rows: 2 }
  const expected = [
    freeSpaceDb(1.5),
    freeSpaceDb(2.5) + 10,
    ...[1.5, 2.5].map((x) => freeSpaceDb(Math.hypot(x, 1))),
  ]
  expect([...medium.lossGrid([0, 0.5, 1], grid, 1)]).toEqual(expected.map((db) => expect.closeTo(db, 4)))
})

test('an empty grid has an empty map', () => {
  const medium = buildMedium(building([{ walls: [wall([2, 0], [2, 1])] }]), '5')
  expect(medium.lossGrid([0, 0, 1], { origin: [0, 0], cellM: 1, columns: 0, rows: 3 }, 1)).toHaveLength(0)
})

test.each([1, 0.5, 0.1, 0.001])('the map equals a ray per cell, with points on a %d m lattice', (step) => {
  const anyGrid = fc.record({
    origin: anyPoint(step).map(([x, y]) => [x - 6.5, y - 6.5]),
    cellM: fc.constantFrom(1, 1, 0.3, 2),
    columns: fc.integer({ min: 1, max: 16 }),
    rows: fc.integer({ min: 1, max: 16 }),
  })
  fc.assert(
    fc.property(
      anyBuilding(step),
      anyPosition(step),
      anyGrid,
      stepped(9, 0.5),
      (project, source, grid, z) => {
        const map = buildMedium(project, '5').lossGrid(source, grid, z)
        const errorsDb = centresOf(grid, z).map((at, cell) =>
          Math.abs(map[cell] - slowLossDb(project, '5', source, at)),
        )
        expect(Math.max(...errorsDb)).toBeLessThan(1e-4)
      },
    ),
    { numRuns: 150 },
  )
})

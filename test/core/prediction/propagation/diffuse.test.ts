import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildMedium } from '#core/prediction/propagation/medium'
import { newFloor, newProject } from '#core/project/create'
import {
  anyBuilding,
  anyPoint,
  anyPosition,
  box,
  building,
  chain,
  everyBand,
  freeSpaceDb,
  stepped,
  wall,
} from './buildings'

const DIFFUSE = { model: 'diffuse' }
const lossDb = (project, a, b) => buildMedium(project, '5').from(a)(b)
const distance = (a, b) => Math.hypot(...a.map((start, i) => b[i] - start))
/** The loss beyond that of free space. */
const excessDb = (floors, a, b, propagation = {}) =>
  lossDb(building(floors, { ...DIFFUSE, ...propagation }), a, b) - freeSpaceDb(distance(a, b))
/** Walls across the x axis, 10 cm apart from x = 0.1. */
const across = (...lossesDb) => lossesDb.map((db, i) => wall([0.1 * (i + 1), -5], [0.1 * (i + 1), 5], db))
const throughDb = (metres, ...lossesDb) =>
  excessDb([{ walls: across(...lossesDb) }], [0, 0, 1], [metres, 0, 1])

describe('walls', () => {
  test('add up to the limit, which is 5 dB at 1 m, 17 dB at 10 m and 29 dB at 100 m', () => {
    expect(throughDb(10)).toBeCloseTo(0)
    expect(throughDb(10, 3, 3, 8)).toBeCloseTo(14)
    expect([1, 10, 100].map((metres) => throughDb(metres, ...Array(9).fill(4)))).toEqual(
      [5, 17, 29].map((db) => expect.closeTo(db)),
    )
  })

  test.each([3, 15, 20, 24.7, 30, 60])('one of %d dB costs that, however near or far', (db) => {
    for (const metres of [1, 4, 100]) expect(throughDb(metres, db)).toBeCloseTo(db)
  })

  test('never cost less than the heaviest, wherever it stands', () => {
    expect(throughDb(1, 3, 3, 3, 18, 15)).toBeCloseTo(18)
  })

  test('shield in part between 20 and 30 dB', () => {
    // Of 25 dB, 15 dB shield. The other 10 dB and the bricks come to the limit.
    expect(throughDb(10, 15, 15, 25)).toBeCloseTo(15 + 17)
  })
})

describe('in a new project', () => {
  const built = (...floors) => ({
    ...newProject(),
    floors: floors.map((walls, level) => ({
      ...newFloor(`f${level}`, 'Floor', 3 * level),
      walls: walls.map((one, i) => ({ ...one, id: `w${i}` })),
    })),
  })
  const bricks = across(0, 0, 0, 0, 0).map((one) => ({ ...one, material: 'brick' }))
  const corners = box(19, -1, 21, 1)
  const shaft = chain(0, ...corners, corners[0]).map((one) => ({ ...one, material: 'lift' }))
  // At 5 GHz the diffuse path loses 47.255 + 5 + 34 · log10(d).
  const diffuseDb = (metres) => 52.255 + 34 * Math.log10(metres)

  test('five brick walls leave the diffuse path', () => {
    expect(lossDb(built(bricks), [0, 0, 1], [20, 0, 1])).toBeCloseTo(diffuseDb(20), 2)
  })

  test('a lift shaft behind them still takes 30 dB for each of its walls', () => {
    const project = built([...bricks, ...shaft])
    expect(lossDb(project, [0, 0, 1], [20, 0, 1])).toBeCloseTo(diffuseDb(20) + 30, 2)
    expect(lossDb(project, [0, 0, 1], [30, 0, 1])).toBeCloseTo(diffuseDb(30) + 60, 2)
  })

  test('each slab still takes 28 dB', () => {
    const project = built(bricks, [], [])
    expect(lossDb(project, [0, 0, 1], [4, 0, 4])).toBeCloseTo(47.255 + 22 * Math.log10(5) + 15 + 28, 2)
    expect(lossDb(project, [0, 0, 1], [8, 0, 7])).toBeCloseTo(diffuseDb(10) + 56, 2)
  })
})

test('an attenuating area counts in full', () => {
  const obstacles = [{ polygon: box(2, -1, 9, 1), lossDbPerM: everyBand(4) }]
  expect(excessDb([{ walls: across(15, 15), obstacles }], [0, 0, 1], [10, 0, 1])).toBeCloseTo(17 + 7 * 4)
})

test('a path round a corner is taken only where it loses less than the diffuse one', () => {
  const screen = (endY) => [{ walls: [wall([4.9, -50], [4.9, endY], 15), wall([5.1, -50], [5.1, endY], 15)] }]
  const bentDb = (endY) => excessDb(screen(endY), [0, 0, 1], [10, 0, 1], { cornerLossDb: 10 })
  const roundDb =
    20 * Math.log10((2 * Math.hypot(4.9, 1) + 0.2) / 10) + (10 * 2 * Math.atan(1 / 4.9)) / (Math.PI / 2)
  expect(bentDb(1)).toBeCloseTo(roundDb, 1)
  expect(bentDb(40)).toBeCloseTo(17)
})

describe('in any building', () => {
  const anyDiffuse = anyBuilding(0.001).map((project) => ({
    ...project,
    propagation: { ...project.propagation, ...DIFFUSE },
  }))
  // Off the walls' lattice, since a ray through a wall's end passes it on one side each way.
  const anyEnds = fc
    .tuple(anyPosition(0.001), anyPosition(0.001))
    .map((ends) =>
      ends.map(([x, y, z], i) => [x + Math.sin(i + 1) / 997, y + Math.cos(i + 1) / 991, z + 0.01]),
    )
  const holds = (...parts) => fc.assert(fc.property(anyDiffuse, anyEnds, ...parts), { numRuns: 200 })

  test('the loss is the same both ways', () => {
    holds((project, [a, b]) => {
      expect(lossDb(project, a, b)).toBeCloseTo(lossDb(project, b, a), 6)
    })
  })

  test('the loss lies between that without walls and that with all of them added up', () => {
    holds((project, [a, b]) => {
      const bare = { ...project, floors: project.floors.map((floor) => ({ ...floor, walls: [] })) }
      const added = { ...project, propagation: { ...project.propagation, model: 'log-distance' } }
      expect(lossDb(project, a, b)).toBeGreaterThan(lossDb(bare, a, b) - 1e-9)
      expect(lossDb(project, a, b)).toBeLessThan(lossDb(added, a, b) + 1e-9)
    })
  })

  test('the loss never falls when a wall is added, or made heavier', () => {
    holds(
      anyPoint(1),
      anyPoint(1),
      stepped(35, 0.5),
      stepped(8, 0.5),
      (project, [a, b], from, to, db, moreDb) => {
        const withWall = (wallDb) => ({
          ...project,
          materials: [...project.materials, { id: 'new', lossDb: everyBand(wallDb) }],
          floors: project.floors.map((floor) => ({
            ...floor,
            walls: [...floor.walls, { from, to, material: 'new' }],
          })),
        })
        const [without, light, heavy] = [project, withWall(db), withWall(db + moreDb)].map((one) =>
          lossDb(one, a, b),
        )
        expect(light).toBeGreaterThan(without - 1e-9)
        expect(heavy).toBeGreaterThan(light - 1e-9)
      },
    )
  })
})

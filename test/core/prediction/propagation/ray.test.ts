import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { wallsCrossed } from '#core/prediction/propagation/crossed'
import { distanceLoss } from '#core/prediction/propagation/distance'
import { buildMedium } from '#core/prediction/propagation/medium'
import {
  anyBuilding,
  anyPosition,
  box,
  building,
  chain,
  everyBand,
  freeSpaceDb,
  stepped,
  wall,
} from './buildings'
import { slowLossDb } from './slow-ray'

/** The loss beyond that of free space. */
const excessDb = (floors, a, b) =>
  buildMedium(building(floors), '5').from(a)(b) -
  freeSpaceDb(Math.hypot(...a.map((start, i) => b[i] - start)))

describe('distance', () => {
  test.each([
    ['2.4', 40.185],
    ['5', 47.255],
    ['6', 48.706],
  ])('log-distance at %s GHz starts from %d dB at 1 m', (band, firstMetreDb) => {
    const lossDb = distanceLoss({ model: 'log-distance', exponent: 3 }, band)
    expect(lossDb(0)).toBeCloseTo(firstMetreDb, 2)
    expect(lossDb(100)).toBeCloseTo(firstMetreDb + 60, 2)
  })

  test('two-ray is free space nearby, and carries 20 dBm to −94 dBm at 1062 m', () => {
    const lossDb = distanceLoss({ model: 'two-ray' }, '2.4')
    expect(lossDb(10)).toBeCloseTo(60.185, 2)
    expect(lossDb(1062)).toBeCloseTo(114, 2)
  })
})

describe('walls', () => {
  test('walls that continue each other count once', () => {
    expect(excessDb([{ walls: chain(10, [5, -5], [5, 0], [5, 5]) }], [0, 0, 1], [9, 0, 1])).toBeCloseTo(10)
  })

  test('a wall costs nothing to a ray that starts on it, ends on it or runs along it', () => {
    const floors = [{ walls: [wall([5, -5], [5, 5])] }]
    expect(excessDb(floors, [5, 0, 1], [9, 0, 1])).toBeCloseTo(0)
    expect(excessDb(floors, [0, 0, 1], [5, 0, 1])).toBeCloseTo(0)
    expect(excessDb(floors, [5, -9, 1], [5, 9, 1])).toBeCloseTo(0)
  })

  test('a falling ray clears a low wall near its source, but not near its target', () => {
    // From 2.5 m to 0.5 m over 10 m, the ray is 2.1 m up at x = 2 and 0.9 m up at x = 8.
    const walls = [wall([2, -1], [2, 1], 3, 1.5), wall([8, -1], [8, 1], 7, 1.5)]
    expect(excessDb([{ walls }], [0, 0, 2.5], [10, 0, 0.5])).toBeCloseTo(7)
  })

  test('a ray between floors meets each floor’s walls only while it is on that floor', () => {
    const across = (x, lossDb) => wall([x, -1], [x, 1], lossDb)
    const floors = [{ walls: [across(2, 1), across(8, 2)] }, { walls: [across(2, 4), across(8, 8)] }]
    expect(excessDb(floors, [0, 0, 1], [10, 0, 5])).toBeCloseTo(1 + 20 + 8)
    const crossed = wallsCrossed(building(floors), [10, 0, 5], [0, 0, 1])
    expect(crossed.map(({ id }) => id)).toEqual(['f1w1', 'f0w0'])
  })
})

describe('openings', () => {
  const floors = [{}, { openings: [{ polygon: box(4, -1, 6, 1) }] }, {}]

  test('a ray pays nothing for a slab that it pierces inside an opening', () => {
    expect(excessDb(floors, [0, 0, 1], [10, 0, 5])).toBeCloseTo(0)
    expect(excessDb(floors, [0, 0, 1], [5, 0, 5])).toBeCloseTo(20)
  })

  test('an opening is only in the slab under its floor', () => {
    expect(excessDb(floors, [5, 0, 1], [5, 0, 7])).toBeCloseTo(20)
  })
})

describe('attenuating areas', () => {
  const area = (polygon, heightM) => ({ obstacles: [{ polygon, heightM, lossDbPerM: everyBand(2) }] })

  test('a concave area charges for each stretch inside it', () => {
    // prettier-ignore
    const letterU = [[1, -1], [2, -1], [2, 1], [5, 1], [5, -1], [7, -1], [7, 2], [1, 2]]
    expect(excessDb([area(letterU)], [0, 0, 1], [6, 0, 1])).toBeCloseTo(2 * (1 + 1))
  })

  test('the length is in three dimensions, and only below the area’s top', () => {
    expect(excessDb([area(box(-9, -9, 9, 9), 2)], [0, 0, 4], [4, 0, 1])).toBeCloseTo((2 * 5) / 3)
  })

  test('an area without a height ends at the next floor', () => {
    expect(excessDb([area(box(-9, -9, 9, 9)), {}], [0, 0, 1], [0, 0, 5])).toBeCloseTo(2 * 2 + 20)
  })
})

test.each([1, 0.1, 0.001])('the ray equals its slow twin, with points on a %d m lattice', (step) => {
  const anyTargets = fc.array(fc.tuple(anyPosition(step), stepped(150, 1)), { minLength: 20, maxLength: 20 })
  fc.assert(
    fc.property(anyBuilding(step), anyPosition(step), anyTargets, (project, source, targets) => {
      const lossTo = buildMedium(project, '5').from(source)
      for (const [target, budgetDb] of targets) {
        const expectedDb = slowLossDb(project, '5', source, target)
        expect(lossTo(target)).toBeCloseTo(expectedDb, 6)
        if (expectedDb > budgetDb) expect(lossTo(target, budgetDb)).toBeGreaterThan(budgetDb)
        else expect(lossTo(target, budgetDb)).toBeCloseTo(expectedDb, 6)
      }
    }),
    { numRuns: 150 },
  )
})

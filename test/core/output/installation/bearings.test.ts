import fc from 'fast-check'
import { expect, test } from 'vitest'
import { polygonEdges } from '#core/geometry/polygon'
import { nearestWalls } from '#core/output/installation/bearings'
import { walls } from '../../../support/projects'

const ROOM = polygonEdges([
  [0, 0],
  [20, 0],
  [20, 3],
  [0, 3],
])
const feetOf = (at, ...ends) =>
  nearestWalls({ walls: walls('concrete', ...ends) }, at).map(({ foot }) => foot)

test('in a rectangular room, they are the nearest side and the nearest end', () => {
  const tenths = (max) => fc.integer({ min: 0, max: 10 * max }).map((value) => value / 10)
  fc.assert(
    fc.property(tenths(20), tenths(3), (x, y) => {
      const bearings = nearestWalls({ walls: walls('concrete', ...ROOM) }, [x, y])
      const expected = [Math.min(x, 20 - x), Math.min(y, 3 - y)].sort((a, b) => a - b)
      expect(bearings).toMatchObject(
        expected.map((metres) => ({ distanceM: expect.closeTo(metres), isSquare: true })),
      )
    }),
  )
})

test('a wall in the next room is passed over', () => {
  expect(
    feetOf([8, 1], ...ROOM, [
      [8.2, 0],
      [8.2, -4],
    ]),
  ).toEqual([
    [8, 0],
    [0, 1],
  ])
})

test('a door’s edge nearby serves where the end of a corridor is far', () => {
  const corridor = [
    [
      [0, 0],
      [99, 0],
    ],
    [
      [0, 3],
      [52, 3],
    ],
    [
      [53, 3],
      [99, 3],
    ],
    [
      [0, 0],
      [0, 3],
    ],
  ]
  expect(feetOf([50, 1], ...corridor)).toEqual([
    [50, 0],
    [53, 3],
  ])
})

test('with too few walls, there are parallel ones, one or none', () => {
  expect(feetOf([8, 1], ROOM[0], ROOM[2])).toEqual([
    [8, 0],
    [8, 3],
  ])
  expect(feetOf([8, 1], ROOM[0])).toEqual([[8, 0]])
  expect(
    feetOf(
      [8, 1],
      [
        [1, 1],
        [1, 1],
      ],
    ),
  ).toEqual([])
})

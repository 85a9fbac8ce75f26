import fc from 'fast-check'
import { expect, test } from 'vitest'
import { distance, minus } from '#core/geometry/point'
import { polygonContains, polygonEdges } from '#core/geometry/polygon'
import { cableRuns } from '#core/output/installation/cables'
import { newFloor } from '#core/project/create'
import { aps, paperProject, walls } from '../../../support/projects'

const closets = (...places) => places.map((at, i) => ({ id: `k${i}`, at }))
const outline = (corners) => walls('concrete', ...polygonEdges(corners))
const cablesOf = (project) => cableRuns(project).map(({ cable }) => cable)
const cableBetween = (from, to, floor = {}) =>
  cablesOf(paperProject({ closets: closets(from), accessPoints: aps([to]), ...floor }))[0]

test('without a closet there is no cable', () => {
  expect(cablesOf(paperProject({ accessPoints: aps([[1, 1]]) }))).toEqual([null])
})

test('a run adds the rise to the tray, the drop from it, and slack', () => {
  const accessPoints = [{ id: 'a', at: [30, 40], heightM: 2.2, radios: [] }]
  const project = paperProject({ closets: closets([200, 0], [0, 0]), accessPoints })
  const [cable] = cablesOf({ ...project, cabling: { slackM: 5, trayHeightM: 3.5 } })
  expect(cable).toMatchObject({ closet: { name: 'Closet 2' }, viaRiser: false, horizontalM: 70 })
  expect(cable.lengthM).toBeCloseTo(70 + (3.5 - 1.5) + (3.5 - 2.2) + 5)
})

test('only a run over 90 m is flagged, and it never reads as 90 m', () => {
  expect(cableBetween([0, 0], [86, 0])).toMatchObject({ lengthM: 90, isTooLong: false })
  expect(cableBetween([0, 0], [86.02, 0])).toMatchObject({ lengthM: 90.1, isTooLong: true })
})

test('a floor uses its own closet, and otherwise the nearest by a riser', () => {
  const floors = [closets([50, 0]), [], closets([1, 0])].map((own, i) => ({
    ...newFloor(`f${i}`, `Floor ${i}`, 4 * i),
    closets: own,
    accessPoints: aps([[0, 0]]),
  }))
  const cables = cablesOf({ ...paperProject({ network: { apHeightM: 2.5 } }), floors })
  expect(cables.map(({ closet, viaRiser, lengthM }) => [closet.floor.id, viaRiser, lengthM])).toEqual([
    ['f0', false, 50 + 1 + 4],
    ['f2', true, 1 + (8 + 1.5 - 4 - 2.5) + 4],
    ['f2', false, 1 + 1 + 4],
  ])
})

test('of two routes, the one through fewer walls is taken', () => {
  const partitions = (y) => ({
    walls: walls('concrete', [
      [5, y - 1],
      [5, y + 1],
    ]),
  })
  expect(cableBetween([0, 0], [10, 8], partitions(0)).route[1]).toEqual([0, 8])
  expect(cableBetween([0, 0], [10, 8], partitions(8)).route[1]).toEqual([10, 0])
})

const U_SHAPE = [
  [0, 0],
  [30, 0],
  [30, 24],
  [22, 24],
  [22, 8],
  [8, 8],
  [8, 24],
  [0, 24],
]

test('routes follow a turned building’s axes, and go round its yard', () => {
  const inWing = (left) =>
    fc.tuple(fc.integer({ min: left + 1, max: left + 7 }), fc.integer({ min: 10, max: 23 }))
  const property = fc.property(fc.nat(359), inWing(0), inWing(22), (degrees, from, to) => {
    const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180))
    const turned = ([x, y]) => [x * cos - y * sin, x * sin + y * cos]
    const corners = U_SHAPE.map(turned)
    const slanting = walls('concrete', [turned([1, 1]), turned([5, 3])])
    const { route, horizontalM } = cableBetween(turned(from), turned(to), {
      walls: [...outline(corners), ...slanting],
    })

    expect([route[0], route.at(-1)]).toEqual([turned(from), turned(to)])
    for (const [i, end] of route.slice(1).entries()) {
      const [dx, dy] = minus(end, route[i])
      expect(Math.min(Math.abs(dx * cos + dy * sin), Math.abs(dy * cos - dx * sin))).toBeLessThan(0.005)
      expect(polygonContains(corners, [end[0] - dx / 2, end[1] - dy / 2])).toBe(true)
    }
    const tautM = from[1] - 8 + (to[0] - from[0]) + to[1] - 8
    expect(horizontalM).toBeGreaterThan(tautM)
    expect(horizontalM).toBeLessThan(tautM + 2)
  })
  fc.assert(property, { numRuns: 6 })
})

test('an access point on the facade is fed from inside, and one far outdoors directly', () => {
  const floor = { walls: outline(U_SHAPE) }
  expect(cableBetween([4, 20], [21.7, 20], floor).horizontalM).toBeGreaterThan(12 + 18 + 12)
  expect(cableBetween([4, 20], [15, 60], floor).horizontalM).toBe(11 + 40)
})

test('a route keeps out of an atrium, also when that is added later', () => {
  const hall = {
    walls: outline([
      [0, 0],
      [30, 0],
      [30, 20],
      [0, 20],
    ]),
  }
  const openings = [
    {
      id: 'o',
      polygon: [
        [10, 6],
        [20, 6],
        [20, 18],
        [10, 18],
      ],
    },
  ]
  const ends = [
    [2, 10],
    [28, 10],
  ]
  expect(cableBetween(...ends, hall).horizontalM).toBe(distance(...ends))
  expect(cableBetween(...ends, { ...hall, openings }).horizontalM).toBeCloseTo(26 + 2 * 4.25)
})

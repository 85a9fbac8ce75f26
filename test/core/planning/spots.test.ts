import { expect, test } from 'vitest'
import { cornersOf } from '#core/geometry/bounds'
import { distance, distanceToSegment } from '#core/geometry/point'
import { polygonContains, polygonEdges } from '#core/geometry/polygon'
import { suggestSpots } from '#core/planning/spots/index'
import { newFloor } from '#core/project/create'
import { paperProject, spots, clients, walls } from '../../support/projects'

const box = (left, top, right, bottom) => cornersOf({ left, top, right, bottom })
const around = (...polygons) => walls('concrete', ...polygons.flatMap(polygonEdges))
const within = (polygon, points) => points.filter((at) => polygonContains(polygon, at))
function suggest(floor, ...floorsAbove) {
  const project = paperProject(floor)
  return suggestSpots({ ...project, floors: [...project.floors, ...floorsAbove] }, project.floors[0])
}

test('a small room gets one spot in its middle, despite a door gap and loose joints', () => {
  const loose = walls(
    'concrete',
    [
      [0.1, 0],
      [5, 0],
    ],
    [
      [5.1, 0.1],
      [5, 4],
    ],
    [
      [5, 4],
      [2, 4],
    ],
    [
      [1, 4],
      [0, 4],
    ],
    [
      [0, 3.9],
      [0, 0],
    ],
  )
  const found = suggest({ walls: loose })
  expect(found).toHaveLength(1)
  expect(distance(found[0], [2.5, 2])).toBeLessThan(0.4)
})

test.each([1.4, 2.5])('a corridor %f m wide gets a line down its centre', (widthM) => {
  const found = suggest({ walls: around(box(0, 0, 40, widthM)) })
  expect(found).toHaveLength(10)
  for (const [, y] of found) expect(Math.abs(y - widthM / 2)).toBeLessThan(0.25)
})

test('a hall gets a lattice that is clear of its walls, and is not suggested twice', () => {
  const floor = { walls: around(box(0, 0, 22, 14)) }
  const found = suggest(floor)
  expect(found).toHaveLength(15)
  for (const at of found) {
    for (const { from, to } of floor.walls) expect(distanceToSegment(at, from, to)).toBeGreaterThan(1)
  }
  expect(suggest({ ...floor, candidates: spots(...found.slice(1)) })).toEqual([found[0]])
})

test('an open courtyard gets no spots, even with a client in it', () => {
  const outline = [
    [0, 0],
    [30, 0],
    [30, 20],
    [22, 20],
    [22, 8],
    [8, 8],
    [8, 20],
    [0, 20],
  ]
  const found = suggest({ walls: around(outline), terminals: clients([4, 4], [26, 4], [15, 15]) })
  expect(found.length).toBeGreaterThan(10)
  expect(within(outline, found)).toEqual(found)
})

test('a wide enclosure is a courtyard unless it holds a client, if only by its wall', () => {
  const inner = box(6, 6, 24, 24)
  const ring = around(box(0, 0, 30, 30), inner)
  expect(within(inner, suggest({ walls: ring, terminals: clients([3, 3]) }))).toEqual([])
  expect(within(inner, suggest({ walls: ring, terminals: clients([6.6, 15]) }))).not.toEqual([])
})

test('no spot is under an opening or in an area that is left out', () => {
  const [atrium, plant] = [box(0, 0, 10, 10), box(20, 0, 30, 10)]
  const found = suggest(
    { walls: around(box(0, 0, 30, 10)), areas: [{ id: 'a1', polygon: plant, excluded: true }] },
    { ...newFloor('f2', 'First', 3), openings: [{ id: 'o1', polygon: atrium }] },
  )
  expect(found).not.toEqual([])
  expect(within(box(10, 0, 20.001, 10), found)).toEqual(found)
})

test('without an enclosure, spots follow the clients', () => {
  const places = [
    [0, 0],
    [10, 0.1],
    [300, 40],
  ]
  for (const drawn of [
    [],
    walls('concrete', [
      [5, 0],
      [15, 0],
    ]),
  ]) {
    const found = suggest({ walls: drawn, terminals: clients(...places) })
    expect(found).toHaveLength(3)
    for (const at of places) expect(found.some((spot) => distance(spot, at) < 1.5)).toBe(true)
  }
  expect(suggest({})).toEqual([])
})

test('a vast floor gets a wider lattice that still spans it', () => {
  const found = suggest({ walls: around(box(0, 0, 400, 300)) })
  expect(found.length).toBeLessThanOrEqual(400)
  for (const corner of box(0, 0, 400, 300)) expect(found.some((at) => distance(at, corner) < 20)).toBe(true)
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { polygonAreaM2, polygonContains, polygonEdges } from '#core/geometry/polygon'
import { roomAt, findRooms } from '#core/project/rooms/index'
import { walls } from '../../../support/projects'
import { hasShared, sharedProject } from '../../../support/shared'

const brick = (...ends) => walls('brick', ...ends)
/** Points as text, to keep a drawing on one line: `'0,0 4,0 4,3'`. */
const points = (text) => text.split(' ').map((point) => point.split(',').map(Number))
const drawn = (...paths) => brick(...paths.flatMap((path) => polygonEdges(points(path)).slice(0, -1)))
const areasOf = (drawing) =>
  findRooms(drawing)
    .map(polygonAreaM2)
    .sort((a, b) => a - b)

const BOX = '0,0 10,0 10,6 0,6 0,0'
const OUTLINE = points('0,0 10,0 10,6 0,6')

describe('one room, with just its four corners', () => {
  test.each([
    ['drawn clockwise', [BOX]],
    ['drawn anticlockwise, in pieces', ['10,6 10,2 10,0 3,0 0,0 0,6 10,6']],
    ['with walls drawn over others', [BOX, BOX, '2,0 7,0', '5,0 14,0']],
    ['with walls that cross at the corners', ['-1,0 11,0', '10,-1 10,7', '11,6 -1,6', '0,7 0,-1']],
    ['with a corner that misses by 3 cm', ['0,0 10,0 10,6 0,6 0.02,0.02']],
    ['with walls that dangle inside and out', [BOX, '5,0 5,3 7,3', '10,3 14,3']],
    ['with a wall of no length', [BOX, '5,0 5,0']],
    ['with a pillar', [BOX, '4,2 4.5,2 4.5,2.5 4,2.5 4,2']],
    ['with a doorway', ['5.6,0 10,0 10,6 0,6 0,0 4,0']],
    ['with a doorway in a wall drawn twice', ['5,0 10,0 10,6 0,6 0,0 4,0', '1,0 4,0', '5,0 6,0']],
    ['with a doorway beside a corner', ['1,0 10,0 10,6 0,6 0,0']],
  ])('%s', (_, paths) => {
    expect(findRooms(drawn(...paths))).toEqual([OUTLINE])
  })
})

test.each([
  ['no walls enclose nothing', [], []],
  ['an opening of 2 m is no doorway', ['6,0 10,0 10,6 0,6 0,0 4,0'], []],
  ['a partition divides a room', [BOX, '4,0 4,6'], [24, 36]],
  ['so does one that stops 3 cm short', [BOX, '4,0.03 4,5.97'], [24, 36]],
  ['so does one with a door beside the wall', [BOX, '4,0 4,5'], [24, 36]],
  ['so does one with a door beside a nib', [BOX, '4,0 4,0.1', '4,1 4,6'], [24, 36]],
  ['diagonals make four triangles', [BOX, '0,0 10,6', '10,0 0,6'], [15, 15, 15, 15]],
  ['a doorway may cut a corner', ['1,0 10,0 10,6 0,6 0,1'], [59.5]],
  ['an overshoot does not bar a corridor', [BOX, '0,1.5 10,1.5', '4,6 4,1.4'], [15, 18, 27]],
  ['the inside of a double wall is no room', [BOX, '4,0 4,6', '4.25,0 4.25,6'], [24, 34.5]],
  ['a booth tied to the wall is an island', [BOX, '4,2 6,2 6,4 4,4 4,2 4,0'], [4, 60]],
])('%s', (_, paths, areasM2) => {
  expect(areasOf(drawn(...paths))).toEqual(areasM2)
})

test('a low wall divides nothing', () => {
  const divided = (heightM) => [...drawn(BOX), { ...drawn('4,0 4,6')[0], heightM }]
  expect(areasOf(divided(1.9))).toEqual([60])
  expect(areasOf(divided(2))).toEqual([24, 36])
})

test('corners are kept to the millimetre', () => {
  expect(roomAt(drawn(BOX, '3,-1 4,8'), [1, 1])).toEqual(points('0,0 3.111,0 3.778,6 0,6'))
})

test('the room at a point is the smallest around it', () => {
  const drawing = drawn(BOX, '4,2 6,2 6,4 4,4 4,2')
  expect(roomAt(drawing, [5, 3])).toEqual(points('4,2 6,2 6,4 4,4'))
  expect(roomAt(drawing, [1, 1])).toEqual(OUTLINE)
  expect(roomAt(drawing, [11, 1])).toBeNull()
})

test('the same walls are worked on once', () => {
  const drawing = drawn(BOX)
  expect(findRooms(drawing)).toBe(findRooms(drawing))
})

const SIDE = 6
const PITCH_M = 3

/** Floods a lattice of squares from one of them, through the sides without a wall. Null if it leaks out. */
function flood(segments, start) {
  const isBarred = ([x, y]) =>
    segments.some(
      ([a, b]) =>
        x >= Math.min(a[0], b[0]) &&
        x <= Math.max(a[0], b[0]) &&
        y >= Math.min(a[1], b[1]) &&
        y <= Math.max(a[1], b[1]),
    )
  const reached = new Map([[String(start), start]])
  for (const [x, y] of reached.values()) {
    if (Math.min(x, y) < 0 || Math.max(x, y) > SIDE) return null
    for (const [dx, dy] of points('1,0 -1,0 0,1 0,-1')) {
      if (!isBarred([x + dx / 2, y + dy / 2])) reached.set(String([x + dx, y + dy]), [x + dx, y + dy])
    }
  }
  return new Set(reached.keys())
}

test('rooms on a lattice, turned and moved anywhere, are those that flooding finds', () => {
  const line = fc.integer({ min: 0, max: SIDE })
  const segment = fc
    .tuple(line, line, line, fc.boolean())
    .map(([at, from, to, isLevel]) => [from, to].map((along) => (isLevel ? [along, at] : [at, along])))
  const squares = Array.from({ length: SIDE ** 2 }, (_, i) => [(i % SIDE) + 0.5, Math.floor(i / SIDE) + 0.5])
  const drawings = fc.array(segment, { minLength: 10, maxLength: 50, size: 'max' })
  fc.assert(
    fc.property(
      drawings,
      fc.nat(359),
      fc.constantFrom(0, -37.3, 5e6),
      fc.boolean(),
      (segments, deg, offsetM, isRounded) => {
        const [cos, sin] = [Math.cos, Math.sin].map((ratio) => PITCH_M * ratio((deg * Math.PI) / 180))
        const placed = ([x, y]) =>
          [x * cos - y * sin, x * sin + y * cos].map((m) => offsetM + (isRounded ? Number(m.toFixed(3)) : m))
        const drawing = brick(...segments.map((ends) => ends.map(placed)))
        const rooms = new Map(squares.map((square) => [String(square), roomAt(drawing, placed(square))]))
        for (const square of squares) {
          const room = rooms.get(String(square))
          const sharing = room && new Set([...rooms.keys()].filter((other) => rooms.get(other) === room))
          expect(sharing).toEqual(flood(segments, square))
        }
      },
    ),
  )
})

test('a scribble never gives a room of fewer than three corners, or adds to the area', () => {
  const point = fc.tuple(fc.nat(1000), fc.nat(600)).map((cm) => cm.map((each) => each / 100))
  fc.assert(
    fc.property(fc.array(fc.tuple(point, point), { maxLength: 30, size: 'max' }), (ends) => {
      for (const room of findRooms([...drawn(BOX), ...brick(...ends)])) {
        expect(room.length).toBeGreaterThan(2)
        expect(polygonAreaM2(room)).toBeLessThan(60.5)
      }
    }),
  )
})

test('on a large floor, looking round a point finds what the whole floor’s rooms give', () => {
  const cells = Array.from({ length: 400 }, (_, i) => [4 * (i % 20), 3 * Math.floor(i / 20)])
  // Every room has a doorway, and one row of them is knocked through into a long hall.
  const drawing = drawn(
    ...cells.flatMap(([x, y]) => [`${x},${y} ${x + 1},${y}`, `${x + 2},${y} ${x + 4},${y}`]),
    ...cells.filter(([x, y]) => y !== 30 || x === 0 || x === 76).map(([x, y]) => `${x},${y} ${x},${y + 3}`),
  )
  const rooms = findRooms(drawing)
  for (const at of points('1,1 41,20 41,31 78,20 41,59 -5,3')) {
    expect(roomAt([...drawing], at)).toEqual(rooms.find((room) => polygonContains(room, at)) ?? null)
  }
})

test.skipIf(!hasShared)('a traced hospital has the same rooms when its walls are drawn in reverse', () => {
  const traced = sharedProject('real/hospital.json').floors[0].walls
  const forwards = areasOf(traced)
  const backwards = areasOf(traced.toReversed().map((wall) => ({ ...wall, from: wall.to, to: wall.from })))
  expect(forwards.length).toBeGreaterThan(100)
  expect(backwards).toEqual(forwards.map((areaM2) => expect.closeTo(areaM2, 0)))
})

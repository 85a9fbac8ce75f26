import { describe, expect, test } from 'vitest'
import { boundsOf } from '#core/geometry/bounds'
import { distance } from '#core/geometry/point'
import { readDrawing } from '#core/import/dxf/drawing'
import { expand } from '#core/import/dxf/expand'
import { block, dxf, insert, line } from './files'

/** With y up again, as in the file. */
function findStrokes(entities, blocks = [], layers = []) {
  const drawing = readDrawing(dxf({ entities, blocks, layers }), () => {})
  const rounded = (value) => Math.round(value * 1e6) / 1e6 + 0
  return expand(drawing, drawing.model).strokes.map((stroke) => ({
    ...stroke,
    points: stroke.points.map(([x, y]) => [rounded(x), rounded(-y)]),
  }))
}
const pointsOf = (...parts) => findStrokes(...parts).map(({ points }) => points)
const extentOf = (entity) => Object.values(boundsOf(pointsOf([entity]).flat()))
const corners = (...points) => points.flatMap(([x, y]) => [10, x, 20, y])
const DOWN = [210, 0, 220, 0, 230, -1]

describe('curves', () => {
  test.each([
    ['an arc through 0°', [0, 'ARC', 10, 5, 20, 0, 40, 2, 50, 270, 51, 90], [5, -2, 7, 2]],
    ['a mirrored arc', [0, 'ARC', 10, 5, 20, 0, 40, 2, 50, 270, 51, 90, ...DOWN], [-7, -2, -5, 2]],
    ['a circle', [0, 'CIRCLE', 10, 1, 20, 1, 40, 3], [-2, -2, 4, 4]],
    [
      'half an ellipse',
      [0, 'ELLIPSE', 10, 0, 20, 0, 11, 0, 21, 4, 40, 0.5, 41, 0, 42, Math.PI],
      [-2, -4, 0, 4],
    ],
    [
      'a mirrored one',
      [0, 'ELLIPSE', 10, 0, 20, 0, 11, 0, 21, 4, 40, 0.5, 41, 0, 42, Math.PI, ...DOWN],
      [0, -4, 2, 4],
    ],
    ['a bulge to the right', [0, 'LWPOLYLINE', 10, 0, 20, 0, 42, 1, 10, 4, 20, 0], [0, -2, 4, 0]],
    [
      'a bulge on the closing side',
      [0, 'LWPOLYLINE', 70, 1, 10, 0, 20, 0, 10, 4, 20, 0, 42, 1],
      [0, 0, 4, 2],
    ],
    [
      'an old polyline',
      [0, 'POLYLINE', 0, 'VERTEX', 10, 0, 20, 0, 42, -1, 0, 'VERTEX', 10, 4, 20, 0, 0, 'SEQEND'],
      [0, 0, 4, 2],
    ],
    [
      'one with no SEQEND',
      [0, 'POLYLINE', 0, 'VERTEX', 10, 0, 20, 0, 0, 'VERTEX', 10, 4, 20, 1],
      [0, 0, 4, 1],
    ],
    [
      'a clockwise edge of a hatch',
      [0, 'HATCH', 92, 1, 72, 2, 10, 0, 20, 0, 40, 2, 50, 0, 51, 90, 73, 0, 75, 0],
      [0, -2, 2, 0],
    ],
  ])('%s', (_, entity, extent) => {
    expect(extentOf(entity)).toEqual(extent)
  })

  test('a rational spline draws an exact quarter circle', () => {
    const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot])
    const weights = [41, 1, 41, Math.SQRT1_2, 41, 1]
    const [points] = pointsOf([
      [0, 'SPLINE', 71, 2, ...knots, ...weights, ...corners([3, 0], [3, 3], [0, 3])],
    ])
    expect(points.length).toBeGreaterThan(8)
    for (const point of points) expect(distance(point, [0, 0])).toBeCloseTo(3, 5)
  })

  test('a spline of fit points passes through them', () => {
    const fits = [
      [0, 0],
      [2, 3],
      [5, 1],
    ]
    const [points] = pointsOf([[0, 'SPLINE', 71, 3, ...fits.flatMap(([x, y]) => [11, x, 21, y])]])
    expect(points).toEqual(expect.arrayContaining(fits))
  })
})

describe('outlines', () => {
  test("a solid's last two corners are swapped", () => {
    const solid = [0, 'SOLID', 10, 0, 20, 0, 11, 4, 21, 0, 12, 0, 22, 1, 13, 4, 23, 1]
    expect(pointsOf([solid])[0].join(' ')).toBe('0,0 4,0 4,1 0,1')
  })

  test("a hatch's boundary is read without its elevation and seed points", () => {
    const path = [92, 2, 72, 0, 73, 1, 93, 3, ...corners([1, 1], [4, 1], [4, 2]), 97, 0]
    const hatch = [0, 'HATCH', 10, 0, 20, 0, 91, 1, ...path, 75, 0, 98, 1, 10, 9, 20, 9]
    expect(pointsOf([hatch])[0].join(' ')).toBe('1,1 4,1 4,2')
  })

  test('a multiline has its offsets and its breaks', () => {
    const vertex = (x, ...breaks) => [
      11,
      x,
      21,
      0,
      12,
      1,
      22,
      0,
      13,
      0,
      23,
      1,
      74,
      4,
      41,
      0.1,
      41,
      0,
      ...breaks,
      74,
      2,
      41,
      -0.1,
      41,
      0,
    ]
    const lines = pointsOf([[0, 'MLINE', 71, 1, ...vertex(0, 41, 2, 41, 3), ...vertex(5)]])
    expect(lines.map((points) => points.join(' '))).toEqual(['0,0.1 2,0.1', '3,0.1 5,0.1', '0,-0.1 5,-0.1'])
  })
})

describe('blocks', () => {
  const stick = block('Stick', [1, 1], line('0', [1, 1], [3, 2]))

  test.each([
    ['turned and scaled', [41, 2, 42, 3, 50, 90], ['10,0 7,4']],
    ['mirrored by its scale', [41, -1], ['10,0 8,1']],
    ['mirrored by its normal', DOWN, ['-10,0 -12,1']],
    [
      'in a turned array, whose spacing is not scaled',
      [41, 2, 50, 90, 70, 2, 44, 5],
      ['10,0 9,4', '10,5 9,9'],
    ],
  ])('%s', (_, tags, expected) => {
    expect(
      pointsOf([insert('0', 'STICK', [10, 0], ...tags)], [stick]).map((points) => points.join(' ')),
    ).toEqual(expected)
  })

  test('nested, with layer 0 taking the layer of the nearest insert that has one', () => {
    const pair = block('Pair', [0, 0], insert('0', 'Stick', [0, 0]), insert('Own', 'Stick', [5, 0], 50, 90))
    const strokes = findStrokes([insert('walls', 'Pair', [0, 10], 50, 180)], [stick, pair], [[2, 'Walls']])
    expect(strokes.map(({ group, points }) => `${group} ${points.join(' ')}`)).toEqual([
      'Walls 0,10 -2,9',
      'Own -5,10 -4,8',
    ])
  })

  test("a block's name can say that it is a door", () => {
    const door = block('Door 900', [0, 0], line('0', [0, 0], [0, 1]))
    const strokes = findStrokes(
      ['Walls', 'Furniture'].map((layer) => insert(layer, 'Door 900', [0, 0])),
      [door],
    )
    expect(strokes.map(({ group }) => group)).toEqual(['Walls (door blocks)', 'Furniture'])
  })
})

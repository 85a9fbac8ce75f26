import { expect, test } from 'vitest'
import { readDrawing } from '#core/import/dxf/drawing'
import { expand } from '#core/import/dxf/expand'
import { block, dxf, insert, line, read } from './files'

const wing = block(
  'Wing',
  [0, 0],
  line('Walls', [0, 0], [60, 0]),
  line('Walls', [20, 0], [20, 8]),
  line('Walls', [40, 0], [40, 8]),
  [0, 'MTEXT', 10, 10, 20, 4, 71, 5, 1, 'Shown'],
  [0, 'MTEXT', 10, 30, 20, 4, 71, 5, 1, 'Hidden'],
)
const shiftedBy = (x) => [1, 0, 0, x, 0, 1, 0, 0, 0, 0, 1, 0].flatMap((value) => [40, value])
const BOX = [10, 100, 20, -1, 10, 120, 20, 9]

/** The boundary was drawn while the block stood at x = 100, and the block has been moved since. */
const clipped = (boundary, ...more) =>
  dxf({
    blocks: [wing],
    entities: [insert('0', 'Wing', [5, 0], 102, '{ACAD_XDICTIONARY', 360, 'A1', 102, '}')],
    objects: [
      [0, 'DICTIONARY', 5, 'A1', 330, 'A0', 3, 'ACAD_FILTER', 360, 'A2'],
      [0, 'DICTIONARY', 5, 'A2', 330, 'A1', 3, 'SPATIAL', 360, 'A3'],
      [0, 'SPATIAL_FILTER', 5, 'A3', 330, 'A2', ...boundary, ...shiftedBy(-100), ...shiftedBy(0)],
      ...more,
    ],
  })

function shown(bytes) {
  const drawing = readDrawing(bytes, () => {})
  const { strokes, labels } = expand(drawing, drawing.model)
  const ends = strokes.map(({ points }) => points.map(([x, y]) => [Math.round(x), Math.round(-y)]).join(' '))
  return [...ends, ...labels.map(({ text }) => text)]
}

test('a block shows what is inside its boundary, and on it', () => {
  expect(shown(clipped(BOX))).toEqual(['5,0 25,0', '25,0 25,8', 'Shown'])
})

test('a boundary may be any polygon', () => {
  const triangle = [10, 105, 20, -1, 10, 125, 20, -1, 10, 105, 20, 19]
  expect(shown(clipped(triangle))).toEqual(['10,0 29,0', '25,0 25,4', 'Shown'])
})

test('a boundary that is switched off hides nothing', () => {
  expect(shown(clipped([...BOX, 71, 0]))).toHaveLength(5)
})

test('an inverted boundary is reported', () => {
  const file = clipped(
    BOX,
    [0, 'DICTIONARY', 5, 'A4', 330, 'A3'],
    [0, 'XRECORD', 330, 'A4', 102, 'ACAD_INVERTEDCLIP_ROUNDTRIP'],
  )
  expect(shown(file)).toHaveLength(5)
  expect(read(file).doubts[0].text).toMatch(/"Wing" with an inverted clip/)
})

test('a file that ends before its boundaries is refused', () => {
  expect(() => read(clipped(BOX).slice(0, -200))).toThrow(/cut short/)
})

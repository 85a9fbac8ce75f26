import { describe, expect, test } from 'vitest'
import { plainParagraphs } from '#core/files/dxf/formatting'
import { readDrawing } from '#core/import/dxf/drawing'
import { expand } from '#core/import/dxf/expand'
import { block, dxf, insert } from './files'

function expanded(parts) {
  const drawing = readDrawing(dxf(parts), () => {})
  return expand(drawing, drawing.model)
}
const near = (...values) => values.map((value) => expect.closeTo(value))

describe('text', () => {
  test.each([
    ['{\\fArial|b1|i0;\\H0.7x;\\LLiving\\l room}\\P\\pxqc;24 m\\S2^ ;', 'Living room\n24 m²'],
    ['\\A1;12\'-6{\\H0.7x;\\S1#2;}"', '12\'-6 1/2"'],
    ['%%uA\\~\\{B\\}\\\\P 90%%d', 'A {B}\\P 90°'],
  ])('%s is read without its codes', (formatted, plain) => {
    expect(plainParagraphs(formatted)).toBe(plain)
  })

  test.each([
    ['left-aligned', [0, 'TEXT', 10, 1, 20, 2, 40, 1, 1, 'Store'], [3, -2.5]],
    ['centred', [0, 'TEXT', 10, 1, 20, 2, 11, 4, 21, 5, 72, 1, 73, 2, 40, 1, 1, 'Store'], [4, -5]],
    ['an attribute', [0, 'ATTRIB', 10, 1, 20, 2, 11, 4, 21, 5, 72, 2, 74, 3, 40, 1, 1, 'Store'], [2, -4.5]],
    [
      'in chunks, running up',
      [0, 'MTEXT', 10, 1, 20, 2, 40, 1, 71, 4, 3, 'St', 1, 'ore', 11, 0, 21, 1],
      [1, -4],
    ],
    ['a call-out', [0, 'MULTILEADER', 41, 1, 290, 1, 304, 'Store', 12, 1, 22, 2, 13, 1, 171, 2], [1, -1.5]],
  ])('lies at its middle: %s', (_, entity, at) => {
    expect(expanded({ entities: [entity] }).labels).toMatchObject([{ text: 'Store', at: near(...at) }])
  })

  test('is placed with its block', () => {
    const tag = block('Tag', [0, 0], [0, 'MTEXT', 10, 1, 20, 0, 40, 0.2, 71, 5, 1, 'WC'])
    const { labels } = expanded({
      blocks: [tag],
      entities: [insert('Rooms', 'Tag', [5, 5], 41, 2, 42, 2, 50, 90)],
    })
    expect(labels).toMatchObject([{ at: near(5, -7), layer: 'Rooms' }])
    expect([labels[0].height, labels[0].rotation]).toEqual(near(0.4, -Math.PI / 2))
  })
})

describe('dimensions', () => {
  const dimension = (...tags) => [0, 'DIMENSION', 13, 0, 23, 0, 14, 3, 24, 4, ...tags]

  test.each([
    ['level', [70, 32], { length: 3, figure: 3, override: '' }],
    ['upright', [70, 0, 50, 90], { length: 4, direction: near(0, -1) }],
    ['aligned', [70, 33, 1, '\\A1;<> m'], { length: 5, override: '<> m' }],
    ["with its style's factor", [3, 'Plan'], { figure: 300 }],
    ['with a factor of its own', [3, 'Plan', 1001, 'ACAD', 1070, 144, 1040, 50], { figure: 150 }],
    ['with its picture', [2, '*D1'], { shown: '3.00' }],
  ])('%s', (_, tags, expected) => {
    const parts = {
      dimensionStyles: [[2, 'PLAN', 144, 100]],
      blocks: [block('*D1', [0, 0], [0, 'MTEXT', 1, '3.00'])],
    }
    expect(expanded({ ...parts, entities: [dimension(...tags)] }).dimensions).toMatchObject([expected])
  })

  test('keep their figures in a scaled block', () => {
    const { dimensions } = expanded({
      blocks: [block('Plan', [0, 0], dimension(70, 1))],
      entities: [insert('0', 'Plan', [1, 1], 41, 2, 42, 2)],
    })
    expect(dimensions).toMatchObject([{ from: [1, -1], to: [7, -9], length: expect.closeTo(10), figure: 5 }])
  })
})

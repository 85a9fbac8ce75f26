import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatLength, parseLength } from '#core/project/length'

test.each([
  ['3,5', 'm', 3.5],
  [' 350 cm ', 'ft', 3.5],
  ['1200mm', 'm', 1.2],
  ['−2.5 m', 'm', -2.5],
  ['10', 'ft', 3.048],
  [`11'6"`, 'm', 3.5052],
  [`11' 6`, 'm', 3.5052],
  [`11'-6"`, 'm', 3.5052],
  ['11 ft 6 in', 'm', 3.5052],
  ['11′6″', 'm', 3.5052],
  ['6"', 'm', 0.1524],
])('%s in a project in %s is %d m', (text, units, metres) => {
  expect(parseLength(text, units)).toBeCloseTo(metres, 9)
})

test.each(['', 'm', 'three', '3 4', '3 m 50', '1.2.3', '5 parsecs', `1'2"3`, 'x5'])(
  '%j is no length',
  (text) => {
    expect(parseLength(text, 'm')).toBeNull()
  },
)

test('a length as it is shown reads back as itself', () => {
  fc.assert(
    fc.property(
      fc.double({ min: -300, max: 300, noNaN: true }),
      fc.constantFrom('m', 'ft'),
      (metres, units) => {
        expect(Math.abs(parseLength(formatLength(metres, units), 'm') - metres)).toBeLessThanOrEqual(0.00501)
      },
    ),
  )
})

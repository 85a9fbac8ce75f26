import { expect, test } from 'vitest'
import { areaIn, lengthIn, sidesIn } from '#core/import/scale/figures'

const near = (value, hasUnit) => ({ value: expect.closeTo(value, 4), hasUnit })

test.each([
  ['12.50', 12.5, false],
  ['12,5', 12.5, false],
  ['1250', 1250, false],
  ['12 500', 12_500, false],
  ['3⁶⁵', 3.65, false],
  ['3.36⁵', 3.365, false],
  ['12,500 mm', 12.5, true],
  ['1,250.5 cm', 12.505, true],
  ['5.444 m REF', 5.444, true],
  ['4,2 м', 4.2, true],
  [`46'-1"`, 14.0462, true],
  ['46′ 1″', 14.0462, true],
  [`10'-9 1/2"`, 3.2893, true],
  [`10'-9½"`, 3.2893, true],
  [`14'2''`, 4.318, true],
  [`15.07'`, 4.5933, true],
  ['36"', 0.9144, true],
  ['20 ft', 6.096, true],
])('%s is a length', (text, value, hasUnit) => {
  expect(lengthIn(text)).toEqual(near(value, hasUnit))
})

test.each(['D2', '2190B', '1:100', '3/5/2024', '24 m²', '+3.50', '3 x 4', 'Room 12', ''])(
  '"%s" is none',
  (text) => {
    expect(lengthIn(text)).toBeNull()
  },
)

test.each([
  ['Bedroom 3.6 x 4.2', 3.6, 4.2, false],
  ['BEDROOM 2\n3.5 X 4.5 M', 3.5, 4.5, true],
  ['360×420cm', 3.6, 4.2, true],
  [`12'×14'`, 3.6576, 4.2672, true],
  [`11'-6 3/4"X13'-9"`, 3.52425, 4.191, true],
  [`13'8 x 14'`, 4.1656, 4.2672, true],
])('%j gives two sides', (text, a, b, hasUnit) => {
  expect(sidesIn(text)).toEqual([near(a, hasUnit), near(b, hasUnit)])
})

test.each([
  ['Büro 24,5 m²', 24.5],
  ['A002\n71.25m2', 71.25],
  ['使用面积：28.67㎡', 28.67],
  ['Area: 2623 Sq.m.', 2623],
  ['mq=18.40', 18.4],
  ['Cucina mq. 12,5', 12.5],
  ['m²: 31', 31],
  ['310 sq ft', 28.8],
  ['1,250 SF', 116.13],
])('%j gives an area', (text, areaM2) => {
  expect(areaIn(text)).toBeCloseTo(areaM2, 2)
})

test.each(['M2 101', 'HQM 12', 'mq'])('"%s" gives no area', (text) => {
  expect(areaIn(text)).toBeNull()
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { enlargement } from '#core/import/scale/paper'
import { printedScales } from '#core/import/scale/printed'

const read = (text) => printedScales([{ text, at: null }])
const scalesIn = (text) => read(text).map(({ scale }) => scale)

test.each([
  ['1:250', 250],
  ['M 1:100', 100],
  ['M1:50', 50],
  ['Maßstab 1 : 1.000', 1000],
  ['SCALE:1:100', 100],
  ['Scale 1:110', 110],
  ['Échelle 1/200', 200],
  ['S=1/100', 100],
  ['縮尺 １：２００', 200],
  ['Level 2 1:100', 100],
  [`1/8" = 1'-0"`, 96],
  ['⅛″ = 1′–0″', 96],
  [`SCALE: 3/32"=1'0"`, 128],
  [`LEVEL 2 1/4" = 1'-0"`, 48],
  [`1" = 20'`, 240],
  ['1 inch = 10 feet', 120],
])('%s is a scale of 1 to %d', (text, scale) => {
  expect(scalesIn(text)).toEqual([scale])
})

test.each([
  '11:50',
  '1:50 PM',
  '1:25:03',
  '3/5/2024 1:25',
  'Ramp 1:20',
  '1:100 fall',
  'Mortar 1:3',
  '1:1 room',
  'Sheet 1/20',
  '1:37',
  'Scale 1:0',
  `Slope 1/4" = 1'-0"`,
  `0" = 1'`,
])('%s is no scale', (text) => {
  expect(scalesIn(text)).toEqual([])
})

test.each([
  ['1:100 @ A1', { width: 1190.55, height: 841.89 }, 0.5],
  ['1:100@A1', { width: 1683.78, height: 2383.94 }, 1],
  ['Scale (A1): 1:100', { width: 1190.55, height: 841.89 }, 0.5],
  [`1/8" = 1'-0" on 22x34`, { width: 17 * 72, height: 11 * 72 }, 0.5],
  ['1:100 at A1', { width: 900, height: 850 }, 1],
])('%s on a page of %o was enlarged by %d', (text, page, factor) => {
  expect(enlargement(read(text)[0].paper, page)).toBeCloseTo(factor, 2)
})

test('any text gives only usable scales', () => {
  const pieces = fc.constantFrom('1', '0', '25', ':', '/', '"', "'", '=', ' ', '.', '-', 'Scale', '@A1')
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 12 }), (words) =>
      scalesIn(words.join('')).every((scale) => scale >= 10 && Number.isFinite(scale)),
    ),
  )
})

import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { METRES_PER_DRAWING_UNIT } from '#core/import/importer'
import { contentsOf } from '#core/import/page/contents'
import { metresOf } from '#core/import/scale/cad'
import { pageScale } from '#core/import/scale/page'
import { readSvg } from '#core/import/svg/index'
import { pdfImporter } from '#workers/import/pdf/index'
import { officeSheet, svgOfSheet } from '../../../support/sheets'
import { dxf, polylines, read } from '../dxf/files'
import { office, STYLES } from '../walls-from-lines/buildings'

const fixture = (name) => readFileSync(new URL(`../../../fixtures/drawings/${name}`, import.meta.url))
const HEADERS = { mm: 4, cm: 5, m: 6, in: 1, ft: 2 }

describe('a CAD drawing', () => {
  const PLAN = { widths: [4, 6, 3, 5, 4], depths: [5, 2, 6] }
  const unitOf = (strokes, unit, header) =>
    read(dxf({ units: header, entities: polylines(strokes, METRES_PER_DRAWING_UNIT[unit]) })).choices

  test.each(STYLES)('of %s walls tells its unit, and with doors even against its header', (style) => {
    const [bare, fitted] = [false, true].map((hasOpenings) => office({ ...PLAN, style, hasOpenings }).strokes)
    for (const [units, header] of Object.entries(HEADERS)) {
      expect(unitOf(bare, units, header)).toMatchObject({ units, scale: 1 })
      expect(unitOf(fitted, units, units === 'mm' ? HEADERS.m : HEADERS.mm)).toMatchObject({
        units,
        scale: 1,
      })
    }
  })

  test('that is tiled with 10 mm joints is in millimetres', () => {
    expect(read(fixture('02-floor-tiles.dxf')).choices).toMatchObject({ units: 'mm', scale: 1 })
  })

  test('at the size of its paper is enlarged, and the runner-up can be taken', () => {
    const bytes = fixture('07-paper-size-model.dxf')
    const { choices } = read(bytes)
    expect(choices).toMatchObject({ units: 'm', scale: 100, isUnscaled: false })
    expect(metresOf(read(bytes, choices.runnerUp.options).choices)).toBe(50)
  })
})

test('a page that is fitted to its paper takes its scale from its bar and two dimensions', async () => {
  const bytes = fixture('10-scale-bar-two-dimensions.pdf')
  const { choices, assumed } = await pdfImporter.read({ name: 'plan.pdf', bytes, options: {} })
  expect([choices.scale / 121, choices.isUnscaled]).toEqual([expect.closeTo(1, 1.8), false])
  expect(assumed.join()).toContain('fits the dimensions and the scale bar')
})

test('bars on a page’s layer for doors give a guess', () => {
  const bars = [100, 500, 1100].map((x) => `<rect x="${x}" y="495" width="90" height="10"/>`).join('')
  const { sheet } = readSvg(
    Buffer.from(`<svg width="150mm" height="100mm" viewBox="-300 -300 6000 4000"><g id="Doors">${bars}</g>
      <path d="M0 0H1800V1300H0Z M0 500H1800 M400 0V1300 M1000 0V1300" fill="none" stroke="#000"/></svg>`),
  )
  const { choices } = pageScale(sheet, sheet.marks, {}, 1)
  expect(choices).toMatchObject({ units: 'cm', isUnscaled: true })
})

const choicesFor = (svg) => {
  const { sheet } = readSvg(Buffer.from(svg))
  return pageScale(sheet, contentsOf(sheet).plan, {}, 1)
}

test('an A3 sheet that is plotted on American paper keeps a metric scale', () => {
  const paths = office({ widths: [4, 6, 3, 5], depths: [5, 2, 6], hasOpenings: true }).strokes.map(
    ({ points, isClosed }) =>
      `<path d="M${points.map((point) => point.map((metres) => 50 + 10 * metres)).join('L')}${isClosed ? 'Z' : ''}"/>`,
  )
  const scaleWith = (edge) =>
    choicesFor(`<svg width="18in" height="12in" viewBox="0 0 457.2 304.8">
      <g fill="none" stroke="#000" stroke-width="0.2">${edge}${paths.join('')}</g></svg>`).choices.scale
  expect([scaleWith(''), scaleWith('<rect x="9" y="4" width="420" height="297"/>')]).toEqual([96, 100])
})

test('single lines in a heavy pen are the walls, among furniture in a fine one', () => {
  const desks = [60, 260, 460, 660, 860].flatMap((x) =>
    [40, 170, 470, 600].map((y) => `<rect x="${x + y / 20}" y="${y + x / 30}" width="120" height="60"/>`),
  )
  const { choices, assumed } =
    choicesFor(`<svg width="1200" height="900" viewBox="-50 -50 1200 900" fill="none" stroke="#000">
    <path d="M0 0H1100V800H0Z M0 350H400 M490 350H1100 M420 0V350 M620 350V800" stroke-width="10"/>${desks.join('')}</svg>`)
  expect(choices).toMatchObject({ units: 'cm', isUnscaled: true })
  expect(assumed.join()).toContain('walls 0.1 m thick')
})

test.each([
  ['a sheet that was A1', { note: '1:50 @ A1' }, {}, 100, /holds on A1/],
  ['several views', { note: 'Site plan 1:500; Detail 1:20; Ground floor 1:100' }, {}, 100, /also says/],
  ['several bare scales', { note: '1:20, 1:100, 1:1000' }, {}, 100, /also says/],
  ['dimension figures', { note: 'NTS', hasFigures: true }, {}, 100, /fits the dimensions/],
  ['figures that disagree', { note: '1:50', hasFigures: true }, {}, 100, /though the sheet says 1:50/],
  [
    'doors, on a sheet that was shrunk by half',
    { note: 'Scale 1:50' },
    {},
    100,
    /though the sheet says 1:50/,
  ],
  ['doors and walls', { note: '', walls: 'hatched' }, {}, 100, /1:100.*doors 0.9 m wide/],
  ['the scale option', {}, { scale: 80 }, 80, /^$/],
  ['the units option', {}, { units: 'in' }, 25.4, /^$/],
])('a page’s scale follows from %s', (_, style, options, scale, sentence) => {
  const { sheet } = readSvg(Buffer.from(svgOfSheet(officeSheet(style))))
  const { choices, assumed } = pageScale(sheet, contentsOf(sheet).plan, options, 1)
  expect(choices.scale / scale).toBeCloseTo(1, 2)
  expect(assumed.join(' ')).toMatch(sentence)
  expect(choices.isUnscaled ?? false).toBe(['', 'Scale 1:50'].includes(style.note))
})

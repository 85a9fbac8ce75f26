import { expect, test } from 'vitest'
import { boundsOf } from '#core/geometry/bounds'
import { contentsOf } from '#core/import/page/contents'
import { resolutionOf } from '#core/import/page/resolution'
import { importVectors } from '#core/import/page/vectors'
import { readSvg } from '#core/import/svg/index'
import { agreement, officeSheet, svgOfSheet } from '../../../support/sheets'

function imported(svg, options = {}) {
  const bytes = Buffer.from(svg)
  const { sheet } = readSvg(bytes)
  return importVectors(
    { name: 'plan.svg', bytes, options },
    sheet,
    contentsOf(sheet),
    resolutionOf(sheet, false),
  )
}
const office = (style, options?) => imported(svgOfSheet(officeSheet(style)), options)
const taken = ({ choices }) => choices.groups.filter(({ material }) => material).map(({ name }) => name)

test.each([
  ['outline', 'weight', 'corner', '0.5 mm lines'],
  ['hatched', 'plain', 'strip', '0.25 mm lines'],
  ['filled', 'colour', 'loose', 'Solid black'],
  ['triangles', 'weight', 'none', 'Solid black'],
  ['single', 'plain', 'corner', '0.25 mm lines'],
  ['outline', 'layer', 'strip', 'Walls'],
])('%s walls are found by %s ink, inside a frame that is %s', (walls, ink, frame, group) => {
  const result = office({ walls, ink, frame })
  const [floor] = result.project.floors
  const { recall, precision } = agreement(floor)
  expect(Math.min(recall, precision)).toBeGreaterThan(0.98)
  expect(floor.walls.filter(({ material }) => material === 'door')).toHaveLength(10)
  expect(taken(result)).toContain(group)
  // Furniture that has a pen of its own is left out under that pen's name.
  expect(result.leftOut.join()).toMatch({ weight: /0.18 mm lines/, colour: /Grey lines/ }[ink] ?? /Furniture/)
  expect(result.leftOut.join().includes('Frame and title block')).toBe(frame !== 'none')
})

test('dashed lines on the layer of walls are set aside', () => {
  const { choices } = imported(`<svg width="200mm" height="100mm" viewBox="0 0 200 100"><text>1:100</text>
    <g id="Walls" fill="none" stroke="#000"><path d="M50 30H150V70H50Z"/><path d="M20 50H180" stroke-dasharray="4 2"/></g></svg>`)
  expect(choices.groups).toMatchObject([
    { name: 'Walls', lengthM: expect.closeTo(28) },
    { name: 'Dashed lines', material: null },
  ])
})

test('what was set aside can be given a material', () => {
  expect(taken(office({}, { groupBy: 'colour', materials: { Furniture: 'partition' } }))).toEqual(
    expect.arrayContaining(['Black lines', 'Furniture']),
  )
})

test.each([
  ['single lines', 'M10 10H410V287H10Z M150 10V287 M10 150H410 M300 10V150'],
  [
    'rooms inside an outline',
    'M10 10H410V287H10Z M13 13H200V284H13Z M202 13H407V150H202Z M202 152H407V284H202Z',
  ],
])('a building of %s that fills the page keeps its outer wall', (_, d) => {
  const svg = `<svg width="420mm" height="297mm" viewBox="0 0 420 297"><path d="${d}" fill="none" stroke="#000"/></svg>`
  const { project, leftOut } = imported(svg, { scale: 100 })
  const { right, bottom } = boundsOf(project.floors[0].walls.flatMap(({ from, to }) => [from, to]))
  expect(leftOut).toEqual([])
  expect(Math.hypot(right - 40, bottom - 27.7)).toBeLessThan(0.5)
})

test("metres per pixel are the background's, and a region crops it", () => {
  const region = { left: 0, top: 0, right: 10, bottom: 20 }
  const { image } = office({}, { metresPerPixel: 0.01, region }).project.floors[0]
  expect(image.metresPerPixel).toBeCloseTo(0.01, 9)
  expect((image.crop.right - image.crop.left) * 0.01).toBeCloseTo(12, 1)
})

test('letters that are drawn as outlines give no walls', () => {
  const sheet = officeSheet({ walls: 'filled' })
  const letters = [200, 206, 212].map((x) => ({
    d: `M${x} 230L${x + 2} 224L${x + 4} 230L${x + 2} 226Z`,
    isFilled: true,
    colour: '#000',
  }))
  const { project, leftOut } = imported(svgOfSheet({ ...sheet, shapes: [...sheet.shapes, ...letters] }))
  expect(agreement(project.floors[0]).precision).toBeGreaterThan(0.995)
  expect(leftOut.join()).toContain('Text and small symbols')
})

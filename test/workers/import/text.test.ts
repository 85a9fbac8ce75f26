import { createCanvas, GlobalFonts, Path2D } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { FONT_PATHS } from '#workers/fonts'
import { textIn } from '#workers/import/text/index'
import { run } from '#workers/jobs/import'

GlobalFonts.registerFromPath(Object.values(FONT_PATHS)[0], 'Plan')
const PIXEL_M = 0.02

/** Three rooms in 12 by 7 m, with walls so thick that they mislead a guess. `write` and `rule` take metres. */
function plan(annotate) {
  const canvas = createCanvas(800, 550)
  const pen = canvas.getContext('2d')
  pen.fillStyle = 'white'
  pen.fillRect(0, 0, 800, 550)
  Object.assign(pen, { fillStyle: 'black', font: '14px Plan', textAlign: 'center', textBaseline: 'middle' })
  const px = (metres) => 100 + metres / PIXEL_M
  function rule(x, y, toX, toY, width = 1) {
    pen.fillRect(px(x) - width / 2, px(y) - width / 2, px(toX) - px(x) + width, px(toY) - px(y) + width)
  }
  function write(text, x, y, quarters = 0) {
    pen.translate(px(x), px(y))
    pen.rotate((quarters * Math.PI) / 2)
    pen.fillText(text, 0, 0)
    pen.resetTransform()
  }
  for (const y of [0, 7]) rule(0, y, 12, y, 15)
  for (const x of [0, 3, 7.2, 12]) rule(x, 0, x, 7, 15)
  annotate(write, rule)
  return canvas
}

async function imported(canvas) {
  const bytes = new Uint8Array(await canvas.encode('png'))
  return run({ name: 'plan.png', bytes, options: { detectWalls: true } })
}

const dimensioned = (figures) => (write, rule) => {
  rule(0, -1, 12, -1)
  for (const x of [0, 3, 7.2, 12]) rule(x, -1.2, x, -0.5)
  figures.forEach((text, i) => write(text, [1.5, 5.1, 9.6][i], -1.25))
}

test('text is read where it stands, whichever way it is turned', async () => {
  const turned = [
    ['Kitchen', 1.5, 2, 0],
    ['3.65', 5, 2, -1],
    ['Bedroom', 9, 4, 1],
    ['Office', 5, 5, 2],
  ]
  const canvas = plan((write) => turned.forEach((label) => write(...label)))
  const labels = await textIn(canvas.getContext('2d').getImageData(0, 0, 800, 550))
  expect(labels).toHaveLength(turned.length)
  for (const [text, x, y, quarters] of turned) {
    const { at, rotation } = labels.find((label) => label.text === text)
    expect(Math.hypot(at[0] - 100 - x / PIXEL_M, at[1] - 100 - y / PIXEL_M)).toBeLessThan(5)
    expect(Math.cos(rotation - (quarters * Math.PI) / 2)).toBeCloseTo(1)
  }
})

test('three dimensions that agree establish an image’s scale', async () => {
  const { choices } = await imported(plan(dimensioned(['3000', '4200', '4800'])))
  expect(choices.metresPerPixel / PIXEL_M).toBeCloseTo(1, 1.5)
  expect(choices.isUnscaled).toBe(false)
})

test('an arrow with its length gives the scale, though its heads hide the ends of its line', async () => {
  const canvas = plan((write, rule) => {
    rule(0.3, -1, 11.7, -1)
    write('12.00 m', 6, -1.25)
  })
  canvas.getContext('2d').fill(new Path2D('M100 50l24 -5v10z M700 50l-24 -5v10z'))
  expect((await imported(canvas)).choices.metresPerPixel / PIXEL_M).toBeCloseTo(1, 1.5)
})

test('two give the scale, but may be misread, so it stays a guess', async () => {
  const { choices } = await imported(plan(dimensioned(['3.00 m', '4.20 m'])))
  expect(choices.metresPerPixel / PIXEL_M).toBeCloseTo(1, 1.5)
  expect(choices.isUnscaled).toBe(true)
})

test('rooms take their names and kinds from their labels, and the image its scale from their sizes', async () => {
  const rooms = [
    ['Bathroom', '2.70 x 6.70 m', 1.5],
    ['Bedroom', '3.90 x 6.70 m', 5.1],
    ['Garage', `14'9" x 22'0"`, 9.6],
  ]
  const { choices, project } = await imported(
    plan((write) => rooms.forEach(([name, size, x]) => [write(name, x, 3), write(size, x, 3.5)])),
  )
  expect(choices.metresPerPixel / PIXEL_M).toBeCloseTo(1, 1.5)
  expect(Object.fromEntries(project.floors[0].rooms.map(({ name, kind }) => [name, kind]))).toMatchObject({
    Bathroom: 'toilet',
    Garage: 'garage',
  })
})

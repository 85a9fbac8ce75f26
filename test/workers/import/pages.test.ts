import { readFileSync } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { createCanvas, loadImage } from '@napi-rs/canvas'
import PDFDocument from 'pdfkit'
import { expect, test } from 'vitest'
import { boundsOf } from '#core/geometry/bounds'
import { pixelAt } from '#core/project/image'
import { parseProject } from '#core/project/parse'
import { pdfImporter } from '#workers/import/pdf/index'
import { svgImporter } from '#workers/import/svg/index'
import { damaged, survivesDamage } from '../../support/damage'
import { hasShared, sharedPath } from '../../support/shared'
import { agreement, contentOfSheet, officeSheet, pdfOfPages } from '../../support/sheets'

async function read(bytes, options = {}, onProgress?) {
  const importer = pdfImporter.recognises({ name: '', bytes }) ? pdfImporter : svgImporter
  const imported = await importer.read({ name: 'plan', bytes, options, onProgress })
  parseProject(imported.project)
  return { ...imported, floor: imported.project.floors[0] }
}

/** The background's red, at the middle of each wall. */
async function shadesUnderWalls({ floor: { image, walls }, attachments }) {
  const decoded = await loadImage(attachments[image.file])
  expect([decoded.width, decoded.height]).toEqual([image.widthPx, image.heightPx])
  const context = createCanvas(decoded.width, decoded.height).getContext('2d')
  context.drawImage(decoded, 0, 0)
  return walls
    .filter(({ material }) => material !== 'door')
    .map(({ from, to }) => pixelAt(image, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]))
    .map(([x, y]) => context.getImageData(Math.floor(x), Math.floor(y), 1, 1).data[0])
}

const sizeOf = ({ walls }) => {
  const { left, top, right, bottom } = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
  return [right - left, bottom - top]
}

/** A narrow page has a small background, which keeps these tests quick. */
const STRIP = '/MediaBox [0 0 600 20]'
const strip = (content, objects = []) => pdfOfPages([{ entries: STRIP, content, objects }])
const form = (content, entries = '') => [`/Subtype /Form /BBox [0 0 600 20] ${entries}`, content]
const TEN_CM_A_POINT = { scale: 7200 / 25.4 }
const svgStrip =
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="600pt" height="20pt" viewBox="-10 -2 300 10">
  <style>.a { stroke: #000; stroke-width: 0.3; fill: none }</style><defs><path id="b" d="M0 0V6"/></defs>
  <g class="a" transform="translate(5 0)"><path d="M0 0H100V6"/><use href="#b" x="30"/></g><text x="150" y="5">1:250</text></svg>`)

test('a turned and cropped page is chosen from a set, and its background lies under its walls', async () => {
  const plan = {
    entries: '/MediaBox [0 0 421 596] /CropBox [0 0 300 450] /Rotate 90 /UserUnit 2',
    content: `0 0.5 -0.5 0 420.945 0 cm ${contentOfSheet(officeSheet({ ink: 'layer', walls: 'filled' }))}
      BT /F 9 Tf 200 260 Td (Ground floor 1:) Tj /F 10 Tf (100) Tj ET`,
  }
  const cover = { content: '20 20 1150 800 re S BT /F 30 Tf 99 400 Td (Floor plans) Tj ET' }
  const progress = []
  const result = await read(pdfOfPages([cover, plan], { hidden: ['Furniture'] }), {}, (done) =>
    progress.push(done),
  )

  expect(result.choices).toMatchObject({ page: { number: 2, count: 2 }, scale: 100, groupBy: 'layer' })
  expect(result.assumed[0]).toMatch(/^Took page 2 of 2/)
  expect(result.leftOut).toEqual(
    expect.arrayContaining(['1 other page.', 'What the file hides: "Furniture".']),
  )
  expect(result.choices.groups.map(({ name }) => name)).not.toContain('Furniture')
  expect(Math.min(...Object.values(agreement(result.floor)))).toBeGreaterThan(0.98)
  expect(Math.max(...(await shadesUnderWalls(result)))).toBeLessThan(30)
  expect(progress).toEqual(progress.toSorted())
  expect(progress.at(-1)).toBe(1)
})

test.each([
  ['a form with a matrix', '/X0 Do', [form('10 10 m 60 10 l S', '/Matrix [2 0 0 1 0 0]')], 10],
  ["a form's box", '1 0 0 1 -500 0 cm /X0 Do', [form('550 10 m 900 10 l S')], 5],
  [
    'a transparency group',
    '/X0 Do',
    [form('10 10 m 60 10 l S', '/Matrix [2 0 0 1 0 0] /Group << /S /Transparency >>')],
    10,
  ],
  ['a clip that ends', 'q 0 0 40 20 re W n 10 10 m 500 10 l S Q 40 10 m 80 10 l S', [], 7],
  ['white ink', '10 10 m 60 10 l S 1 G 60 10 m 500 10 l S', [], 5],
])('walls honour %s', async (_, content, objects, lengthM) => {
  const result = await read(strip(content, objects), TEN_CM_A_POINT)
  expect(sizeOf(result.floor)[0]).toBeCloseTo(lengthM, 2)
  expect(await shadesUnderWalls(result)).toEqual([0])
})

test("an SVG's background lies under its walls, and shows its text", async () => {
  const result = await read(svgStrip)
  expect(sizeOf(result.floor)[0]).toBeCloseTo((200 * 250 * 0.0254) / 72, 2)
  expect(await shadesUnderWalls(result)).toEqual([0, 0, 0])
  const [wordless] = Object.values(
    (await read(Buffer.from(svgStrip.toString().replace('1:250', '')))).attachments,
  )
  expect(result.attachments['floors/1.png'].length).toBeGreaterThan(wordless.length)
})

async function pdfkitFile(settings, draw) {
  const document = new PDFDocument({ size: [400, 200], margin: 0, ...settings })
  draw(document)
  document.end()
  return new Uint8Array(await buffer(document))
}

test('a scan keeps its resolution, takes a printed scale, and gives walls by detection', async () => {
  const canvas = createCanvas(1000, 500)
  const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'white', lineWidth: 10 })
  context.fillRect(0, 0, 1000, 500)
  context.strokeRect(100, 100, 500, 300)
  context.strokeRect(600, 100, 300, 300)
  const bytes = await pdfkitFile({}, (page) =>
    page.image(canvas.toBuffer('image/jpeg'), 0, 0, { width: 400 }).text('1:150', 0, 0),
  )
  const { floor, choices } = await read(bytes, { detectWalls: true })
  expect(floor.image).toMatchObject({ file: 'floors/1.jpg', widthPx: 1000, heightPx: 500 })
  expect(choices.scale).toBe(150)
  expect(sizeOf(floor)[0]).toBeCloseTo((320 * 150 * 0.0254) / 72, 1)
})

const calledOut = (content) => {
  const context = Object.assign(createCanvas(600, 300).getContext('2d'), { fillStyle: 'white', lineWidth: 6 })
  context.fillRect(0, 0, 600, 300)
  context.strokeRect(50, 50, 300, 200)
  context.strokeRect(350, 50, 200, 200)
  return Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="600pt" height="300pt" viewBox="0 0 600 300">
    ${content(context.canvas.toDataURL())}<g fill="white" stroke="black" stroke-width="5">
    ${[20, 170, 320, 470].map((x) => [20, 130, 240].map((y) => `<rect x="${x}" y="${y}" width="110" height="50"/>`))}</g></svg>`)
}
const PLACED = (url) => `<image href="${url}" width="600" height="300"/>`
const AS_FILL = (url) => `<rect width="600" height="300" fill="url(#p)"/><defs><image id="i" href="${url}"/>
  <pattern id="p" width="1" height="1"><use href="#i"/></pattern></defs>`

test.each([
  [
    'a PDF',
    readFileSync(new URL('../../fixtures/drawings/08-picture-with-callouts.pdf', import.meta.url)),
    2,
  ],
  ['an SVG', calledOut(PLACED), 2.5],
  ["an SVG shape's fill", calledOut(AS_FILL), 2.5],
])('a picture in %s is said to be one, and its call-outs give no walls', async (_, bytes, proportion) => {
  const { floor, doubts } = await read(bytes)
  expect(floor.walls).toEqual([])
  expect(doubts[0].text).toMatch(/a scan or a picture/)

  const detected = await read(bytes, { ...doubts[0].alternative.options, scale: 100 })
  const [width, depth] = sizeOf(detected.floor)
  expect(width / depth).toBeCloseTo(proportion, 1)
})

test('walls that are traced over a picture are taken as lines, and so are any lines on request', async () => {
  const traced =
    '<path d="M50 50H550V250H50ZM50 150H550M150 50V250M250 50V250M350 50V250" stroke="red" fill="none"/>'
  const over = await read(
    calledOut((url) => PLACED(url) + traced),
    { scale: 100 },
  )
  const asked = await read(calledOut(PLACED), { scale: 100, groupBy: 'colour' })
  for (const { choices } of [over, asked]) expect(choices.groupBy).toBeDefined()
})

test('says what is wrong', async () => {
  const huge = ['/Subtype /Image /Width 20000 /Height 20000 /BitsPerComponent 8 /ColorSpace /DeviceGray', '']
  await expect(read(await pdfkitFile({ userPassword: 'word' }, () => null))).rejects.toThrow(
    /locked with a password/,
  )
  await expect(read(strip('').slice(0, 300))).rejects.toThrow(/cut short or damaged/)
  await expect(read(strip(''), { page: 2 })).rejects.toThrow('There is no page 2: this PDF has 1 page.')
  await expect(read(strip(''), { units: 'mm' })).rejects.toThrow(/Give its scale/)
  await expect(read(strip(''), { scale: 1e12 })).rejects.toThrow(/far from the size of a building/)
  expect((await read(strip('/X0 Do', [form('/X0 Do')]))).leftOut.join()).toMatch(/damaged/)
  const chain = Array.from({ length: 40 }, (_, i) => form(`/X${i + 1} Do`))
  await expect(read(strip('/X0 Do', chain))).rejects.toThrow(/over 32 deep/)
  await expect(read(strip('/X0 Do', [huge]))).rejects.toThrow(/over 150,000,000 pixels/)
})

test('a damaged PDF gives a result or a clear error', () => {
  const bytes = strip('q 0 0 400 20 re W n /OC /Walls BDC /X0 Do EMC Q BT /F 9 Tf (1:100) Tj ET', [
    form('10 5 90 9 re S'),
  ])
  return survivesDamage(
    damaged(bytes),
    (copy) => pdfImporter.read({ name: '', bytes: copy, options: {} }),
    15,
  )
})

test('a damaged SVG gives a result or a clear error', () => survivesDamage(damaged(svgStrip), read, 12))

test.skipIf(!hasShared)('a real office comes at its true size, without its frame', async () => {
  const { floor } = await read(readFileSync(sharedPath('real/cad/office.pdf')))
  for (const [axis, trueM] of [94.9, 59.1].entries())
    expect(Math.abs(sizeOf(floor)[axis] / trueM - 1)).toBeLessThan(0.02)
})

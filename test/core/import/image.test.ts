import { expect, test } from 'vitest'
import { importImage, type RasterImage } from '#core/import/image'
import type { ImportOptions, ImportRequest } from '#core/import/importer'
import { parseProject } from '#core/project/parse'
import { HOUSE } from './walls-from-pixels/house'
import { shareNear } from './walls-from-pixels/score'
import { drawSheet } from './walls-from-pixels/sheets'

const sheet = drawSheet(HOUSE, 'solid', 0.05)
const file = { bytes: new Uint8Array([1, 2, 3]), extension: 'png' }
const DETECT = { metresPerPixel: 0.05, detectWalls: true }

function imported(
  options: ImportOptions,
  { metresPerPixel, onProgress, pixels = sheet.pixels } = {} as Partial<RasterImage & ImportRequest>,
) {
  const result = importImage(
    { name: 'House.png', bytes: file.bytes, options, onProgress },
    { pixels, file, metresPerPixel },
  )
  return { ...result, floor: parseProject(result.project).floors[0] }
}

test('an image lies upright at the origin, and the option overrules its own scale', () => {
  const { floor, attachments, choices, assumed } = imported({ metresPerPixel: 0.1 }, { metresPerPixel: 0.05 })
  expect(floor.image).toEqual({
    file: 'floors/1.png',
    widthPx: 480,
    heightPx: 380,
    origin: [0, 0],
    metresPerPixel: 0.1,
    rotationDeg: 0,
  })
  expect(attachments).toEqual({ 'floors/1.png': file.bytes })
  expect([floor.walls, assumed, choices.isUnscaled]).toEqual([[], [], undefined])
})

test('without detection it says that there are no walls, and how to get them, unless the user chose so', () => {
  expect(imported({}).doubts).toEqual([
    {
      text: expect.stringMatching(/has no walls yet.*--detect-walls/),
      alternative: { label: 'Detect walls', options: { detectWalls: true } },
    },
  ])
  expect(imported({ detectWalls: false }).doubts).toEqual([])
})

test('without a scale it says so', () => {
  const { choices, assumed } = imported({})
  expect(choices.isUnscaled).toBe(true)
  expect(assumed[0]).toMatch(/has no scale.*30 m wide/)
})

test('with detection, a missing scale is guessed from the walls, and is still marked as missing', () => {
  const done: number[] = []
  const { choices, assumed } = imported({ detectWalls: true }, { onProgress: (share) => done.push(share) })
  expect(Math.abs(Math.log2(choices.metresPerPixel! / 0.05))).toBeLessThan(1)
  expect(choices.isUnscaled).toBe(true)
  expect(assumed[0]).toMatch(/makes partitions 0.14 m thick/)
  expect(done).toEqual(done.toSorted((a, b) => a - b))
  expect(done.at(-1)).toBe(1)
})

test('groups get likely materials, and the frame is listed but left out', () => {
  const { choices, leftOut, floor } = imported(DETECT)
  expect(choices.groups!.map(({ name, material }) => [name, material])).toEqual([
    ['Thin walls', 'drywall'],
    ['Medium walls', 'brick'],
    ['Thick walls', 'concrete'],
    ['Windows and glass', 'window'],
    ['Doorways', 'door'],
    ['Frame', null],
  ])
  expect(leftOut).toEqual([expect.stringMatching(/^"Frame" \(\d+ m\), which looks like the border/)])
  expect(shareNear(floor.walls, sheet.walls)).toBeGreaterThan(0.95)
})

test('layers choose the groups, and materials overrule them', () => {
  const { floor, leftOut } = imported({
    ...DETECT,
    layers: ['thin walls', 'Doorways'],
    materials: { 'Thick walls': 'lift', Doorways: null },
  })
  expect(new Set(floor.walls.map(({ material }) => material))).toEqual(new Set(['drywall', 'lift']))
  expect(leftOut.join()).toMatch(/Medium walls.*Doorways/)
})

test('a region crops the image, and its walls stay in place', () => {
  const { floor } = imported({ ...DETECT, region: { left: 4, top: 4, right: 12, bottom: 15 } })
  expect(floor.image!.crop).toEqual({ left: 80, top: 80, right: 240, bottom: 300 })
  expect(Math.max(...floor.walls.flatMap(({ from, to }) => [from[0], to[0]]))).toBeCloseTo(12, 0)
  expect(shareNear(floor.walls, sheet.walls, 0.15)).toBeGreaterThan(0.95)
})

test.each([
  [{ layers: ['Roof'] }, 'no lines in "Roof"'],
  [{ materials: { Doorways: 'cheese' } }, 'no material "cheese"'],
  [{ region: { left: 50, top: 0, right: 60, bottom: 5 } }, 'The region misses the image'],
  [{ metresPerPixel: 500 }, 'A pixel cannot be 500 m wide'],
])('%j is refused', (options, message) => {
  expect(() => imported({ ...DETECT, ...options })).toThrow(message)
})

test('says why there are no walls', () => {
  const blank = { width: 200, height: 100, data: new Uint8ClampedArray(80_000) }
  expect(imported({ detectWalls: true }, { pixels: blank }).leftOut[0]).toMatch(/No walls were found/)
  expect(imported({ ...DETECT, metresPerPixel: 0.5 }).leftOut[0]).toMatch(/a pixel is 50 cm wide/)
})

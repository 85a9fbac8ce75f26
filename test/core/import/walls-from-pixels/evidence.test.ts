import { readFileSync } from 'node:fs'
import { createCanvas } from '@napi-rs/canvas'
import { expect, test } from 'vitest'
import { importImage } from '#core/import/image'
import { extentOf, totalLength } from '#core/import/walls-from-lines/wall-segment'
import { guessScale } from '#core/import/walls-from-pixels/scale'
import { decodeImage } from '#workers/files/decode'
import { score } from './score'
import { pixelsOf, wallsIn } from './sheets'

const PIXEL_M = 0.03
const segments = (rows) => rows.map(([x, y, toX, toY]) => ({ from: [x, y], to: [toX, toY] }))
const OUTER = segments([
  [2, 2, 14, 2],
  [14, 2, 14, 10],
  [14, 10, 2, 10],
  [2, 10, 2, 2],
])
const INNER = segments([
  [2, 6, 14, 6],
  [5, 2, 5, 10],
  [8, 2, 8, 10],
  [11, 2, 11, 10],
])
const WALLS = [...OUTER, ...INNER]

function sheet(draw, metresPerPixel = PIXEL_M) {
  const pen = createCanvas(Math.round(16 / metresPerPixel), Math.round(15 / metresPerPixel)).getContext('2d')
  pen.scale(1 / metresPerPixel, 1 / metresPerPixel)
  pen.fillStyle = '#fff'
  pen.fillRect(0, 0, 16, 15)
  const stroke = (lines, strokeStyle, lineWidth) => {
    Object.assign(pen, { strokeStyle, lineWidth, lineCap: 'square' })
    pen.beginPath()
    for (const { from, to } of lines) {
      pen.moveTo(...from)
      pen.lineTo(...to)
    }
    pen.stroke()
  }
  draw(stroke, pen)
  return { pixels: pixelsOf(pen), metresPerPixel }
}

function importOf({ pixels, metresPerPixel }, options = {}) {
  const file = { bytes: new Uint8Array(), extension: 'png' }
  const request = {
    name: 'Plan',
    bytes: file.bytes,
    options: { detectWalls: true, metresPerPixel, ...options },
  }
  const { project, doubts } = importImage(request, { pixels, file })
  return { walls: project.floors[0].walls, doubts }
}

test("an escape plan's routes, signs, title and legend give no walls", async () => {
  const pixels = await decodeImage(
    readFileSync(new URL('../../../fixtures/drawings/09-escape-plan.png', import.meta.url)),
  )
  const { walls } = importOf({ pixels, metresPerPixel: 0.0308 })
  const { left, top, right, bottom } = extentOf(walls)
  expect([right - left, bottom - top]).toEqual([expect.closeTo(24, 0), expect.closeTo(12, 0)])
  expect(totalLength(walls)).toBeCloseTo(120, -1)
})

test.each([
  ['partitions in a second ink', (stroke) => [stroke(INNER, '#d00', 0.12), stroke(OUTER, '#000', 0.3)]],
  ['outer walls in a second ink', (stroke) => [stroke(INNER, '#000', 0.12), stroke(OUTER, '#03c', 0.3)]],
  [
    'walls under a red route as thick as they are',
    (stroke) => [
      stroke(WALLS, '#000', 0.15),
      stroke(
        segments([
          [3, 4, 13, 4],
          [6.5, 4, 6.5, 9],
        ]),
        '#d00',
        0.15,
      ),
    ],
  ],
  [
    'pale walls between darker floors',
    (stroke, pen) => {
      pen.fillStyle = '#b08d57'
      pen.fillRect(2, 2, 12, 8)
      stroke(WALLS, '#d8dce4', 0.25)
    },
  ],
])('finds %s, and nothing else', (_, draw) => {
  const { recall, precision } = score(wallsIn(sheet(draw)), WALLS, 0.15)
  expect(Math.min(recall, precision)).toBeGreaterThan(0.97)
})

test('what is left out beside the building is doubted, and one click takes it', () => {
  const shed = segments([
    [2, 11, 14, 11],
    [14, 11, 14, 14],
    [14, 14, 2, 14],
    [2, 14, 2, 11],
  ])
  const drawn = sheet((stroke) => stroke([...WALLS, ...shed], '#000', 0.15))
  const { walls, doubts } = importOf(drawn)
  expect(totalLength(walls)).toBeCloseTo(76, 0)
  expect(doubts.map(({ text }) => text)).toEqual([expect.stringMatching(/^30 m of lines look like walls/)])
  const corrected = importOf(drawn, doubts[0].alternative.options)
  expect([totalLength(corrected.walls), corrected.doubts]).toEqual([expect.closeTo(106, 0), []])
})

test('walls of single thin lines are doubted', () => {
  expect(importOf(sheet((stroke) => stroke(WALLS, '#000', 0.03))).doubts[0].text).toMatch(/single thin lines/)
})

test.each([0.012, 0.03])(
  'at %d m a pixel, the scale comes from the doors, and not from thick walls or round tables',
  (pixelM) => {
    const { pixels } = sheet((stroke, pen) => {
      stroke(WALLS, '#000', 0.35)
      for (const x of [3, 6, 9]) {
        pen.clearRect(x, 5.7, 0.8, 0.6)
        stroke(segments([[x, 6.17, x, 6.97]]), '#000', 0.025)
        for (const [y, radius, turn] of [
          [6.17, 0.8, Math.PI / 2],
          [4, 0.6, 2 * Math.PI],
        ]) {
          pen.beginPath()
          pen.arc(x, y, radius, 0, turn)
          pen.stroke()
        }
      }
    }, pixelM)
    const guess = guessScale(pixels)
    // The doors are 0.8 m wide and are taken for 0.82 m. By its walls, the plan would be 0.4 of its size.
    expect([guess.from, guess.metresPerPixel / pixelM]).toEqual(['doors', expect.closeTo(0.82 / 0.8, 0.7)])
  },
)

test('doors that stand ajar give the scale too', () => {
  const { pixels } = sheet((stroke, pen) => {
    stroke(WALLS, '#000', 0.35)
    for (const x of [3, 6, 9]) {
      pen.clearRect(x, 5.7, 0.82, 0.6)
      pen.lineWidth = 0.025
      pen.beginPath()
      pen.arc(x, 6.1, 0.82, 0, Math.PI / 4)
      pen.lineTo(x, 6.1)
      pen.stroke()
    }
  }, 0.015)
  const { from, metresPerPixel } = guessScale(pixels)
  expect([from, metresPerPixel / 0.015]).toEqual(['doors', expect.closeTo(1, 0.7)])
})

test('hollow walls give the scale by their width, and not by that of the pen', () => {
  const pixelM = 0.016
  const { pixels } = sheet((stroke) => {
    for (const [colour, penM] of [
      ['#000', 0.03],
      ['#fff', -0.03],
    ]) {
      stroke(OUTER, colour, 0.35 + penM)
      stroke(INNER.slice(0, 2), colour, 0.14 + penM)
    }
  }, pixelM)
  expect(guessScale(pixels).metresPerPixel / pixelM).toBeCloseTo(1, 0.3)
})

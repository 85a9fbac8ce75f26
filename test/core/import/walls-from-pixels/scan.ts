import { createCanvas, ImageData } from '@napi-rs/canvas'
import type { Point } from '#core/geometry/point'
import type { Pixels } from '#core/util/pixels'
import { Random } from '#core/util/random'
import { pixelsOf, type Sheet } from './sheets'

export interface Scanning {
  readonly turnDeg?: number
  /** Pixels of the sheet to one of the scan. */
  readonly shrink?: number
  /** Adds grain, fades the ink, and lets the light fall by half across the sheet. */
  readonly isPoor?: boolean
}

export function scanned(sheet: Sheet, { turnDeg = 0, shrink = 1, isPoor = false }: Scanning): Sheet {
  const { width, height, data } = sheet.pixels
  const source = createCanvas(width, height)
  source.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0)
  const [sin, cos] = [Math.sin((turnDeg * Math.PI) / 180), Math.cos((turnDeg * Math.PI) / 180)]
  const size = [width * cos + height * sin, width * sin + height * cos].map(
    (px) => shrink * Math.ceil(px / shrink),
  )
  const pen = createCanvas(size[0], size[1]).getContext('2d')
  pen.fillStyle = `rgb(${data.subarray(0, 3).join()})`
  pen.fillRect(0, 0, size[0], size[1])
  pen.setTransform(cos, sin, -sin, cos, height * sin, 0)
  pen.drawImage(source, 0, 0)

  const pixels = shrunk(pixelsOf(pen), shrink)
  if (isPoor) spoil(pixels)
  const leftM = height * sin * sheet.metresPerPixel
  const turned = ([x, y]: Point): Point => [leftM + x * cos - y * sin, x * sin + y * cos]
  const walls = sheet.walls.map((wall) => ({ ...wall, from: turned(wall.from), to: turned(wall.to) }))
  return { pixels, metresPerPixel: sheet.metresPerPixel * shrink, walls }
}

function shrunk(pixels: Pixels, factor: number): Pixels {
  if (factor === 1) return pixels
  const [width, height] = [pixels.width / factor, pixels.height / factor]
  const sums = new Float32Array(4 * width * height)
  for (let y = 0, from = 0; y < pixels.height; y++) {
    for (let x = 0; x < pixels.width; x++) {
      const to = 4 * (Math.floor(y / factor) * width + Math.floor(x / factor))
      for (let channel = 0; channel < 4; channel++) sums[to + channel] += pixels.data[from++] / factor ** 2
    }
  }
  return { width, height, data: new Uint8ClampedArray(sums) }
}

function spoil({ width, data }: Pixels) {
  const random = new Random(2)
  for (let at = 0; at < data.length; at += 4) {
    const light = 0.95 - (0.45 * ((at / 4) % width)) / width
    const grain = 25 * (random.next() - random.next())
    for (let channel = 0; channel < 3; channel++)
      data[at + channel] = light * (50 + 0.8 * data[at + channel]) + grain
  }
}

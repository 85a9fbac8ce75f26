/** Cuts a row out of an image as a reader wants it: level, black on white, of one size, and with nothing else on it. */
import { boundsContain, padded } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { greyAt, type Raster } from '../walls-from-pixels/raster'
import { around, type Row } from './rows'

export const LETTER_PX = 28
const MARGIN_PX = 8

export interface GreyImage {
  readonly width: number
  readonly height: number
  readonly grey: Uint8Array
}

export interface TextStrip extends GreyImage {
  /** Where in the image a column of the strip meets the middle of the row. */
  readonly placeOf: (x: number) => Point
  readonly rotation: number
}

export function cutStrip(raster: Raster, row: Row, isReversed: boolean): TextStrip {
  const zoom = LETTER_PX / row.height
  const { left, top, right, bottom } = padded(around(row.boxes), MARGIN_PX / zoom)
  const [width, height] = [right - left, bottom - top].map((side) => Math.ceil(side * zoom))
  const boxes = row.boxes.map((box) => padded(box, 0.75))
  // Large letters are averaged, or their fine strokes would fall between the samples.
  const offsets = zoom < 0.8 ? [0.17, 0.5, 0.83] : [0.5]
  const greys = new Float32Array(width * height).fill(NaN)
  for (let x = 0; x < width; x++) {
    const along = left + (x + 0.5) / zoom
    const crossed = boxes.filter((box) => along >= box.left && along <= box.right)
    for (let y = 0; y < height; y++) {
      if (!crossed.some((box) => boundsContain(box, [along, top + (y + 0.5) / zoom]))) continue
      let total = 0
      for (const dx of offsets)
        for (const dy of offsets)
          total += greyAt(raster, ...row.axis.at(left + (x + dx) / zoom, top + (y + dy) / zoom))
      greys[y * width + x] = total / offsets.length ** 2
    }
  }
  const sorted = greys.filter((grey) => grey >= 0).sort()
  const [ink, paper] = [0.03, 0.85].map((share) => sorted[Math.floor(share * sorted.length)])
  const grey = Uint8Array.from(greys, (own) =>
    own < paper ? Math.max(0, (255 * (own - ink)) / (paper - ink)) : 255,
  )
  return {
    width,
    height,
    grey: isReversed ? grey.reverse() : grey,
    placeOf: (x) =>
      row.axis.at(left + (isReversed ? width - x : x) / zoom, (row.box.top + row.box.bottom) / 2),
    rotation: isReversed ? row.rotation + Math.PI : row.rotation,
  }
}

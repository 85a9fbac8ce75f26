/** An image as shades of grey, dark on light, and no finer than walls need. */
import type { Bounds } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Pixels } from '../../util/pixels'

/** The thinnest partition is still two such pixels wide. */
const COARSE_ENOUGH_M = 0.03
const TILE_PX = 48

export type Colour = readonly [red: number, green: number, blue: number]

export interface Raster {
  readonly width: number
  readonly height: number
  readonly pixelM: number
  /** From 0 for black to 255, row by row. */
  readonly grey: Uint8Array
  /** Of the image itself, at a place in metres. */
  readonly colourAt: (at: Point) => Colour
  /** Where lengths and the names of rooms are written, in metres. */
  readonly figures?: readonly Point[]
  readonly names?: readonly Point[]
}

/** Places on the raster are measured from the corner of `crop`, which is in pixels. */
export function toGreyRaster({ width: stride, data }: Pixels, crop: Bounds, metresPerPixel: number): Raster {
  const step = Math.max(1, Math.floor(COARSE_ENOUGH_M / metresPerPixel))
  const [width, height] = [crop.right - crop.left, crop.bottom - crop.top].map((px) => Math.floor(px / step))
  const grey = new Uint8Array(width * height)
  const darkness = new Float64Array(width)
  for (let y = 0; y < height; y++) {
    darkness.fill(0)
    for (let row = y * step; row < (y + 1) * step; row++) {
      let at = 4 * ((crop.top + row) * stride + crop.left)
      for (let x = 0; x < width; x++) {
        // The luma of ITU-R BT.601, over white paper.
        for (const end = at + 4 * step; at < end; at += 4)
          darkness[x] += (255 - 0.299 * data[at] - 0.587 * data[at + 1] - 0.114 * data[at + 2]) * data[at + 3]
      }
    }
    for (let x = 0; x < width; x++) grey[y * width + x] = 255.5 - darkness[x] / (255 * step * step)
  }
  const colourAt = ([xM, yM]: Point): Colour => {
    const x = Math.max(crop.left, Math.min(crop.right - 1, crop.left + Math.floor(xM / metresPerPixel)))
    const y = Math.max(crop.top, Math.min(crop.bottom - 1, crop.top + Math.floor(yM / metresPerPixel)))
    const at = 4 * (y * stride + x)
    const onWhite = (channel: number): number => 255 - ((255 - data[at + channel]) * data[at + 3]) / 255
    return [onWhite(0), onWhite(1), onWhite(2)]
  }
  const raster = { width, height, pixelM: step * metresPerPixel, grey, colourAt }
  if (isLightOnDark(raster)) for (let at = 0; at < grey.length; at++) grey[at] = 255 - grey[at]
  return raster
}

/** For an image whose scale is not known: places are in the raster's pixels, each `step` of the image's wide. */
export function toPixelRaster(pixels: Pixels, maxSidePx: number): { raster: Raster; step: number } {
  const { width, height } = pixels
  const step = Math.ceil(Math.max(width, height) / maxSidePx)
  const metresPerPixel = COARSE_ENOUGH_M / (step + 0.5)
  const { colourAt, pixelM, ...rest } = toGreyRaster(
    pixels,
    { left: 0, top: 0, right: width, bottom: height },
    metresPerPixel,
  )
  return { raster: { ...rest, pixelM: 1, colourAt: ([x, y]) => colourAt([x * pixelM, y * pixelM]) }, step }
}

/** Most of any small tile is paper, so its ink draws the mean away from the median. */
function isLightOnDark({ width, height, grey }: Raster): boolean {
  const tile = new Uint8Array((TILE_PX / 4) ** 2)
  let lighterTiles = 0
  for (let top = 0; top + TILE_PX <= height; top += TILE_PX) {
    for (let left = 0; left + TILE_PX <= width; left += TILE_PX) {
      let [count, sum] = [0, 0]
      for (let y = top; y < top + TILE_PX; y += 4) {
        for (let x = left + ((y >> 2) & 3); x < left + TILE_PX; x += 4)
          sum += tile[count++] = grey[y * width + x]
      }
      const pull = sum / count - tile.sort()[count >> 1]
      // A tile that a thick wall half fills does not show which half is the paper.
      if (Math.abs(pull) > 2 && Math.abs(pull) < 64) lighterTiles += Math.sign(pull)
    }
  }
  return lighterTiles > 0
}

/** Interpolated between pixels. Beyond the border is white paper. */
export function greyAt({ width, height, pixelM, grey }: Raster, xM: number, yM: number): number {
  const x = xM / pixelM - 0.5
  const y = yM / pixelM - 0.5
  if (!(x >= 0 && y >= 0 && x < width - 1 && y < height - 1)) return 255
  const at = (y | 0) * width + (x | 0)
  const right = x - (x | 0)
  const upper = grey[at] + right * (grey[at + 1] - grey[at])
  const lower = grey[at + width] + right * (grey[at + width + 1] - grey[at + width])
  return upper + (y - (y | 0)) * (lower - upper)
}

/** The grey at each pixel's length along a segment. */
export function greysAlong(raster: Raster, { from: [x, y], to: [toX, toY] }: Segment): number[] {
  const count = Math.ceil(Math.hypot(toX - x, toY - y) / raster.pixelM) + 1
  return Array.from({ length: count }, (_, i) => {
    const share = (i + 0.5) / count
    return greyAt(raster, x + share * (toX - x), y + share * (toY - y))
  })
}

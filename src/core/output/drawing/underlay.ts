/** A floor's image and the logo, brought down to what paper can show. */
import type { Bounds } from '../../geometry/bounds'
import { cropOf, placeOfPixel } from '../../project/image'
import type { FloorImage } from '../../project/schema/index'
import type { Pixels } from '../../util/pixels'
import { type Shape, sizeOf } from './shapes'
import type { Viewport } from './viewport'

/** A4 at 250 dots per inch. */
const MAX_UNDERLAY_PIXELS = 6_000_000
/** Sixteen greys hide a scan's noise, which would otherwise be most of the file. */
const GREY_STEP = 17

/** A part of an image laid on white, with squares of pixels averaged until at most `maxPixels` are left. */
export function shrinkPixels(source: Pixels, maxPixels: number, part?: Bounds): Pixels {
  const { left, top, right, bottom } = part ?? { left: 0, top: 0, right: source.width, bottom: source.height }
  const step = Math.ceil(Math.sqrt(((right - left) * (bottom - top)) / maxPixels))
  const [width, height] = [Math.ceil((right - left) / step), Math.ceil((bottom - top) / step)]
  const [from, data] = [source.data, new Uint8ClampedArray(4 * width * height)]
  for (let y0 = top, out = 0; y0 < bottom; y0 += step) {
    const y1 = Math.min(bottom, y0 + step)
    for (let x0 = left; x0 < right; x0 += step, out += 4) {
      const x1 = Math.min(right, x0 + step)
      let red = 0
      let green = 0
      let blue = 0
      for (let y = y0; y < y1; y++) {
        for (let i = 4 * (y * source.width + x0), end = i + 4 * (x1 - x0); i < end; i += 4) {
          red += (255 - from[i]) * from[i + 3]
          green += (255 - from[i + 1]) * from[i + 3]
          blue += (255 - from[i + 2]) * from[i + 3]
        }
      }
      const weight = 255 * (x1 - x0) * (y1 - y0)
      data[out] = 255 - red / weight
      data[out + 1] = 255 - green / weight
      data[out + 2] = 255 - blue / weight
      data[out + 3] = 255
    }
  }
  return { width, height, data }
}

/** What `FloorView.image` takes: the cropped part of the decoded file, in grey, so that colour means a map. */
export function underlayOf(image: FloorImage, decoded: Pixels): Pixels {
  const crop = cropOf(image)
  // The file may have been swapped for one of another resolution.
  const span = (from: number, to: number, stated: number, actual: number): [number, number] => {
    const start = Math.min(actual - 1, Math.round((from * actual) / stated))
    return [start, Math.min(actual, Math.max(start + 1, Math.round((to * actual) / stated)))]
  }
  const [left, right] = span(crop.left, crop.right, image.widthPx, decoded.width)
  const [top, bottom] = span(crop.top, crop.bottom, image.heightPx, decoded.height)
  const underlay = shrinkPixels(decoded, MAX_UNDERLAY_PIXELS, { left, top, right, bottom })
  const { data } = underlay
  for (let i = 0; i < data.length; i += 4) {
    // Luma, by ITU-R BT.601.
    const grey = 0.299 * data[i] + 0.587 * data[i + 1] + 0.114 * data[i + 2]
    data[i] = data[i + 1] = data[i + 2] = GREY_STEP * Math.round(grey / GREY_STEP)
  }
  return underlay
}

export function drawUnderlay(image: FloorImage, pixels: Pixels, viewport: Viewport, opacity: number): Shape {
  const crop = cropOf(image)
  const [width, height] = sizeOf(crop).map((length) => length * image.metresPerPixel * viewport.scale)
  const at = viewport.toPage(placeOfPixel(image, [crop.left, crop.top]))
  const underlay: Shape = {
    kind: 'image',
    pixels,
    at,
    width,
    height,
    rotationDeg: image.rotationDeg,
    opacity,
  }
  return { kind: 'group', clip: viewport.frame, shapes: [underlay] }
}

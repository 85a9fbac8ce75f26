/** A floor's image, which walls are traced over. */
import { type Bounds, boundsOf, cornersOf } from '../geometry/bounds'
import { minus, plus, type Point } from '../geometry/point'
import type { FloorImage } from './schema/index'

/** Until it is scaled, an image is taken to be this wide. */
const GUESSED_WIDTH_M = 30

export function newImage(file: string, widthPx: number, heightPx: number): FloorImage {
  return {
    file,
    widthPx,
    heightPx,
    origin: [0, 0],
    metresPerPixel: GUESSED_WIDTH_M / widthPx,
    rotationDeg: 0,
  }
}

function turned([x, y]: Point, degrees: number, factor: number): Point {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)]
  return [factor * (x * cos - y * sin), factor * (x * sin + y * cos)]
}

export function placeOfPixel({ origin, rotationDeg, metresPerPixel }: FloorImage, pixel: Point): Point {
  return plus(origin, turned(pixel, rotationDeg, metresPerPixel))
}

export function pixelAt({ origin, rotationDeg, metresPerPixel }: FloorImage, place: Point): Point {
  return turned(minus(place, origin), -rotationDeg, 1 / metresPerPixel)
}

/** The pixels that are shown. */
export function cropOf({ crop, widthPx, heightPx }: FloorImage): Bounds {
  return crop ?? { left: 0, top: 0, right: widthPx, bottom: heightPx }
}

export function imageCorners(image: FloorImage): Point[] {
  return cornersOf(cropOf(image)).map((pixel) => placeOfPixel(image, pixel))
}

/** Scales or turns an image about a place on the floor, which keeps its pixel. */
export function reshapeImage(
  image: FloorImage,
  changes: Partial<Pick<FloorImage, 'metresPerPixel' | 'rotationDeg'>>,
  about: Point,
): FloorImage {
  const changed = { ...image, ...changes }
  return {
    ...changed,
    origin: plus(image.origin, minus(about, placeOfPixel(changed, pixelAt(image, about)))),
  }
}

/** Shows only the pixels in a rectangle on the floor. One that misses the image changes nothing. */
export function cropToBox(image: FloorImage, box: Bounds): FloorImage {
  const pixels = boundsOf(cornersOf(box).map((corner) => pixelAt(image, corner)))
  if (!pixels) return image
  const crop = {
    left: Math.max(0, Math.floor(pixels.left)),
    top: Math.max(0, Math.floor(pixels.top)),
    right: Math.min(image.widthPx, Math.ceil(pixels.right)),
    bottom: Math.min(image.heightPx, Math.ceil(pixels.bottom)),
  }
  return crop.left < crop.right && crop.top < crop.bottom ? { ...image, crop } : image
}

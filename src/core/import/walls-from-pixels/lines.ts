/** An image's straight lines as a drawing would have them, for measuring what its figures stand beside. */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Pixels } from '../../util/pixels'
import { Axis } from '../walls-from-lines/axis'
import type { Stroke } from '../walls-from-lines/stroke'
import { detectEdges } from './edges'
import { toPixelRaster } from './raster'
import { findStrokes } from './strokes'

const MAX_SIDE_PX = 4000
/** Edges and strokes are sought by their size in metres. Letters are taken to be this high, so that ticks are found. */
const LETTER_M = 0.4
/** In letter heights: a wider stroke is a wall, with two faces. */
const MAX_PEN = 0.45
/** An edge fades short of its line's end. */
const FADE_PX = 1.5

/** In the image's pixels. */
export function traceLines(pixels: Pixels, letterPx: number): Stroke[] {
  const { raster: plain, step } = toPixelRaster(pixels, MAX_SIDE_PX)
  const pixelM = (LETTER_M * step) / letterPx
  const raster = { ...plain, pixelM }
  const strokes = findStrokes(
    raster,
    detectEdges(raster, () => undefined),
  )
  const inPixels = ([x, y]: Point): Point => [(x * step) / pixelM, (y * step) / pixelM]
  return strokes.flatMap((stroke) => {
    const axis = new Axis(squared(stroke, pixelM))
    const offsets = stroke.widthM > MAX_PEN * LETTER_M ? [-stroke.widthM / 2, stroke.widthM / 2] : [0]
    return offsets.map((offset) => {
      const { from, to } = axis.part(-FADE_PX * pixelM, axis.length + FADE_PX * pixelM, offset)
      return { points: [inPixels(from), inPixels(to)], isClosed: false, group: '' }
    })
  })
}

/** A short line that is within a pixel of level or upright is so. */
function squared({ from, to }: Segment, pixelM: number): Segment {
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]
  const [across, down] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])]
  if (Math.min(across, down) > pixelM) return { from, to }
  return across > down ? { from: [from[0], y], to: [to[0], y] } : { from: [x, from[1]], to: [x, to[1]] }
}

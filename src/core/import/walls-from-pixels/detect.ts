/** Finds the walls in an image of a floor plan. docs/reference/import-images.md describes the steps. */
import type { Bounds } from '../../geometry/bounds'
import { plus, type Point, samePoint, toMillimetre } from '../../geometry/point'
import { readSense } from '../../project/rooms/senses'
import type { Pixels } from '../../util/pixels'
import type { Label } from '../page/vector-page'
import { lengthIn } from '../scale/figures'
import { detectEdges } from './edges'
import { findFills, withFillAlone } from './fills'
import { readByInk } from './inks'
import { type Raster, toGreyRaster } from './raster'
import { type Reading, readStrokes } from './reading'
import { findStrokes } from './strokes'

/** In coarser pixels, a wall and a line look alike. */
export const MAX_PIXEL_M = 0.25
/** A fill alone shows fewer windows and doors, so it must enclose this many times the rooms. */
const CLEARLY_BETTER = 1.2

export interface DetectionOptions {
  /** The pixels to look at. */
  readonly crop?: Bounds
  /** The image's text, in its pixels. */
  readonly labels?: readonly Label[]
  readonly onProgress?: (done: number) => void
}

/** The walls are in metres from the image's corner. */
export function detectWalls(pixels: Pixels, metresPerPixel: number, options: DetectionOptions = {}): Reading {
  const { crop = { left: 0, top: 0, right: pixels.width, bottom: pixels.height }, onProgress } = options
  const placesOf = (isWanted: (text: string) => unknown): Point[] =>
    (options.labels ?? []).flatMap(({ text, at }): Point[] =>
      at && isWanted(text)
        ? [[(at[0] - crop.left) * metresPerPixel, (at[1] - crop.top) * metresPerPixel]]
        : [],
    )
  const raster = {
    ...toGreyRaster(pixels, crop, metresPerPixel),
    figures: placesOf(isLength),
    names: placesOf(readSense),
  }
  let best = readRaster(raster, onProgress)
  for (const fill of findFills(raster)) {
    const other = readRaster(withFillAlone(raster, fill))
    if (other.evidence > CLEARLY_BETTER * best.evidence) best = { ...other, style: 'pale' }
  }

  const corner: Point = [crop.left * metresPerPixel, crop.top * metresPerPixel]
  const walls = best.walls
    .map((wall) => ({
      ...wall,
      from: toMillimetre(plus(wall.from, corner)),
      to: toMillimetre(plus(wall.to, corner)),
    }))
    .filter(({ from, to }) => !samePoint(from, to))
  onProgress?.(1)
  return { ...best, walls }
}

/** Hatching may be read as ones and sevens. */
function isLength(text: string): boolean {
  return text.length > 2 && /[02-689]/.test(text) && lengthIn(text) !== null
}

function readRaster(raster: Raster, onProgress?: (done: number) => void): Reading {
  const edges = detectEdges(raster, (done) => onProgress?.(0.15 + 0.35 * done))
  const strokes = findStrokes(raster, edges)
  onProgress?.(0.7)
  return readByInk(strokes, (some) => readStrokes(raster, some))
}

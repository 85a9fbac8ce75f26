/** Finds the walls in an image of a floor plan. docs/reference/import-images.md describes the steps. */
import type { Bounds } from '../../geometry/bounds'
import { plus, type Point, samePoint, toMillimetre } from '../../geometry/point'
import type { Pixels } from '../../util/pixels'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { type Candidate, findCandidates, type WallStyle } from './candidates'
import { unclaimedParts } from './claims'
import { detectEdges } from './edges'
import { frameAmong } from './frame'
import { joinCorners } from './join'
import { connectedWalls, withinBuilding } from './network'
import { findOpenings } from './openings'
import { type Raster, toGreyRaster } from './raster'
import { fuseRuns, runsOf } from './runs'
import { straightenWalls } from './straighten'
import type { Strip } from './strip'
import { findStrokes } from './strokes'
import { type Thickness, thicknessSorter } from './thickness'

/** In coarser pixels, a wall and a line look alike. */
export const MAX_PIXEL_M = 0.25

const MIN_DOUBTFUL_M = 2

/** A frame and doubtful lines are probably not walls. They are returned so that the user can overrule that. */
export type WallKind = Thickness | 'glazing' | 'doorway' | 'frame' | 'doubtful'

export interface DetectedWall extends Strip {
  readonly kind: WallKind
}

export interface Detection {
  /** In metres from the image's corner. */
  readonly walls: readonly DetectedWall[]
  readonly style: WallStyle
}

export interface DetectionOptions {
  /** The pixels to look at. */
  readonly crop?: Bounds
  readonly onProgress?: (done: number) => void
}

export function detectWalls(
  pixels: Pixels,
  metresPerPixel: number,
  options: DetectionOptions = {},
): Detection {
  const { crop = { left: 0, top: 0, right: pixels.width, bottom: pixels.height }, onProgress } = options
  const raster = toGreyRaster(pixels, crop, metresPerPixel)
  const edges = detectEdges(raster, (done) => onProgress?.(0.15 + 0.35 * done))
  const strokes = findStrokes(raster, edges)
  onProgress?.(0.7)
  const { style, candidates } = findCandidates(raster, strokes)
  onProgress?.(0.9)

  const strips = straightenWalls(classified(raster, strokes, candidates), raster.pixelM)
  const corner: Point = [crop.left * metresPerPixel, crop.top * metresPerPixel]
  const walls = joinCorners(unbroken(strips))
    .map((wall) => ({
      ...wall,
      from: toMillimetre(plus(wall.from, corner)),
      to: toMillimetre(plus(wall.to, corner)),
    }))
    .filter(({ from, to }) => !samePoint(from, to))
  onProgress?.(1)
  return { walls, style }
}

function classified(
  raster: Raster,
  strokes: readonly Strip[],
  candidates: readonly Candidate[],
): DetectedWall[] {
  const kept = connectedWalls(candidates)
  const frame = frameAmong(kept, strokes, raster)
  const drawn = withinBuilding(kept.filter((strip) => !frame.has(strip)))
  const isDrawn = new Set(drawn)
  const thicknessOf = thicknessSorter(drawn.filter(({ isLight }) => !isLight))
  return unclaimedParts([
    ...drawn.map((strip) => ofKind(strip, strip.isLight ? 'glazing' : thicknessOf(strip))),
    ...findOpenings(raster, drawn).map((gap) =>
      ofKind(gap, gap.kind === 'break' ? thicknessOf(gap) : gap.kind),
    ),
    ...candidates
      .filter((strip) => frame.has(strip) || (!isDrawn.has(strip) && lengthOf(strip) >= MIN_DOUBTFUL_M))
      .map((strip) => ofKind(strip, frame.has(strip) ? 'frame' : 'doubtful')),
  ])
}

function ofKind({ from, to, widthM }: Strip, kind: WallKind): DetectedWall {
  return { from, to, widthM, kind }
}

/** Walls of one kind that follow one another on one line become one. */
function unbroken(walls: readonly DetectedWall[]): DetectedWall[] {
  return runsOf(walls, {
    maxGapM: 0.19,
    slackM: () => 0.001,
    belongTogether: (a, b) => a.kind === b.kind,
  }).map(fuseRuns)
}

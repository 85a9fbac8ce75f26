/** Tells solid walls from lines, by the finest pen that the image uses much. */
import { lengthOf } from '../walls-from-lines/wall-segment'
import { withoutHatching } from './hatching'
import { quantileByLength } from './strip'
import type { Stroke } from './strokes'

/** The least ink of a solid wall is this many times the pen's, within the bounds below. */
const SOLID_PENS = 1.8
const SOLID_INK_M = { min: 0.055, max: 0.085 }
/** A 0.5 mm pen at 1:200, which is about the heaviest that outlines a wall. */
const MAX_OUTLINE_M = 0.11
const MAX_BLUR_PX = 4
const PALEST_WALL = 0.2

export interface SortedStrokes {
  /** Each has enough ink to be a wall by itself. */
  readonly solids: readonly Stroke[]
  /** All the others. */
  readonly lines: readonly Stroke[]
  /** The lines, and the solids that are narrow enough to be one face of a wall. */
  readonly faces: readonly Stroke[]
  readonly solidInkM: number
}

export function sortedByPen(all: readonly Stroke[], pixelM: number): SortedStrokes {
  const penInkM = quantileByLength(all, 0.25, ({ inkM }) => inkM)
  const penWidthM = Math.min(
    MAX_BLUR_PX * pixelM,
    quantileByLength(all, 0.25, ({ widthM }) => widthM),
  )
  const solidInkM = Math.min(SOLID_INK_M.max, Math.max(SOLID_INK_M.min, SOLID_PENS * penInkM))
  // A grey wall has little ink, but is wider than blur makes a line.
  const greyWallM = Math.max(SOLID_INK_M.max, Math.min(2 * penWidthM, MAX_BLUR_PX * pixelM))
  const isSolid = ({ inkM, widthM }: Stroke): boolean =>
    inkM >= solidInkM || (widthM >= greyWallM && inkM >= PALEST_WALL * widthM)

  // Blur widens a wall as it widens the pen, and spreads its ink without adding any.
  const blurSquared = Math.max(0, penWidthM ** 2 - penInkM ** 2)
  const sharpened = (stroke: Stroke): Stroke => ({
    ...stroke,
    widthM: Math.sqrt(Math.max(Math.min(stroke.inkM, stroke.widthM) ** 2, stroke.widthM ** 2 - blurSquared)),
  })

  const strokes = withoutHatching(all)
  return {
    solids: strokes
      .filter((stroke) => isSolid(stroke) && lengthOf(stroke) >= 0.75 * stroke.widthM)
      .map(sharpened),
    lines: strokes.filter((stroke) => !isSolid(stroke)),
    faces: strokes.filter(
      (stroke) => !isSolid(stroke) || stroke.widthM <= Math.max(MAX_OUTLINE_M, 1.5 * pixelM),
    ),
    solidInkM,
  }
}

import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import type { Point } from '../../geometry/point'
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import { type Clip, clippedFill, clippedLine } from './clip'
import { isPaperWhite } from './colours'
import { areaOf, boxOf, overlapOf } from './traces'
import type { PaintedPath, PlacedImage, Trace } from './vector-page'

/** A path may hold any number of corners, so they have a limit of their own. */
const MAX_CORNERS = 5 * IMPORT_LIMITS.entities

export interface Paint extends Pick<PaintedPath, 'weightPt' | 'isDashed' | 'layer'> {
  readonly stroke: string | null
  readonly fill: string | null
}

export function tooManyShapes(): InputError {
  return beyondLimit(
    `This page has over ${formatNumber(IMPORT_LIMITS.entities)} shapes`,
    'Export it again with only the layers that hold walls.',
  )
}

/** Collects what a page visibly draws. */
export class DisplayList {
  readonly marks: PaintedPath[] = []
  readonly images: PlacedImage[] = []
  #cornerCount = 0

  paint(traces: readonly Trace[], { stroke, fill, weightPt, isDashed, layer }: Paint, clip: Clip): void {
    for (const trace of traces) {
      this.#cornerCount += trace.points.length
      if (fill !== null && !isPaperWhite(fill)) {
        for (const part of clippedFill(trace, clip))
          this.marks.push({ ...part, isFilled: true, isDashed: false, colour: fill, weightPt: 0, layer })
      }
      if (stroke !== null && !isPaperWhite(stroke)) {
        for (const part of clippedLine(trace, clip))
          this.marks.push({ ...part, isFilled: false, isDashed, colour: stroke, weightPt, layer })
      }
      if (this.marks.length > IMPORT_LIMITS.entities || this.#cornerCount > MAX_CORNERS) throw tooManyShapes()
    }
  }

  place(corners: readonly Point[], pixelCount: number, clip: Clip): void {
    const whole = boxOf([{ points: corners }])
    const bounds = overlapOf(whole, clip.box)
    if (areaOf(bounds) > 0)
      this.images.push({ bounds, pixelCount: (pixelCount * areaOf(bounds)) / areaOf(whole) })
  }
}

import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import type { Bounds } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { polygonAreaM2 } from '../../geometry/polygon'
import { InputError } from '../../util/errors'
import { sum } from '../../util/statistics'
import { formatNumber } from '../../util/text'
import { type Clip, clippedFill, clippedLine } from './clip'
import { isPaperWhite } from './colours'
import { DrawingCost } from './drawing-cost'
import { areaOf, boxOf, inkLength, overlapOf } from './traces'
import type { PaintedPath, PlacedImage, Trace } from './vector-page'

/** A path may hold any number of corners, so they have a limit of their own. */
export const MAX_CORNERS = 5 * IMPORT_LIMITS.entities

export interface Paint extends Pick<PaintedPath, 'weightPt' | 'isDashed' | 'layer'> {
  /** From the start of one dash to the next, on average; 0 for a solid line. */
  readonly dashPt: number
  readonly stroke: string | null
  readonly fill: string | null
}

const THIN_OUT = 'Export it again with only the layers that hold walls.'

export function tooManyShapes(): InputError {
  return beyondLimit(`This page has over ${formatNumber(IMPORT_LIMITS.entities)} shapes`, THIN_OUT)
}

export function tooManyCorners(): InputError {
  return beyondLimit(`This page's shapes have over ${formatNumber(MAX_CORNERS)} points`, THIN_OUT)
}

/** `lengths` are those of the dashes and the gaps in turn. */
export function dashPitchOf(lengths: readonly number[]): number {
  return lengths.length > 0 ? (2 * sum(lengths)) / lengths.length : 0
}

/** Collects what a page visibly draws. */
export class DisplayList {
  readonly marks: PaintedPath[] = []
  readonly images: PlacedImage[] = []
  readonly cost: DrawingCost
  #cornerCount = 0

  constructor(page: Bounds) {
    this.cost = new DrawingCost(areaOf(page))
  }

  /** Counts what paint costs to draw, whether it is seen or only shapes other paint. */
  charge(traces: readonly Trace[], { stroke, fill, weightPt, dashPt }: Paint, clip: Clip): void {
    const length = stroke === null ? 0 : inkLength(traces)
    const filled = fill === null ? 0 : sum(traces.map(({ points }) => polygonAreaM2(points)))
    this.cost.cover(Math.min(filled + length * weightPt, areaOf(clip.box)))
    if (dashPt > 0) this.cost.dash(length / dashPt)
  }

  paint(traces: readonly Trace[], paint: Paint, clip: Clip): void {
    const { stroke, fill, weightPt, isDashed, layer } = paint
    this.charge(traces, paint, clip)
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
      if (this.marks.length > IMPORT_LIMITS.entities) throw tooManyShapes()
      if (this.#cornerCount > MAX_CORNERS) throw tooManyCorners()
    }
  }

  place(corners: readonly Point[], pixelCount: number, clip: Clip): void {
    const whole = boxOf([{ points: corners }])
    const bounds = overlapOf(whole, clip.box)
    this.cost.cover(areaOf(bounds))
    if (areaOf(bounds) > 0)
      this.images.push({ bounds, pixelCount: (pixelCount * areaOf(bounds)) / areaOf(whole) })
  }
}

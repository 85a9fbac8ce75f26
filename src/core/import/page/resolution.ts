import { sum } from '../../util/statistics'
import { areaOf, sidesOf } from './traces'
import type { VectorPage, Size } from './vector-page'

/** At 250 dpi, the 1.8 mm letters that are the smallest in ISO 3098 are 18 pixels tall. */
const PIXELS_PER_POINT = 250 / 72
/** The longer side: enough for a page of no real size, and what graphics cards take as one texture. */
const SIDE_PX = { min: 3000, max: 8192 }
const MAX_PIXELS = 32_000_000

export interface Resolution extends Size {
  readonly pixelsPerPoint: number
}

/** Of a page's background. A scan gains nothing from more pixels than it has. */
export function resolutionOf(sheet: VectorPage, isScan: boolean): Resolution {
  const long = sidesOf(sheet)[1]

  const scanned = Math.sqrt(
    sum(sheet.images.map(({ pixelCount }) => pixelCount)) /
      sum(sheet.images.map(({ bounds }) => areaOf(bounds))),
  )
  const pixelsPerPoint = Math.min(
    isScan ? Math.max(scanned, SIDE_PX.min / 3 / long) : Math.max(PIXELS_PER_POINT, SIDE_PX.min / long),
    SIDE_PX.max / long,
    Math.sqrt(MAX_PIXELS / (sheet.width * sheet.height)),
  )
  const pixelsOf = (points: number): number => Math.max(1, Math.round(points * pixelsPerPoint))
  return { pixelsPerPoint, width: pixelsOf(sheet.width), height: pixelsOf(sheet.height) }
}

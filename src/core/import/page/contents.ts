/** What a sheet holds, as far as can be told without its scale. */
import { groupedBy } from '../../util/groups'
import { roleOf } from '../walls-from-lines/names'
import { type Dimensions, dimensionsAmong } from './dimensions'
import { withTrianglesJoined } from './fills'
import { frameAndTitle } from './frame'
import { namerFor } from './grouping'
import { findOutlinedText } from './outlined-text'
import { isPlanAnImage } from './scan'
import { areaOf, boxOf, without } from './traces'
import type { PaintedPath, VectorPage } from './vector-page'

export interface Contents {
  readonly plan: readonly PaintedPath[]
  readonly frame: readonly PaintedPath[]
  readonly letters: readonly PaintedPath[]
  readonly dimensions: Dimensions
  /** The plan is an image, with at most call-outs and the like drawn over it. */
  readonly isScan: boolean
}

export function contentsOf(sheet: VectorPage): Contents {
  const isBackdrop = (mark: PaintedPath): boolean =>
    mark.isFilled && mark.points.length === 4 && areaOf(boxOf([mark])) > 0.98 * sheet.width * sheet.height
  const marks = withTrianglesJoined(sheet.marks.filter((mark) => !isBackdrop(mark)))
  // A layer's name is better evidence than any shape.
  const layers = [...groupedBy(marks, namerFor('layer', marks))]
  const named = layers.flatMap(([name, own]) => (roleOf(name) === undefined ? [] : own))
  const built = new Set(layers.flatMap(([name, own]) => ((roleOf(name) ?? 'other') === 'other' ? [] : own)))

  const letters = findOutlinedText(sheet, without(marks, named))
  const shapes = without(marks, letters)
  const frame = frameAndTitle(sheet, shapes).filter((mark) => !built.has(mark))
  const drawn = without(shapes, frame)
  const found = dimensionsAmong(sheet, drawn)
  const dimensions = { ...found, marks: without(found.marks, named) }
  const plan = without(drawn, dimensions.marks)
  return { plan, frame, letters, dimensions, isScan: isPlanAnImage(sheet, plan) }
}

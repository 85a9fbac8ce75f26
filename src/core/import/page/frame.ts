/** Finds a sheet's frame and title block. A building's own outline must not be taken for either. */
import { type Bounds, boundsContain, boundsOf, cornersOf, padded } from '../../geometry/bounds'
import { middleOf } from '../walls-from-lines/wall-segment'
import { paperOfSize } from '../scale/paper'
import { printedScales } from '../scale/printed'
import { InkMap } from './islands'
import { drawingArea, nestedFrames, rulesAmong } from './rules'
import { areaOf, boxOf, encloses, inkLength, segmentsOf, sidesOf, sizeOf, without } from './traces'
import {
  type Label,
  METRES_PER_POINT,
  type PaintedPath,
  pageBounds,
  type VectorPage,
  type Size,
  type Trace,
} from './vector-page'

/** Lines nearer than this share of the page's long side touch. */
const TOUCH = 1 / 1000
/** The share of the frame that a title block may cover. */
const MAX_BLOCK_AREA = 0.25
/** A larger page is the building at full size, and the line round it is the outer wall. */
const MAX_PAPER_M = 5
const SIDES = ['left', 'top', 'right', 'bottom'] as const
const TITLE_WORD =
  /\b(drawn|checked|approved|project|client|sheet|rev(ision)?|date|dwg|drawing|legend|gezeichnet|datum|bauherr|projekt|projet|dessiné|proyecto|fecha)\b/i

export function frameAndTitle(sheet: VectorPage, marks: readonly PaintedPath[]): PaintedPath[] {
  if (sidesOf(sheet)[1] * METRES_PER_POINT > MAX_PAPER_M) return []
  // A double line round a drawing that shows no sign of being a printed sheet is its outer wall.
  const isSheet = paperOfSize(sheet) !== undefined || printedScales(sheet.labels).length > 0
  const islands = framedPlan(sheet, marks, isSheet) ?? new InkMap(sheet, touchOn(sheet)).draw(marks)
  return without(marks, withoutTables(islands, sheet).flat())
}

function touchOn(page: Size): number {
  return TOUCH * sidesOf(page)[1]
}

/** The islands inside the innermost frame. Undefined if there is no frame. */
function framedPlan<T extends Trace>(
  page: Size,
  marks: readonly T[],
  mayBeDouble: boolean,
): T[][] | undefined {
  const touch = touchOn(page)
  const rules = rulesAmong(marks, touch)
  const frames = nestedFrames(rules, pageBounds(page), touch)
  return (mayBeDouble || frames.length === 1 ? frames : [])
    .map((frame) => planWithin(drawingArea(frame, rules, touch), marks, new InkMap(page, touch), touch))
    .findLast((plan) => plan !== null)
}

/** The islands of the plan that lies free inside the area. Null if the area's edge is a part of the plan. */
function planWithin<T extends Trace>(
  area: Bounds,
  marks: readonly T[],
  map: InkMap,
  touch: number,
): T[][] | null {
  const inner = padded(area, -3 * touch)
  const gapsOf = (box: Bounds): number[] => SIDES.map((side) => Math.abs(box[side] - area[side]))
  const isInside = (mark: T): boolean =>
    segmentsOf(mark).some((segment) => boundsContain(inner, middleOf(segment)))
  const islands = map.draw(marks.filter(isInside)).filter((island) => {
    const box = boxOf(island)
    const [left, top, right, bottom] = gapsOf(box).map((gap) => gap < 3 * touch)
    const isInCorner = (left || right) && (top || bottom) && areaOf(box) < MAX_BLOCK_AREA * areaOf(area)
    const isTick = (left || right || top || bottom) && sidesOf(sizeOf(box))[1] < 30 * touch
    return !isInCorner && !isTick
  })
  const plan = boundsOf(islands.flatMap((island) => cornersOf(boxOf(island))))
  if (!plan) return []
  const gaps = gapsOf(plan).sort((a, b) => a - b)
  const isAttached = gaps[2] < 3 * touch
  const isLining = gaps[3] < 50 * touch && gaps[3] < 2 * gaps[0] + 3 * touch
  const isCrossed = islands.some((island) => {
    const [left, top, right, bottom] = gapsOf(boxOf(island)).map((gap) => gap < 3 * touch)
    return ((left && right) || (top && bottom)) && inkLength(island) < 4 * sidesOf(sizeOf(area))[1]
  })
  return isAttached || isLining || isCrossed ? null : islands
}

/** Drops the title blocks and legends that stand free: ruled boxes beside the plan that hold a title's words. */
function withoutTables(islands: readonly PaintedPath[][], sheet: VectorPage): PaintedPath[][] {
  const isTitle = (label: Label): boolean => TITLE_WORD.test(label.text) || printedScales([label]).length > 0
  const words = sheet.labels.flatMap((label) => (label.at && isTitle(label) ? [label.at] : [])).slice(0, 100)
  const boxes = islands.map(boxOf)
  const largest = boxes.reduce((a, b) => (areaOf(b) > areaOf(a) ? b : a), boxes[0])
  const middle = padded(pageBounds(sheet), -0.15 * sidesOf(sheet)[0])
  const tables = boxes.filter((box, i) => {
    if (!words.some((word) => boundsContain(box, word))) return false
    const isSmall = box !== largest && areaOf(box) < 0.6 * MAX_BLOCK_AREA * sheet.width * sheet.height
    return (
      isSmall &&
      !encloses(largest, box) &&
      !encloses(middle, box) &&
      islands[i].flatMap(segmentsOf).length < 400
    )
  })
  return islands.filter((_, i) => !tables.some((table) => encloses(table, boxes[i])))
}

/** Tells the plans on a sheet from its sections, elevations and tables. */
import { boundsContain } from '../../../geometry/bounds'
import type { Point } from '../../../geometry/point'
import type { Label } from '../../page/vector-page'
import { findViews } from '../plans'
import { findTitles } from '../sheet/titles'
import { lengthOf, solidShare, totalLength, type WallSegment } from '../wall-segment'
import { withJambsJoined } from './network'
import { countHinged } from './inks'
import { measureEnclosure } from './enclosure'

/** Longer glazing is a curtain wall, which may stand alone. */
const MAX_WINDOW_M = 6
/** A sheet with more views than this is no sheet of drawings, and is left as it is. */
const MAX_VIEWS = 500

export interface OtherViews {
  readonly walls: WallSegment[]
  /** The length of those that no title gave away. */
  readonly untitledM: number
}

const NONE: OtherViews = { walls: [], untitledM: 0 }

/** The walls of the views that are no plans. There is always a view left. */
export function findOtherViews(
  walls: readonly WallSegment[],
  hinges: readonly Point[],
  labels: readonly Label[],
): OtherViews {
  const boxes = findViews(withJambsJoined(walls))
  if (boxes.length < 2 || boxes.length > MAX_VIEWS) return NONE
  const titles = findTitles(boxes, labels)
  const views = boxes.map((box, i) => {
    const own = walls.filter(({ from }) => boundsContain(box, from))
    return {
      own,
      hasDoors: countHinged(hinges, own) > 0,
      isTitledPlan: titles[i]?.shows === 'plan',
      isTitledOther: titles[i]?.shows === 'other',
    }
  })
  const plans = views.filter(({ hasDoors, isTitledPlan }) => hasDoors || isTitledPlan)
  const model = plans.flatMap(({ own }) => own)
  const [solid, enclosure] = [solidShare(model), measureEnclosure(model)]
  // What is cut or seen from the side has no door swings, and is drawn unlike the plans beside it.
  const isUnlike = (own: readonly WallSegment[]): boolean =>
    plans.length > 0 && (solidShare(own) < 0.7 * solid || measureEnclosure(own) < enclosure / 3)
  const others = views.filter((view) => !plans.includes(view) && (view.isTitledOther || isUnlike(view.own)))
  if (others.length === views.length) return NONE
  return {
    walls: others.flatMap(({ own }) => own),
    untitledM: totalLength(others.flatMap(({ own, isTitledOther }) => (isTitledOther ? [] : own))),
  }
}

/** The doors and windows that stand apart from every wall: they belong to a view that gave none, or to a schedule. */
export function findLoneOpenings(
  segments: readonly WallSegment[],
  isOpening: (segment: WallSegment) => boolean,
): WallSegment[] {
  const boxes = findViews(segments)
  if (boxes.length < 2 || boxes.length > MAX_VIEWS || segments.every(isOpening)) return []
  const built = segments.filter((segment) => !isOpening(segment) || lengthOf(segment) > MAX_WINDOW_M)
  const lone = boxes.filter((box) => !built.some(({ from }) => boundsContain(box, from)))
  return segments.filter(({ from }) => lone.some((box) => boundsContain(box, from)))
}

/** A floor in a frame, with its key under it. */
import type { Bounds } from '../../../geometry/bounds'
import { drawEquipment, drawGround, type FloorView } from '../../drawing/floor'
import { drawScaleAndLegend, joinParts, type Part } from '../../drawing/legend'
import { centreOf, type Drawing, rectangle, roomFor, RULE, type Shape } from '../../drawing/shapes'
import { scaleToFit, type Viewport, viewportAt } from '../../drawing/viewport'
import { stack } from '../layout/boxes'
import type { Size } from '../layout/page-flow'

const KEY_GAP = 5
/** The key's usual height, which is one row, and the gap above it. */
export const LEGEND_ROOM = 15 + KEY_GAP
/** Page units per metre, at about 1:50. A small room gains nothing from more. */
const LARGEST_SCALE = 57

export interface Panel {
  readonly drawing: Drawing
  /** How many markers found no room for their labels. */
  readonly crowdedOut: number
  readonly keyRoom: number
}

export interface PanelOptions {
  /** Drawn under the markers. */
  readonly overlay?: (viewport: Viewport) => Part
  /** The least height to leave under the frame. */
  readonly keyRoom?: number
}

export function framed(shapes: readonly Shape[], { frame }: Viewport): Drawing {
  return {
    width: frame.right,
    height: frame.bottom,
    shapes: [{ kind: 'group', clip: frame, shapes }, rectangle(frame, { stroke: RULE, width: 0.5 })],
  }
}

/** Fills `size`, and shows at least `extent`. */
export function drawPanel(
  view: FloorView,
  extent: Bounds,
  { width, height }: Size,
  { overlay = () => joinParts(), keyRoom = LEGEND_ROOM }: PanelOptions = {},
): Panel {
  const scale = Math.min(LARGEST_SCALE, scaleToFit(extent, width, height - keyRoom))
  const viewport = viewportAt(centreOf(extent), scale, width, height - keyRoom)
  const equipment = drawEquipment(view, viewport)
  const plan = joinParts(drawGround(view, viewport), overlay(viewport), equipment)
  const key = drawScaleAndLegend(
    plan.key,
    scale,
    width,
    view.project.units,
    view.measure ?? roomFor,
    height / 4,
  )
  // The key's height is known only once the plan is drawn.
  if (key.height + KEY_GAP > keyRoom)
    return drawPanel(view, extent, { width, height }, { overlay, keyRoom: key.height + KEY_GAP })
  const drawing = stack([framed(plan.shapes, viewport), key], KEY_GAP)
  return { drawing: { ...drawing, height }, crowdedOut: equipment.crowdedOut, keyRoom }
}

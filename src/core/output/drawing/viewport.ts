import type { Bounds } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { boxAround, centreOf, sizeOf } from './shapes'

/** A part of a floor, and the rectangle of the page that shows it. */
export interface Viewport {
  /** On the page, with its top left corner at the origin. */
  readonly frame: Bounds
  /** On the floor, in metres. */
  readonly shown: Bounds
  /** Page units per metre. */
  readonly scale: number
  readonly toPage: (place: Point) => Point
}

export function viewportAt(centre: Point, scale: number, width: number, height: number): Viewport {
  const shown = boxAround(centre, width / scale, height / scale)
  return {
    frame: { left: 0, top: 0, right: width, bottom: height },
    shown,
    scale,
    toPage: ([x, y]) => [(x - shown.left) * scale, (y - shown.top) * scale],
  }
}

/** Room at the edge for a marker that stands on it. */
export const EDGE = 9

/** The largest scale at which all of `bounds` fits. */
export function scaleToFit(bounds: Bounds, width: number, height: number, edge = EDGE): number {
  const [widthM, heightM] = sizeOf(bounds)
  return Math.min((width - 2 * edge) / widthM, (height - 2 * edge) / heightM)
}

/** All of `bounds`, as large as fits, in a frame that is no taller than it needs. */
export function viewportOver(bounds: Bounds, width: number, maxHeight: number, edge = EDGE): Viewport {
  const scale = scaleToFit(bounds, width, maxHeight, edge)
  return viewportAt(centreOf(bounds), scale, width, sizeOf(bounds)[1] * scale + 2 * edge)
}

import type { Point } from './point'

export interface Bounds {
  readonly left: number
  readonly top: number
  readonly right: number
  readonly bottom: number
}

/** The smallest rectangle around the points, or null for none. */
export function boundsOf(points: Iterable<Point>): Bounds | null {
  let left = Infinity
  let top = Infinity
  let right = -Infinity
  let bottom = -Infinity
  for (const point of points) {
    left = Math.min(left, point[0])
    right = Math.max(right, point[0])
    top = Math.min(top, point[1])
    bottom = Math.max(bottom, point[1])
  }
  return left <= right ? { left, top, right, bottom } : null
}

export function boundsBetween([ax, ay]: Point, [bx, by]: Point): Bounds {
  return { left: Math.min(ax, bx), top: Math.min(ay, by), right: Math.max(ax, bx), bottom: Math.max(ay, by) }
}

export function padded({ left, top, right, bottom }: Bounds, margin: number): Bounds {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin }
}

export function boundsContain({ left, top, right, bottom }: Bounds, at: Point): boolean {
  return at[0] >= left && at[0] <= right && at[1] >= top && at[1] <= bottom
}

/** Clockwise from the top left. */
export function cornersOf({ left, top, right, bottom }: Bounds): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ]
}

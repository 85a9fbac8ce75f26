/** A place on a floor, in metres: x runs right and y down. */
export type Point = readonly [x: number, y: number]

/** A place in the building, in metres: z runs up from elevation 0. */
export type Position = readonly [x: number, y: number, z: number]

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1])
}

export function plus(a: Point, b: Point): Point {
  return [a[0] + b[0], a[1] + b[1]]
}

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]]
}

/** A share of the way from one point to another. */
export function between(from: Point, to: Point, share: number): Point {
  return [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]
}

export function samePoint(a: Point, b: Point): boolean {
  return a[0] === b[0] && a[1] === b[1]
}

/** Drawn points are kept to the millimetre, so that corners which look joined are joined. */
export function toMillimetre([x, y]: Point): Point {
  // Adding 0 turns −0, which JSON cannot hold, into 0.
  return [Math.round(x * 1000) / 1000 + 0, Math.round(y * 1000) / 1000 + 0]
}

export function nearestOnSegment(point: Point, from: Point, to: Point): Point {
  const dx = to[0] - from[0]
  const dy = to[1] - from[1]
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1)
  const t = Math.min(1, Math.max(0, along))
  return [from[0] + t * dx, from[1] + t * dy]
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  return distance(point, nearestOnSegment(point, from, to))
}

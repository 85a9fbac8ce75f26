import { type Bounds, cornersOf } from './bounds'
import type { Point } from './point'

/** An affine map as PDF and SVG write it: x′ = ax + cy + e, y′ = bx + dy + f. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number]

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0]

export function transformPoint(m: Matrix, at: Point): Point {
  return [m[0] * at[0] + m[2] * at[1] + m[4], m[1] * at[0] + m[3] * at[1] + m[5]]
}

export function transformCorners(matrix: Matrix, box: Bounds): Point[] {
  return cornersOf(box).map((corner) => transformPoint(matrix, corner))
}

/** Applies `inner`, then `outer`. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d] = outer
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    ...transformPoint(outer, [inner[4], inner[5]]),
  ]
}

/** How much longer it makes a length, on average over directions. */
export function meanScale([a, b, c, d]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c))
}

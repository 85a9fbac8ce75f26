import { transformPoint, type Matrix } from '../../geometry/matrix'
import { distance, distanceToSegment, type Point, samePoint } from '../../geometry/point'
import { pointAlong } from './traces'
import type { Trace } from './vector-page'

/** A piece of a curve is straight once its control points are this near its chord, as a share of the curve. */
const FLATNESS = 0.01
const MAX_HALVINGS = 5

/** Follows a path's commands, and gives each subpath as straight pieces on the page. */
export class PathBuilder {
  readonly #matrix: Matrix
  readonly #traces: Trace[] = []
  #points: Point[] = []
  #isCurved = false

  constructor(matrix: Matrix) {
    this.#matrix = matrix
  }

  moveTo(to: Point): void {
    this.#lift(false)
    this.lineTo(to)
  }

  lineTo(to: Point): void {
    this.#add(transformPoint(this.#matrix, to))
  }

  /** A Bézier curve of any degree: its control points, then its end. */
  curveTo(...controls: Point[]): void {
    const curve = [...this.#points.slice(-1), ...controls.map((point) => transformPoint(this.#matrix, point))]
    const reach = Math.max(...curve.map((point) => distance(curve[0], point)))
    this.#flatten(curve, FLATNESS * reach, 0)
  }

  close(): void {
    const start = this.#points.slice(0, 1)
    this.#lift(true)
    this.#points = start
  }

  finish(): Trace[] {
    this.#lift(false)
    return this.#traces
  }

  #add(point: Point): void {
    const last = this.#points.at(-1)
    if (!last || !samePoint(last, point)) this.#points.push(point)
  }

  /** De Casteljau's halving. */
  #flatten(curve: readonly Point[], tolerance: number, depth: number): void {
    const [start, end] = [curve[0], curve[curve.length - 1]]
    if (depth === MAX_HALVINGS || !curve.some((point) => distanceToSegment(point, start, end) > tolerance))
      return this.#add(end)
    this.#isCurved = true
    const [before, after] = [[start], [end]]
    for (let row = curve; row.length > 1;) {
      const above = row
      row = above.slice(1).map((to, i) => pointAlong({ from: above[i], to }, 0.5))
      before.push(row[0])
      after.unshift(row[row.length - 1])
    }
    this.#flatten(before, tolerance, depth + 1)
    this.#flatten(after, tolerance, depth + 1)
  }

  #lift(closes: boolean): void {
    const points = this.#points
    const returns = points.length > 2 && samePoint(points[0], points[points.length - 1])
    if (returns) points.pop()
    if (points.length > 1 && points.every(([x, y]) => Number.isFinite(x + y)))
      this.#traces.push({
        points,
        isClosed: (closes || returns) && points.length > 2,
        isCurved: this.#isCurved,
      })
    this.#points = []
    this.#isCurved = false
  }
}

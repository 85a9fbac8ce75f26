import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { lengthOf } from './nearby'

/** Measures along and across the line that starts at a point and heads the way of a segment. */
export class Ray {
  private readonly x: number
  private readonly y: number
  private readonly dx: number
  private readonly dy: number

  constructor(start: Point, from: Point, to: Point) {
    const lengthM = lengthOf(from, to)
    this.x = start[0]
    this.y = start[1]
    this.dx = (to[0] - from[0]) / lengthM
    this.dy = (to[1] - from[1]) / lengthM
  }

  aheadM(point: Point): number {
    return (point[0] - this.x) * this.dx + (point[1] - this.y) * this.dy
  }

  /** Positive to the right, on a plan whose y runs down. */
  asideM(point: Point): number {
    return (point[1] - this.y) * this.dx - (point[0] - this.x) * this.dy
  }

  /** How far ahead a segment crosses the line: negative if behind, and NaN if it does not. */
  crossingM({ from, to }: Segment): number {
    const fromM = this.asideM(from)
    const toM = this.asideM(to)
    if (fromM * toM > 0) return NaN
    return (this.aheadM(from) * toM - this.aheadM(to) * fromM) / (toM - fromM)
  }

  at(aheadM: number): Point {
    return [this.x + aheadM * this.dx, this.y + aheadM * this.dy]
  }
}

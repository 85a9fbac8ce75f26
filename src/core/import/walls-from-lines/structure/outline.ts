import { type Bounds, boundsContain, boundsOf, cornersOf, padded } from '../../../geometry/bounds'
import type { Point } from '../../../geometry/point'
import type { Segment } from '../../../geometry/segment'
import { Axis } from '../axis'
import { endsOf, lengthOf } from '../wall-segment'

/** The rectangle round some segments, turned to lie along the longest of them. */
export class Outline {
  readonly shortM: number
  readonly longM: number
  private readonly axis: Axis
  private readonly box: Bounds

  /** There must be at least one. */
  constructor(segments: readonly Segment[]) {
    this.axis = new Axis(segments.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)))
    const points = segments.flatMap(endsOf).map((point) => this.turned(point))
    this.box = boundsOf(points) ?? { left: 0, top: 0, right: 0, bottom: 0 }
    const sides = [this.box.right - this.box.left, this.box.bottom - this.box.top]
    this.shortM = Math.min(...sides)
    this.longM = Math.max(...sides)
  }

  get areaM2(): number {
    return this.shortM * this.longM
  }

  get perimeterM(): number {
    return 2 * (this.shortM + this.longM)
  }

  /** A negative margin asks for a point well inside. */
  holds(point: Point, marginM: number): boolean {
    return boundsContain(padded(this.box, marginM), this.turned(point))
  }

  surrounds({ axis, box }: Outline, marginM: number): boolean {
    return cornersOf(box).every(([along, across]) => this.holds(axis.at(along, across), marginM))
  }

  private turned(point: Point): Point {
    return [this.axis.along(point), this.axis.across(point)]
  }
}

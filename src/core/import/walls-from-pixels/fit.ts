import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'

/** The straight line nearest to weighted points, by total least squares. */
export class LineFit {
  #weight = 0
  #x = 0
  #y = 0
  #xx = 0
  #xy = 0
  #yy = 0

  add(x: number, y: number, weight: number): void {
    this.#weight += weight
    this.#x += weight * x
    this.#y += weight * y
    this.#xx += weight * x * x
    this.#xy += weight * x * y
    this.#yy += weight * y * y
  }

  /** Every point of a segment. Two at the nodes of Gauss's rule have the same moments. */
  addSegment(segment: Segment): void {
    const axis = new Axis(segment)
    for (const side of [-1, 1])
      this.add(...axis.at((axis.length / 2) * (1 + side / Math.sqrt(3))), axis.length / 2)
  }

  /** The line, from the points' centre, in either of its directions. */
  axis(): Axis {
    const [x, y] = [this.#x / this.#weight, this.#y / this.#weight]
    const angle =
      Math.atan2(2 * (this.#xy - x * this.#y), this.#xx - x * this.#x - (this.#yy - y * this.#y)) / 2
    return new Axis({ from: [x, y], to: [x + Math.cos(angle), y + Math.sin(angle)] })
  }

  /** The stretch of the line from beside one point to beside another. */
  between(from: Point, to: Point): Segment {
    const axis = this.axis()
    return axis.part(axis.along(from), axis.along(to))
  }
}

import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { lengthOf } from './wall-segment'

/** Coordinates along a segment from its start, and across it. */
export class Axis {
  readonly length: number
  private readonly origin: Point
  private readonly dx: number
  private readonly dy: number

  constructor(segment: Segment) {
    const { from, to } = segment
    this.origin = from
    this.length = lengthOf(segment)
    this.dx = (to[0] - from[0]) / this.length
    this.dy = (to[1] - from[1]) / this.length
  }

  along(point: Point): number {
    return (point[0] - this.origin[0]) * this.dx + (point[1] - this.origin[1]) * this.dy
  }

  across(point: Point): number {
    return (point[1] - this.origin[1]) * this.dx - (point[0] - this.origin[0]) * this.dy
  }

  at(along: number, across = 0): Point {
    const { origin, dx, dy } = this
    return [origin[0] + along * dx - across * dy, origin[1] + along * dy + across * dx]
  }

  /** The stretch of the axis beside a segment. */
  span({ from, to }: Segment): [start: number, end: number] {
    const a = this.along(from)
    const b = this.along(to)
    return a < b ? [a, b] : [b, a]
  }

  /** How far the farther end of a segment is from the axis. */
  offset({ from, to }: Segment): number {
    return Math.max(Math.abs(this.across(from)), Math.abs(this.across(to)))
  }

  /** Of the angle to a segment: 0 when parallel, 1 when square. */
  sine(segment: Segment): number {
    return Math.abs(this.across(segment.to) - this.across(segment.from)) / lengthOf(segment)
  }

  /** Where along the axis a segment's line crosses it. */
  crossing({ from, to }: Segment): number {
    const share = this.across(from) / (this.across(from) - this.across(to))
    return this.along(from) + share * (this.along(to) - this.along(from))
  }

  /** Whether a point lies in the box around the segment. */
  holds(point: Point, besideBy: number, beyondBy: number): boolean {
    const along = this.along(point)
    return Math.abs(this.across(point)) <= besideBy && along >= -beyondBy && along <= this.length + beyondBy
  }

  part(start: number, end: number, across = 0): Segment {
    return { from: this.at(start, across), to: this.at(end, across) }
  }

  /** The stretch of this segment that another lies beside. Where there is none, it ends before it starts. */
  overlap(other: Segment): [start: number, end: number] {
    const span = this.span(other)
    return [Math.max(0, span[0]), Math.min(this.length, span[1])]
  }

  /** How far across another segment's line is, at a place along this one. */
  acrossAt({ from, to }: Segment, along: number): number {
    const share = (along - this.along(from)) / (this.along(to) - this.along(from))
    return this.across(from) + share * (this.across(to) - this.across(from))
  }

  /** The parts of the segment, longer than `least`, that lie in none of the spans. */
  partsOutside(spans: readonly (readonly [start: number, end: number])[], least: number): Segment[] {
    const parts: Segment[] = []
    let reached = 0
    for (const [start, end] of [...spans.toSorted(([a], [b]) => a - b), [this.length, this.length]]) {
      if (start - reached > least) parts.push(this.part(reached, start))
      reached = Math.max(reached, end)
    }
    return parts
  }
}

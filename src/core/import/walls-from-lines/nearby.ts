import Flatbush from 'flatbush'
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { InputError } from '../../util/errors'

/** A plan's look-ups find tens of lines each. Far more means a heap of lines, which takes quadratic time. */
const FINDS = { atLeast: 3_000_000, perLookUp: 500 }

/** Finds the segments whose bounds come near a place. */
export class Nearby<T extends Segment> {
  private readonly index?: Flatbush
  private findsLeft = FINDS.atLeast

  constructor(private readonly segments: readonly T[]) {
    if (segments.length === 0) return
    this.index = new Flatbush(segments.length)
    for (const { from, to } of segments) this.index.add(...boxAround(from, to, 0))
    this.index.finish()
  }

  toSegment({ from, to }: Segment, reach: number): T[] {
    const found = this.index?.search(...boxAround(from, to, reach)) ?? []
    this.findsLeft += FINDS.perLookUp - found.length
    if (this.findsLeft < 0) {
      throw new InputError(
        'The lines lie too densely to be walls. Check the unit or scale, and choose only the layers of walls.',
      )
    }
    return found.map((index) => this.segments[index])
  }

  toPoint(point: Point, reach: number): T[] {
    return this.toSegment({ from: point, to: point }, reach)
  }
}

function boxAround(a: Point, b: Point, margin: number): [number, number, number, number] {
  return [
    Math.min(a[0], b[0]) - margin,
    Math.min(a[1], b[1]) - margin,
    Math.max(a[0], b[0]) + margin,
    Math.max(a[1], b[1]) + margin,
  ]
}

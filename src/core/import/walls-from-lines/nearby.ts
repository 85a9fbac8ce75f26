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
    for (const { from: a, to: b } of segments)
      this.index.add(Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1]))
    this.index.finish()
  }

  toSegment({ from, to }: Segment, reach: number): T[] {
    return this.between(from, to, reach)
  }

  toPoint(point: Point, reach: number): T[] {
    return this.between(point, point, reach)
  }

  private between(a: Point, b: Point, reach: number): T[] {
    const found =
      this.index?.search(
        Math.min(a[0], b[0]) - reach,
        Math.min(a[1], b[1]) - reach,
        Math.max(a[0], b[0]) + reach,
        Math.max(a[1], b[1]) + reach,
      ) ?? []
    this.findsLeft += FINDS.perLookUp - found.length
    if (this.findsLeft < 0) {
      throw new InputError(
        'The lines lie too densely to be walls. Check the unit or scale, and choose only the layers of walls.',
      )
    }
    return found.map((index) => this.segments[index])
  }
}

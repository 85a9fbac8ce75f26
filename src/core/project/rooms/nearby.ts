/** Finding what lies near a place, in square cells that are hashed so that a floor may have any extent. */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'

const BUCKETS = 1 << 15
const NONE = -1

/** Numbers filed by cell, as linked lists. Cells far apart may share a list, so a look-up finds too much. */
class Buckets {
  private readonly first = new Int32Array(BUCKETS).fill(NONE)
  readonly next: number[] = []
  readonly items: number[] = []

  add(column: number, row: number, item: number): void {
    const bucket = bucketOf(column, row)
    this.next.push(this.first[bucket])
    this.first[bucket] = this.items.push(item) - 1
  }

  firstIn(column: number, row: number): number {
    return this.first[bucketOf(column, row)]
  }
}

function bucketOf(column: number, row: number): number {
  return (column + Math.imul(row, 40_503)) & (BUCKETS - 1)
}

/** Numbers points from 0, giving one that is within `toleranceM` of an earlier one that one's number. */
export class Corners {
  readonly points: Point[] = []
  private readonly buckets = new Buckets()

  constructor(private readonly toleranceM: number) {}

  numberOf(point: Point): number {
    const { points, buckets, toleranceM } = this
    const x = point[0]
    const y = point[1]
    // The cells are a metre wide and centred on whole metres, where corners tend to be.
    for (let row = Math.round(y - toleranceM); row <= Math.round(y + toleranceM); row++) {
      for (let column = Math.round(x - toleranceM); column <= Math.round(x + toleranceM); column++) {
        for (let entry = buckets.firstIn(column, row); entry !== NONE; entry = buckets.next[entry]) {
          const dx = points[entry][0] - x
          const dy = points[entry][1] - y
          if (dx * dx + dy * dy <= toleranceM * toleranceM) return entry
        }
      }
    }
    buckets.add(Math.round(x), Math.round(y), points.length)
    return points.push(point) - 1
  }
}

/** `distance` without `Math.hypot`, which is several times slower. */
export function lengthOf(from: Point, to: Point): number {
  return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2)
}

export class SegmentIndex {
  private readonly buckets = new Buckets()
  /** The segments' mean length or more, so that a segment is filed in a few cells on average. */
  private readonly cellM: number
  /** Per segment, the last search that found it. */
  private readonly foundBy: Int32Array
  private searches = 0

  constructor(readonly segments: readonly Segment[]) {
    const totalM = segments.reduce((sum, { from, to }) => sum + lengthOf(from, to), 0)
    this.cellM = Math.max(1, totalM / (segments.length || 1))
    this.foundBy = new Int32Array(segments.length)
    segments.forEach(({ from, to }, index) =>
      this.cellsAlong(from, to, 0, (column, row) => this.buckets.add(column, row, index)),
    )
  }

  /** The indexes of all segments within `reachM` of the line between two points, and of some others. */
  near(from: Point, to: Point, reachM: number): number[] {
    const { buckets, foundBy } = this
    const search = ++this.searches
    const found: number[] = []
    this.cellsAlong(from, to, reachM, (column, row) => {
      for (let entry = buckets.firstIn(column, row); entry !== NONE; entry = buckets.next[entry]) {
        const index = buckets.items[entry]
        if (foundBy[index] !== search) found.push(index)
        foundBy[index] = search
      }
    })
    return found
  }

  /** Row by row, the cells that a line passes through or within `reachM` of. */
  private cellsAlong(
    from: Point,
    to: Point,
    reachM: number,
    visit: (column: number, row: number) => void,
  ): void {
    const { cellM } = this
    const top = Math.min(from[1], to[1])
    const bottom = Math.max(from[1], to[1])
    const slope = (to[0] - from[0]) / (to[1] - from[1])
    for (let row = Math.floor((top - reachM) / cellM); row * cellM <= bottom + reachM; row++) {
      const enters =
        top === bottom ? from[0] : from[0] + slope * (Math.max(top, row * cellM - reachM) - from[1])
      const leaves =
        top === bottom ? to[0] : from[0] + slope * (Math.min(bottom, (row + 1) * cellM + reachM) - from[1])
      const last = Math.floor((Math.max(enters, leaves) + reachM) / cellM)
      for (let column = Math.floor((Math.min(enters, leaves) - reachM) / cellM); column <= last; column++) {
        visit(column, row)
      }
    }
  }
}

/** The one shape that detection works with: a straight stretch of some width. */
import Flatbush from 'flatbush'
import { distance } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { lengthOf, totalLength } from '../walls-from-lines/wall-segment'

/** Anything wider is a filled area. */
export const MAX_THICKNESS_M = 1

export interface Strip extends Segment {
  readonly widthM: number
}

/** The value that a share of the segments' length stays within, or 0 for no segments. */
export function quantileByLength<T extends Segment>(
  segments: readonly T[],
  share: number,
  valueOf: (segment: T) => number,
): number {
  let left = share * totalLength(segments)
  const found = segments
    .toSorted((a, b) => valueOf(a) - valueOf(b))
    .find((each) => (left -= lengthOf(each)) <= 0)
  return found ? valueOf(found) : 0
}

/** Gives the indices, in order, of the segments that may come within a margin of another. */
export type Nearby = (segment: Segment, marginM: number) => number[]

/** A long slanting segment would have a large box, so each is indexed and sought in pieces of this length. */
const PIECE_M = 4

export function indexOf(segments: readonly Segment[]): Nearby {
  if (segments.length === 0) return () => []
  const pieces = segments.flatMap((segment, owner) => boxesOf(segment, 0).map((box) => ({ box, owner })))
  const index = new Flatbush(pieces.length)
  for (const { box } of pieces) index.add(...box)
  index.finish()
  return (segment, marginM) => {
    const owners = new Set<number>()
    for (const box of boxesOf(segment, marginM))
      for (const piece of index.search(...box)) owners.add(pieces[piece].owner)
    return [...owners].sort((a, b) => a - b)
  }
}

function boxesOf({ from, to }: Segment, margin: number): [number, number, number, number][] {
  const count = Math.max(1, Math.ceil(distance(from, to) / PIECE_M))
  const [dx, dy] = [(to[0] - from[0]) / count, (to[1] - from[1]) / count]
  return Array.from({ length: count }, (_, i) => {
    const [left, top] = [from[0] + i * dx + Math.min(0, dx), from[1] + i * dy + Math.min(0, dy)]
    return [left - margin, top - margin, left + Math.abs(dx) + margin, top + Math.abs(dy) + margin]
  })
}

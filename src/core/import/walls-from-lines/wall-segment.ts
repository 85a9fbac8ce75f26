import { type Bounds, boundsOf } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'

/** A straight part of a line or of a wall, on its way from a drawing to a floor. */
export interface WallSegment extends Segment {
  readonly group: string
  /** Between the wall's faces; 0 for a single line. */
  readonly thicknessM: number
  /** It is one of the chords of a curve. */
  readonly isCurved?: boolean
}

export function lengthOf({ from, to }: Segment): number {
  // Math.hypot is several times slower, and this is the hottest line of an import.
  return Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2)
}

export function totalLength(segments: readonly Segment[]): number {
  return segments.reduce((sum, segment) => sum + lengthOf(segment), 0)
}

/** It was drawn with two faces or filled. The joints between tiles and panels are thinner. */
export const isSolid = ({ thicknessM }: WallSegment): boolean => thicknessM >= 0.03

export function solidShare(segments: readonly WallSegment[]): number {
  return totalLength(segments.filter(isSolid)) / (totalLength(segments) || 1)
}

export function endsOf({ from, to }: Segment): Point[] {
  return [from, to]
}

export function middleOf({ from, to }: Segment): Point {
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]
}

export function longestFirst<T extends Segment>(segments: readonly T[]): T[] {
  const lengths = segments.map(lengthOf)
  return [...segments.keys()].sort((a, b) => lengths[b] - lengths[a]).map((index) => segments[index])
}

export function extentOf(segments: readonly Segment[]): Bounds {
  return boundsOf(segments.flatMap(endsOf)) ?? { left: 0, top: 0, right: 0, bottom: 0 }
}

/** Measures of runs of points and of their boxes. */
import { type Bounds, boundsContain, boundsOf } from '../../geometry/bounds'
import { between, distance, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Stroke } from '../walls-from-lines/stroke'
import type { PaintedPath, Size, Trace } from './vector-page'

export function strokeOf(
  { points, isClosed, isCurved, isFilled }: PaintedPath,
  group: string,
  factor = 1,
): Stroke {
  return { points: points.map(([x, y]) => [x * factor, y * factor]), isClosed, isCurved, isFilled, group }
}

export function segmentsOf({ points, isClosed }: Trace): Segment[] {
  const segments = points.slice(1).map((to, i) => ({ from: points[i], to }))
  if (isClosed) segments.push({ from: points[points.length - 1], to: points[0] })
  return segments
}

export function inkLength(traces: readonly Trace[]): number {
  let length = 0
  for (const trace of traces) for (const { from, to } of segmentsOf(trace)) length += distance(from, to)
  return length
}

export function boxOf(traces: readonly Pick<Trace, 'points'>[]): Bounds {
  const points = traces.length === 1 ? traces[0].points : traces.flatMap((trace) => trace.points)
  return boundsOf(points) ?? { left: 0, top: 0, right: 0, bottom: 0 }
}

export function sizeOf({ left, top, right, bottom }: Bounds): Size {
  return { width: right - left, height: bottom - top }
}

export function sidesOf({ width, height }: Size): [short: number, long: number] {
  return width < height ? [width, height] : [height, width]
}

export function areaOf({ left, top, right, bottom }: Bounds): number {
  return Math.max(0, right - left) * Math.max(0, bottom - top)
}

export function encloses(outer: Bounds, { left, top, right, bottom }: Bounds): boolean {
  return boundsContain(outer, [left, top]) && boundsContain(outer, [right, bottom])
}

/** Inside out, and of no area, where they do not meet. */
export function overlapOf(a: Bounds, b: Bounds): Bounds {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  }
}

export function pointAlong({ from, to }: Segment, share: number): Point {
  return between(from, to, share)
}

export function without<T>(items: readonly T[], unwanted: readonly T[]): T[] {
  const dropped = new Set(unwanted)
  return items.filter((item) => !dropped.has(item))
}

/** The arcs that doors sweep. Finding them needs no scale. */
import { distance, type Point } from '../../geometry/point'
import type { Stroke } from './stroke'

export interface Swing {
  readonly stroke: Stroke
  readonly hinge: Point
  readonly radius: number
  /** The door is shut at one of these, and drawn open at the other. */
  readonly tips: readonly [Point, Point]
  readonly sweepDeg: number
  /** The leaf is part of the same stroke. */
  readonly hasLeaf: boolean
}

const SWEEP_DEG = { min: 15, max: 115 }
/** Of the radius. */
const ROUNDNESS = 0.03

/** A stroke that is an arc of up to about a quarter turn, on its own or with straight lines to its centre. */
export function swingOf(stroke: Stroke): Swing | null {
  const { points } = stroke
  if (points.length < 4) return null
  for (const [before, after] of [
    [0, 0],
    [1, 0],
    [0, 1],
    [1, 1],
  ]) {
    const arc = points.slice(before, points.length - after)
    if (arc.length < 4) continue
    const tips = [arc[0], arc[arc.length - 1]] as const
    const hinge = centreThrough(tips[0], arc[arc.length >> 1], tips[1])
    const radius = distance(hinge, tips[0])
    const sweepDeg = (360 / Math.PI) * Math.asin(distance(...tips) / (2 * radius))
    const isArc = arc.every(
      (point, i) =>
        Math.abs(distance(point, hinge) - radius) <= ROUNDNESS * radius &&
        distance(point, tips[0]) <= distance(...tips) &&
        (i === 0 || distance(point, arc[i - 1]) < 0.6 * radius),
    )
    const rest = [...points.slice(0, before), ...points.slice(points.length - after)]
    if (!isArc || !(sweepDeg >= SWEEP_DEG.min && sweepDeg <= SWEEP_DEG.max)) continue
    if (rest.every((point) => distance(point, hinge) < 0.15 * radius)) {
      return { stroke, hinge, radius, tips, sweepDeg, hasLeaf: rest.length > 0 }
    }
  }
  return null
}

/** Not finite for points in a line. */
function centreThrough(a: Point, b: Point, c: Point): Point {
  const [bx, by, cx, cy] = [b[0] - a[0], b[1] - a[1], c[0] - a[0], c[1] - a[1]]
  const [toB, toC, twiceArea] = [bx * bx + by * by, cx * cx + cy * cy, 2 * (bx * cy - by * cx)]
  return [a[0] + (cy * toB - by * toC) / twiceArea, a[1] + (bx * toC - cx * toB) / twiceArea]
}

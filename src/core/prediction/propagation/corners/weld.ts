import { distance, distanceToSegment, nearestOnSegment, type Point } from '../../../geometry/point'
import type { Barrier } from '../walls'

/** A wall end this close to another wall touches it. Such a gap is under any Wi-Fi wavelength. */
const TOUCHING_M = 0.04

/** Far less than a drawing's precision, and far more than rounding error. */
const JITTER_M = 1e-5

/** A stretch of wall between two joints, which are given by their indexes. */
export interface Span {
  readonly from: number
  readonly to: number
  readonly lossDb: number
}

export interface Welded {
  readonly joints: readonly Point[]
  readonly spans: readonly Span[]
}

/**
 * Makes walls that touch share a joint, and cuts a wall where another ends on it, so that no path slips
 * between. The joints are then jittered: with no three in line, a path passes each on one definite side.
 */
export function weld(barriers: readonly Barrier[]): Welded {
  const joints: Point[] = []
  const jointAt = (end: Point): number => {
    const found = joints.findIndex(
      (joint) => Math.abs(joint[0] - end[0]) <= TOUCHING_M && distance(joint, end) <= TOUCHING_M,
    )
    return found >= 0 ? found : joints.push(end) - 1
  }
  const spans = barriers
    .map(({ from, to, lossDb }) => ({ from: jointAt(from), to: jointAt(to), lossDb }))
    .filter(({ from, to }) => from !== to)
    .flatMap((span) => cutAtJoints(span, joints))
  return { joints: joints.map(jittered), spans }
}

/** Also moves each joint that touches the span onto it, which keeps the span straight. */
function cutAtJoints(span: Span, joints: Point[]): Span[] {
  const [from, to] = [joints[span.from], joints[span.to]]
  const [left, right] = [Math.min(from[0], to[0]) - TOUCHING_M, Math.max(from[0], to[0]) + TOUCHING_M]
  const cuts: number[] = []
  joints.forEach((joint, index) => {
    if (joint[0] < left || joint[0] > right || index === span.from || index === span.to) return
    if (distanceToSegment(joint, from, to) > TOUCHING_M) return
    joints[index] = nearestOnSegment(joint, from, to)
    cuts.push(index)
  })
  cuts.sort((a, b) => distance(from, joints[a]) - distance(from, joints[b]))
  const stops = [span.from, ...cuts, span.to]
  return stops.slice(1).map((stop, i) => ({ from: stops[i], to: stop, lossDb: span.lossDb }))
}

function jittered([x, y]: Point, index: number): Point {
  return [x + JITTER_M * noise(2 * index + 1), y + JITTER_M * noise(2 * index + 2)]
}

/** Between −1 and 1. Integer arithmetic makes it the same on every machine. */
function noise(seed: number): number {
  let bits = seed
  for (let round = 0; round < 3; round++) bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d)
  return bits / 2 ** 31
}

/** What a wall would run into if it went straight on. */
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { indexOf, MAX_THICKNESS_M, type Strip } from './strip'

/** A cupboard's door. */
export const MIN_DOOR_M = 0.55
/** A single door with its frame. A corridor is wider. */
const MAX_DOOR_M = 1.3
/** Between two ends that face each other, there may be a pair of doors. */
export const MAX_DOUBLE_DOOR_M = 2.1
const MAX_SINE = 0.3
/** A wall that ends this far short of the line still stands in its way. */
const NEAR_MISS_M = 0.15

export interface Hit {
  readonly index: number
  /** From the end to the other wall's centre line. */
  readonly gap: Segment
  /** From the end to the other wall's face. */
  readonly clearM: number
  readonly isInLine: boolean
}

/** For each strip, the others within reach before its start and past its end, nearest first. */
export function aheadOf(strips: readonly Strip[], reachM: number): Hit[][][] {
  const nearby = indexOf(strips)
  return strips.map((strip, own) => {
    const axis = new Axis(strip)
    return [axis.part(0, -reachM), axis.part(axis.length, axis.length + reachM)].map((way) => {
      const ray = new Axis(way)
      return nearby(way, (strip.widthM + MAX_THICKNESS_M) / 2)
        .flatMap((index) => (index !== own && hitOf(ray, strip.widthM, strips[index], index)) || [])
        .sort((a, b) => a.clearM - b.clearM)
    })
  })
}

export function fitsDoor({ clearM, isInLine }: Hit): boolean {
  return clearM <= (isInLine ? MAX_DOUBLE_DOOR_M : MAX_DOOR_M)
}

function hitOf(ray: Axis, widthM: number, other: Strip, index: number): Hit | null {
  const isInLine = ray.sine(other) <= MAX_SINE
  const [start, end] = ray.span(other)
  const atM = isInLine ? start : ray.crossing(other)
  const [a, b] = [ray.across(other.from), ray.across(other.to)]
  const isInTheWay = isInLine
    ? end > 0 && Math.abs(ray.acrossAt(other, start)) <= (widthM + other.widthM) / 2
    : atM > 0 && (a * b <= 0 || Math.min(Math.abs(a), Math.abs(b)) <= widthM / 2 + NEAR_MISS_M)
  if (!isInTheWay || atM > ray.length) return null
  return { index, gap: ray.part(0, atM), clearM: isInLine ? atM : atM - other.widthM / 2, isInLine }
}

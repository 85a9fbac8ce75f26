import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { lengthOf, longestFirst } from '../walls-from-lines/wall-segment'
import { LineFit } from './fit'
import { indexOf, type Strip } from './strip'

export interface Lining<T> {
  readonly maxGapM: number
  /** How far from a strip's line the ends of another may lie. */
  slackM(strip: T, other: T): number
  /** `gap` is the stretch between the two, or null where they overlap. */
  belongTogether(strip: T, other: T, gap: Segment | null): boolean
}

export interface PixelRun<T> {
  /** The longest is first. */
  readonly parts: readonly T[]
  readonly course: Segment
}

const MAX_SINE = 0.25

/** Gathers the strips that continue or repeat one another. The longest take in the rest. */
export function runsOf<T extends Strip>(unsorted: readonly T[], rules: Lining<T>): PixelRun<T>[] {
  const strips = longestFirst(unsorted)
  const nearby = indexOf(strips)
  const isTaken = new Uint8Array(strips.length)
  return strips.flatMap((first, firstIndex) => {
    if (isTaken[firstIndex]) return []
    isTaken[firstIndex] = 1
    const parts = [first]
    const fit = new LineFit()
    fit.addSegment(first)
    let axis = new Axis(first)
    for (const part of parts) {
      for (const index of nearby(part, rules.maxGapM + part.widthM)) {
        if (isTaken[index]) continue
        const other = strips[index]
        if (axis.offset(other) > rules.slackM(first, other) || axis.sine(other) > MAX_SINE) continue
        const [start, end] = axis.span(other)
        const [gapStart, gapEnd] = end < 0 ? [end, 0] : [axis.length, start]
        if (gapEnd - gapStart > rules.maxGapM) continue
        if (!rules.belongTogether(first, other, gapEnd > gapStart ? axis.part(gapStart, gapEnd) : null))
          continue
        isTaken[index] = 1
        parts.push(other)
        fit.addSegment(other)
        axis = new Axis(fit.between(axis.at(Math.min(0, start)), axis.at(Math.max(axis.length, end))))
      }
    }
    return { parts, course: axis.part(0, axis.length) }
  })
}

export function fuseRuns<T extends Strip>({ parts, course }: PixelRun<T>): T {
  return { ...parts[0], ...course, widthM: meanOf(parts, ({ widthM }) => widthM) }
}

/** Weighted by length. */
export function meanOf<T extends Segment>(parts: readonly T[], valueOf: (part: T) => number): number {
  let [sum, lengthM] = [0, 0]
  for (const part of parts) {
    sum += valueOf(part) * lengthOf(part)
    lengthM += lengthOf(part)
  }
  return sum / lengthM
}

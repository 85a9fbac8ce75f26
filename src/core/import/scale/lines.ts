/** A drawing's straight lines, and what lies around a piece of its text. */
import Flatbush from 'flatbush'
import { boundsBetween, padded } from '../../geometry/bounds'
import { distance, plus, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Label } from '../page/vector-page'
import { Axis } from '../walls-from-lines/axis'
import type { Stroke } from '../walls-from-lines/stroke'

/** Sines of the angle between two lines. */
export const [PARALLEL, SQUARE] = [0.02, 0.995]
/** Of a stroke with curves, a part is straight if it is this share of the whole. */
const STRAIGHT_SHARE = 0.15

export interface Line extends Segment {
  readonly length: number
}

export function linesOf(strokes: readonly Stroke[]): Line[] {
  const lines: Line[] = []
  for (const { points, isClosed, isCurved } of strokes) {
    const own = points.slice(isClosed && points.length > 2 ? 0 : 1).map((to, i, { length: count }) => {
      const from = points[count < points.length ? i : (i + count - 1) % count]
      return { from, to, length: distance(from, to) }
    })
    const least = isCurved ? STRAIGHT_SHARE * own.reduce((sum, { length }) => sum + length, 0) : 0
    for (const line of own) if (line.length > least) lines.push(line)
  }
  return lines
}

/** It is built at the first look-up, since many drawings need none. */
export class LineIndex {
  #index?: Flatbush

  constructor(private readonly lines: readonly Line[]) {}

  /** Those whose bounds come within reach of the segment's. */
  near({ from, to }: Segment, reach: number): Line[] {
    if (this.lines.length === 0) return []
    const { left, top, right, bottom } = padded(boundsBetween(from, to), reach)
    return (this.#index ??= this.#build()).search(left, top, right, bottom).map((i) => this.lines[i])
  }

  #build(): Flatbush {
    const index = new Flatbush(this.lines.length)
    for (const { from, to } of this.lines) {
      const { left, top, right, bottom } = boundsBetween(from, to)
      index.add(left, top, right, bottom)
    }
    index.finish()
    return index
  }
}

/** Text that is printed somewhere. */
export interface Writing extends Label {
  readonly at: Point
  readonly height: number
}

export function isWriting(label: Label): label is Writing {
  return label.at !== null && (label.height ?? 0) > 0
}

/** From the middle of the text, the way that it runs, or turned from that by some radians. */
export function axisOf({ at, rotation = 0, height }: Writing, turn = 0): Axis {
  const [cos, sin] = [Math.cos(rotation + turn), Math.sin(rotation + turn)]
  return new Axis({ from: at, to: plus(at, [height * cos, height * sin]) })
}

/** An estimate, since fonts differ. */
export function halfLengthOf({ text, height }: Writing): number {
  return 0.4 * height * text.trim().length
}

/** In order, without those that are within `tolerance` of the one before. */
export function distinct(places: readonly number[], tolerance: number): number[] {
  return places
    .toSorted((a, b) => a - b)
    .filter((place, i, sorted) => i === 0 || place - sorted[i - 1] > tolerance)
}

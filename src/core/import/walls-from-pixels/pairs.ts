import { distanceToSegment } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { sum } from '../../util/statistics'
import { Axis } from '../walls-from-lines/axis'
import { longestFirst } from '../walls-from-lines/wall-segment'
import { greysAlong, type Raster } from './raster'
import { indexOf, type Strip } from './strip'
import type { Stroke } from './strokes'

/** Desks, counters and cupboards are deeper than this. */
export const MAX_HOLLOW_M = 0.58
const MAX_SINE = 0.2
const MAX_INK_RATIO = 2.5
/** The inside of a filled wall is darker than the paper by this share. */
const MIN_TINT = 0.12
const HATCH_PITCH_M = 0.2

/** Two lines that may be the faces of one wall. */
export interface Pair extends Strip {
  readonly inkM: number
  /** There is a tint or hatching between them. */
  readonly isFilled: boolean
}

/** Every stretch on which two lines of about one weight run side by side. */
export function pairEdges(raster: Raster, unsorted: readonly Stroke[]): Pair[] {
  const lines = longestFirst(unsorted)
  const nearby = indexOf(lines)
  return lines.flatMap((line, own) =>
    nearby(line, MAX_HOLLOW_M).flatMap((index) => (index > own && pairOf(raster, line, lines[index])) || []),
  )
}

function pairOf(raster: Raster, line: Stroke, other: Stroke): Pair | null {
  const axis = new Axis(line)
  const finerM = Math.min(line.inkM, other.inkM)
  if (axis.sine(other) > MAX_SINE || Math.max(line.inkM, other.inkM) > MAX_INK_RATIO * finerM) return null
  const [start, end] = axis.overlap(other)
  const [first, last] = [axis.acrossAt(other, start), axis.acrossAt(other, end)]
  const apartM = Math.abs(first + last) / 2
  const penM = (line.widthM + other.widthM) / 2
  if (apartM < penM || apartM > MAX_HOLLOW_M || end - start < 1.2 * apartM) return null
  if (Math.abs(first - last) > raster.pixelM + apartM / 4) return null

  const [from, to] = [axis.at(start, first / 2), axis.at(end, last / 2)]
  // Nothing is written inside a wall, so these are two rows of dimensions, or a row and the wall that it measures.
  if (raster.figures?.some((at) => distanceToSegment(at, from, to) < (apartM - penM) / 2)) return null
  const isFilled = apartM > 2.5 * penM && isTinted(raster, { from, to }, Math.max(line.paper, other.paper))
  return { from, to, widthM: apartM + finerM, inkM: line.inkM + other.inkM, isFilled }
}

/** Over most of its length, which a word written across it does not achieve. */
function isTinted(raster: Raster, course: Segment, paper: number): boolean {
  const greys = greysAlong(raster, course)
  const count = Math.ceil(HATCH_PITCH_M / raster.pixelM)
  let votes = 0
  for (let start = 0; start < greys.length; start += count) {
    const stretch = greys.slice(start, start + count)
    votes += sum(stretch) / stretch.length < (1 - MIN_TINT) * paper ? 1 : -1
  }
  return votes > 0
}

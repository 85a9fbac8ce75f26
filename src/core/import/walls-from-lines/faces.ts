/** The straight lines of a drawing, each once. */
import { boundsOf } from '../../geometry/bounds'
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import { Axis } from './axis'
import { EXACTLY, mergeCollinear } from './runs'
import { splitIntoSegments, type Stroke } from './stroke'
import type { WallSegment } from './wall-segment'

/** How far a chord may stray from its curve. */
const CHORD_ERROR_M = 0.01
const MAX_COLUMN_M = 1.2
/** A narrower line is a heavy pen, and a wider one a filled area. */
const WIDE_LINE_M = { min: 0.074, max: 0.65 }
/** Edges that are nearer parallel already meet. */
const MIN_MITRE_SINE = 0.01
/** A floor of 10,000 rooms has about a fifth as many. */
const MAX_FACES = 500_000
/** Sine of 25°: a line that turns by less is following a curve. */
export const MAX_CURVE_SINE = 0.42

export function findFaces(strokes: readonly Stroke[]): WallSegment[] {
  let count = 0
  const segments = strokes.flatMap((stroke) => {
    if (count > MAX_FACES) {
      throw new InputError(
        `More than ${formatNumber(MAX_FACES)} lines were taken for walls, doors or windows. Choose fewer layers.`,
      )
    }
    const column = roundColumn(stroke)
    const chords = column
      ? [column]
      : sidesOf({ ...stroke, points: simplified(stroke.points) }).flatMap(splitIntoSegments)
    count += chords.length
    return chords.map((chord, i) =>
      bendsGently(chord, chords[i - 1]) || bendsGently(chord, chords[i + 1])
        ? { ...chord, isCurved: true }
        : chord,
    )
  })
  return mergeCollinear(segments, EXACTLY)
}

/** The two edges of a line that is as wide as a wall, and otherwise the line itself. */
function sidesOf(stroke: Stroke): Stroke[] {
  const { width = 0, isClosed } = stroke
  const segments = width >= WIDE_LINE_M.min && width <= WIDE_LINE_M.max ? splitIntoSegments(stroke) : []
  if (segments.length === 0) return [stroke]
  const axes = segments.map((segment) => new Axis(segment))
  return [-width / 2, width / 2].map((across) => {
    const edges = axes.map((axis) => axis.part(0, axis.length, across))
    const corners = edges.map((edge, i) => {
      const before = i > 0 || isClosed ? edges.at(i - 1) : undefined
      const axis = new Axis(edge)
      return before && axis.sine(before) > MIN_MITRE_SINE ? axis.at(axis.crossing(before)) : edge.from
    })
    return { ...stroke, points: isClosed ? corners : [...corners, edges[edges.length - 1].to] }
  })
}

function bendsGently(chord: WallSegment, neighbour: WallSegment | undefined): boolean {
  return neighbour !== undefined && new Axis(chord).sine(neighbour) < MAX_CURVE_SINE
}

/** A ray through a ring would count two walls, so a round column is one piece across it. */
function roundColumn({ points, isClosed, group }: Stroke): WallSegment | null {
  const bounds = points.length >= 8 && boundsOf(points)
  if (!bounds || !(isClosed || distance(points[0], points[points.length - 1]) < CHORD_ERROR_M)) return null
  const [width, height] = [bounds.right - bounds.left, bounds.bottom - bounds.top]
  const centre: Point = [bounds.left + width / 2, bounds.top + height / 2]
  const isRound = points.every((point) => Math.abs(distance(point, centre) - width / 2) < 0.1 * width)
  if (!isRound || width > MAX_COLUMN_M) return null
  return {
    from: [bounds.left, centre[1]],
    to: [bounds.right, centre[1]],
    group,
    thicknessM: height,
    isCurved: false,
  }
}

/** Douglas and Peucker's method, on stretches of bounded length so that its worst case stays linear. */
function simplified(points: readonly Point[]): readonly Point[] {
  if (points.length < 3) return points
  const kept = [points[0]]
  const keepUpTo = (first: number, last: number): void => {
    let [farthest, errorM] = [first, CHORD_ERROR_M]
    for (let i = first + 1; i < last; i++) {
      const offM = distanceToSegment(points[i], points[first], points[last])
      if (offM > errorM) [farthest, errorM] = [i, offM]
    }
    if (farthest === first) kept.push(points[last])
    else {
      keepUpTo(first, farthest)
      keepUpTo(farthest, last)
    }
  }
  for (let i = 0; i < points.length - 1; i += 256) keepUpTo(i, Math.min(i + 256, points.length - 1))
  return kept
}

/** The width of a drawing's doors. Most are an arc with a leaf from its centre. */
import { distance, type Point } from '../../geometry/point'
import { quantile } from '../../util/statistics'
import { Axis } from '../walls-from-lines/axis'
import type { Stroke } from '../walls-from-lines/stroke'
import { type Swing, swingOf } from '../walls-from-lines/swings'
import { sampleOf, type UsualSize } from './evidence'
import { type LineIndex, linesOf } from './lines'

const USUAL_M = 0.88
const MAX_ARCS = 3000
/** The turn from one chord of a flattened arc to the next, in radians. */
const TURN = { min: 0.005, max: 0.6 }
/** Of a door that is drawn open, and of one that stands ajar. */
const MIN_SWEEP_DEG = { open: 70, ajar: 25 }
/** Much else looks like a door that stands ajar. */
const MIN_AJAR = 3

/** Arcs under `least` in radius are letters and the corners of furniture. */
export function doorSize(strokes: readonly Stroke[], index: LineIndex, least: number): UsualSize | null {
  const swings = arcsIn(strokes)
    .flatMap((points) => swingOf({ points, isClosed: false, group: '' }) ?? [])
    .filter(({ sweepDeg, radius }) => sweepDeg > MIN_SWEEP_DEG.ajar && radius > least)
  const radiiOf = (isOpen: boolean): number[] =>
    sampleOf(
      swings.filter(({ sweepDeg }) => sweepDeg > MIN_SWEEP_DEG.open === isOpen),
      MAX_ARCS,
    )
      .filter((swing) => hasLeaf(swing, index))
      .map(({ radius }) => radius)
  const open = radiiOf(true)
  const radii = open.length > 0 ? open : radiiOf(false)
  if (open.length === 0 && radii.length < MIN_AJAR) return null
  // Cupboards and cubicles have narrower doors than rooms, and few doors are wider.
  const size = quantile(commonestOf(radii), 0.75)
  const spread = radii.length > 5 ? 1.09 : 1.15
  return { size, usualM: USUAL_M, spread, says: (length) => `doors ${length} wide` }
}

/** Of what is on a layer for doors that has no swings: the longer of its lines are leaves, and the others their frames. */
export function leafSize(strokes: readonly Stroke[]): UsualSize | null {
  const lengths = linesOf(strokes).map(({ length }) => length)
  if (lengths.length === 0) return null
  const size = quantile(commonestOf(lengths), 0.5)
  return { size, usualM: USUAL_M, spread: 1.35, says: (length) => `doors ${length} wide` }
}

/** Those within a factor of two that add up to the most. */
function commonestOf(radii: readonly number[]): number[] {
  const total = (some: readonly number[]): number => some.reduce((sum, radius) => sum + radius, 0)
  return sampleOf(radii, 100)
    .map((most) => radii.filter((radius) => radius <= most && radius > most / 2))
    .reduce((a, b) => (total(b) > total(a) ? b : a))
}

/** Runs of like chords that turn steadily, within a stroke or through short lines that are drawn end to end. */
function arcsIn(strokes: readonly Stroke[]): Point[][] {
  const arcs: Point[][] = []
  let run: Point[] = []
  let way = 0
  function startAgain(points: Point[]): void {
    if (run.length > 3) arcs.push(run)
    ;[run, way] = [points, 0]
  }
  function goTo(next: Point): void {
    const [before, last] = [run[run.length - 2], run[run.length - 1]]
    if (next[0] === last[0] && next[1] === last[1]) return
    if (run.length > 1) {
      const [ax, ay, bx, by] = [
        last[0] - before[0],
        last[1] - before[1],
        next[0] - last[0],
        next[1] - last[1],
      ]
      const turn = Math.atan2(ax * by - ay * bx, ax * bx + ay * by)
      const growth = (bx * bx + by * by) / (ax * ax + ay * ay)
      // Plotters round to their own dots, which makes short chords wobble.
      const isSteady = Math.abs(turn) < TURN.max && turn * Math.sign(way) > -TURN.max / 4
      if (isSteady && growth < 9 && growth > 1 / 25) way += Math.abs(turn) > TURN.min ? turn : 0
      else startAgain([last])
    }
    run.push(next)
  }
  for (const { points, isClosed } of strokes) {
    const [end, isChord] = [run.at(-1), points.length === 2]
    const meets = (point: Point): boolean =>
      end !== undefined && distance(end, point) < distance(points[0], points[1]) / 20
    if (points.length < 2) continue
    if (isChord && meets(points[1])) goTo(points[0])
    else {
      if (!isChord || !meets(points[0])) startAgain([points[0]])
      for (let i = 1; i < points.length; i++) goTo(points[i])
      if (isClosed) goTo(points[0])
    }
  }
  startAgain([])
  return arcs
}

function hasLeaf({ hinge, tips, radius }: Swing, index: LineIndex): boolean {
  return tips.some((to) => {
    const axis = new Axis({ from: hinge, to })
    return index.near(axis.part(radius / 2, radius / 2), 0.1 * radius).some((line) => {
      const [start, end] = axis.span(line)
      return (
        axis.offset(line) < 0.1 * radius && Math.max(Math.abs(start), Math.abs(end - radius)) < 0.15 * radius
      )
    })
  })
}

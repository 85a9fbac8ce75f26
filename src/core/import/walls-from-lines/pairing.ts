/** Which parallel lines are the faces and layers of one wall, and where its centre line runs. */
import { Axis } from './axis'
import { Nearby } from './nearby'
import type { WallSegment } from './wall-segment'

/** Sine of 15°. The chords of two concentric curves differ by this much, as do a tapering wall's faces. */
const MAX_SINE = 0.26
/** Two walls with less room than this between them are the leaves of one. */
const WALL_COST_M = 0.35
/** Two lines nearer than this are one face with its board or plaster, unless there is no other. */
export const LINING_M = 0.04
/** More lines than this side by side are hatching or a fill, and only some of them are looked at. */
const MAX_LINES = 24
/** A thicker stretch shorter than this is a pier or a column, and part of the wall that it stands in. */
export const MAX_PIER_M = 1.2
const MIN_SEGMENT_M = 0.005

/** A line beside a face, in the face's coordinates. */
interface Neighbour {
  readonly rank: number
  readonly start: number
  readonly end: number
  readonly offsetAt: (along: number) => number
}

/** A part of a face, and the outer faces of the wall that it is in. */
interface Stretch {
  readonly start: number
  readonly end: number
  readonly sides: readonly [Neighbour, Neighbour]
}

/**
 * The centre lines of walls up to a thickness, and the stretches of line that have no partner. The faces are
 * cut wherever a neighbour begins or ends, so the result is in small parts.
 */
export function pairFaces(faces: readonly WallSegment[], maxThicknessM: number): WallSegment[] {
  const lines = faces
    .filter(({ thicknessM }) => thicknessM === 0)
    .map((face, rank) => ({ from: face.from, to: face.to, face, rank }))
  const nearby = new Nearby(lines)
  const centres = lines.flatMap(({ face, rank }) => {
    const axis = new Axis(face)
    const neighbours = nearby
      .toSegment(face, 2 * maxThicknessM)
      .map((other) => (other.rank === rank ? null : beside(face, axis, other, 2 * maxThicknessM)))
      .filter((other) => other !== null)
    if (neighbours.length === 0) return [face]
    const self = { rank, start: 0, end: axis.length, offsetAt: () => 0 }
    const stretches = stretchesOf([self, ...thinned(neighbours, axis.length)]).map(
      ({ start, end, present }) => ({
        start,
        end,
        sides: outerFaces(present, self, (start + end) / 2, maxThicknessM),
      }),
    )
    return withLoneRunsJoined(stretches).flatMap(({ start, end, sides }, i, all) => {
      const isLone = sides[0] === sides[1]
      // Of a wall's two outer faces, the one that comes first draws it.
      if (Math.min(sides[0].rank, sides[1].rank) !== rank) return []
      const carried = isLone && !face.isCurved && end - start <= MAX_PIER_M && axis.length > MAX_PIER_M
      const [near, far] = (carried ? carriedOn(self, all[i - 1], all[i + 1]) : undefined) ?? sides
      const [from, to] = [start, end].map((at) => axis.at(at, (near.offsetAt(at) + far.offsetAt(at)) / 2))
      const middle = (start + end) / 2
      return [{ ...face, from, to, thicknessM: Math.abs(far.offsetAt(middle) - near.offsetAt(middle)) }]
    })
  })
  return [...centres, ...faces.filter(({ thicknessM }) => thicknessM > 0)]
}

function withLoneRunsJoined(stretches: readonly Stretch[]): Stretch[] {
  const isLone = (stretch: Stretch | undefined): boolean =>
    stretch !== undefined && stretch.sides[0] === stretch.sides[1]
  const runs: Stretch[] = []
  for (const stretch of stretches) {
    const last = runs.at(-1)
    if (last && isLone(last) && isLone(stretch)) runs[runs.length - 1] = { ...last, end: stretch.end }
    else runs.push(stretch)
  }
  return runs
}

/** A face loses its partner at a corner, a junction or a pier. There, the wall beside that place carries on. */
function carriedOn(self: Neighbour, ...adjoining: (Stretch | undefined)[]): Stretch['sides'] | undefined {
  return adjoining.find((stretch) => stretch?.sides.includes(self))?.sides
}

function beside(
  face: WallSegment,
  axis: Axis,
  { face: other, rank }: { face: WallSegment; rank: number },
  reachM: number,
): Neighbour | null {
  if (axis.sine(other) > MAX_SINE) return null
  const [start, end] = axis.overlap(other)
  if (end - start < MIN_SEGMENT_M) return null
  const along = axis.along(other.from)
  const across = axis.across(other.from)
  const slope = (axis.across(other.to) - across) / (axis.along(other.to) - along)
  const offsetAt = (at: number): number => across + slope * (at - along)

  const apartM = Math.abs(offsetAt((start + end) / 2))
  const isSteady = Math.abs(slope) * (end - start) <= Math.max(0.01, 0.7 * apartM)
  // The ends of a pier face each other too, but are shorter than they are far apart.
  const isLongEnough = end - start >= 0.6 * apartM || (face.isCurved && other.isCurved)
  return apartM <= reachM && isSteady && isLongEnough ? { rank, start, end, offsetAt } : null
}

/** An even sample that keeps the outermost two. */
function thinned(lines: readonly Neighbour[], lengthM: number): readonly Neighbour[] {
  const abreast = lines.reduce((sum, { start, end }) => sum + end - start, 0) / lengthM
  const step = Math.ceil(abreast / MAX_LINES)
  if (step <= 1) return lines
  return lines
    .toSorted((a, b) => a.offsetAt(lengthM / 2) - b.offsetAt(lengthM / 2))
    .filter((_, i) => i % step === 0 || i === lines.length - 1)
}

/** The stretches along which the same lines are present. */
function stretchesOf(lines: readonly Neighbour[]): { start: number; end: number; present: Neighbour[] }[] {
  const cuts = lines.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b)
  const waiting = lines.toSorted((a, b) => b.start - a.start)
  const stretches = []
  let present: Neighbour[] = []
  let start = 0
  for (const end of cuts) {
    if (end - start < MIN_SEGMENT_M) continue
    const middle = (start + end) / 2
    present = present.filter((line) => line.end > middle)
    for (let next = waiting.at(-1); next && next.start < middle; next = waiting.at(-1)) {
      if (next.end > middle) present.push(next)
      waiting.pop()
    }
    stretches.push({ start, end, present })
    start = end
  }
  return stretches
}

/**
 * Divides a cross-section's lines into walls, as few and as thin as can be, and gives the outer faces of the
 * wall that `self` is in. A line on its own is both.
 */
function outerFaces(
  present: readonly Neighbour[],
  self: Neighbour,
  along: number,
  maxThicknessM: number,
): [Neighbour, Neighbour] {
  const sorted = present.toSorted((a, b) => a.offsetAt(along) - b.offsetAt(along))
  const place = sorted.indexOf(self)
  const lines = sorted.slice(Math.max(0, place - MAX_LINES), place + MAX_LINES + 1)
  const offsets = lines.map((line) => line.offsetAt(along))
  // Two lone lines cost a little more than the thickest wall.
  const loneCostM = (maxThicknessM + WALL_COST_M) / 2 + 0.01

  const costs = [0]
  const firsts = offsets.map((offset, last) => {
    let best = last
    costs.push(costs[last] + loneCostM)
    for (let first = last - 1; first >= 0 && offset - offsets[first] <= maxThicknessM; first--) {
      const thicknessM = offset - offsets[first]
      const cost = costs[first] + (thicknessM < LINING_M ? loneCostM : WALL_COST_M + thicknessM)
      if (cost < costs[last + 1]) [best, costs[last + 1]] = [first, cost]
    }
    return best
  })
  let last = lines.length - 1
  while (firsts[last] > lines.indexOf(self)) last = firsts[last] - 1
  return [lines[firsts[last]], lines[last]]
}

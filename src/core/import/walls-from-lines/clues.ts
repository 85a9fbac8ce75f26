/** The sizes in a drawing that are much the same in every building. Measuring them needs no scale. */
import { groupedBy } from '../../util/groups'
import { quantile } from '../../util/statistics'
import { Axis } from './axis'
import { roleOf } from './names'
import { Nearby } from './nearby'
import { splitIntoSegments, type Stroke } from './stroke'
import { swingOf } from './swings'
import { lengthOf, longestFirst, middleOf, type WallSegment } from './wall-segment'

/** Something measured in the drawing's units, with its usual size and the factor by which that varies. */
export interface Clue {
  readonly size: number
  readonly usualM: number
  readonly spread: number
  readonly says: (length: string) => string
}

const SAMPLES = 80
const MIN_DOORWAYS = 6

export function cluesIn(strokes: readonly Stroke[]): Clue[] {
  const groups = [...groupedBy(strokes, ({ group }) => group)].map(([name, own]) => ({
    role: roleOf(name),
    own,
  }))
  const having = (...roles: ReturnType<typeof roleOf>[]): Stroke[] =>
    groups.flatMap(({ role, own }) => (roles.includes(role) ? own : []))
  const walls = [having('wall'), having(undefined, 'fill'), strokes].find((some) => some.length > 0) ?? []
  const lines = walls.flatMap(splitIntoSegments)
  if (lines.length === 0) return []
  const long = longestFirst(lines).slice(0, Math.max(8, lines.length / 2))
  const sections = sampleOf(long).flatMap((line) => sectionThrough(line, long) ?? [])
  const thicknesses = sections.map(({ thickness }) => thickness).filter((size) => size > 0)
  const thickness = thicknesses.length > sections.length / 2 ? quantile(thicknesses, 0.5) : 0
  const rooms = sections.flatMap(({ room }) => room ?? [])
  const room = quantile(rooms, 0.5)

  const named = doorClues(having('door', 'opening'), 1.25)
  const doors = named.length > 0 ? named : doorClues(having('wall', undefined), 1.35)
  return [
    { size: widthOf(lines), usualM: 35, spread: 2.8, says: (length) => `the drawing about ${length} across` },
    thickness > 0
      ? { size: thickness, usualM: 0.16, spread: 1.7, says: (length) => `walls ${length} thick` }
      : { size: room, usualM: 6, spread: 2.5, says: (length) => `rooms ${length} wide` },
    ...(doors.length > 0 ? doors : doorwayClues(long, Math.max(2.5 * thickness, room / 25), room)),
  ]
}

/** Without the strays that lie far outside many drawings. */
function widthOf(lines: readonly WallSegment[]): number {
  const widths = [0, 1].map((axis) => {
    const places = lines.flatMap(({ from, to }) => [from[axis], to[axis]])
    return quantile(places, 0.98) - quantile(places, 0.02)
  })
  return Math.max(...widths)
}

/** Of the gaps in walls that are wider than a wall and narrower than a room, the narrower ones are doorways. */
function doorwayClues(lines: readonly WallSegment[], least: number, most: number): Clue[] {
  const gaps = sampleOf(lines).flatMap((line) => {
    const axis = new Axis(line)
    const spans = lines
      .filter(({ from }) => Math.abs(axis.across(from)) < least / 20)
      .filter((other) => axis.offset(other) < least / 20)
      .map((other) => axis.span(other))
    const before = spans.reduce(
      (gap, [start, end]) => (start < -least / 20 ? Math.min(gap, -end) : gap),
      most,
    )
    const after = spans.reduce(
      (gap, [start, end]) => (end > axis.length + least / 20 ? Math.min(gap, start - axis.length) : gap),
      most,
    )
    return [before, after].filter((gap) => gap > least && gap < most / 2)
  })
  if (gaps.length < MIN_DOORWAYS) return []
  return [{ size: quantile(gaps, 0.4), usualM: 1, spread: 1.45, says: (length) => `doorways ${length} wide` }]
}

/** A cut across the plan meets wide gaps, which are rooms, and far narrower ones, which are inside walls. */
function sectionThrough(
  line: WallSegment,
  lines: readonly WallSegment[],
): { thickness: number; room?: number } | null {
  const axis = new Axis(line)
  const middle = axis.length / 2
  const offsets = lines
    .filter(({ from, to }) => axis.along(from) < middle !== axis.along(to) < middle)
    .filter((other) => axis.sine(other) < 0.02)
    .map((other) => axis.across(middleOf(other)))
    .sort((a, b) => a - b)
  const gaps = offsets.slice(1).map((offset, i) => offset - offsets[i])
  const real = gaps.filter((gap) => gap > axis.length / 5000)
  if (real.length === 0) return null
  const room = quantile(real, 0.85)
  const widestInWall = real.length === 1 ? axis.length / 12 : room / 6
  const own = offsets.findIndex((offset) => offset > -axis.length / 5000)
  let [first, last] = [own, own]
  while (gaps[first - 1] < widestInWall) first--
  while (gaps[last] < widestInWall) last++
  const thickness = offsets[last] - offsets[first]
  return {
    thickness: thickness > axis.length / 5000 ? thickness : 0,
    room: real.length > 1 ? room : undefined,
  }
}

function sampleOf<T>(items: readonly T[]): T[] {
  const step = Math.ceil(items.length / SAMPLES)
  return items.filter((_, i) => i % step === 0)
}

/** A door is a quarter circle with a leaf from its centre. */
function doorClues(strokes: readonly Stroke[], spread: number): Clue[] {
  const swings = strokes.flatMap((stroke) => swingOf(stroke) ?? []).filter(({ sweepDeg }) => sweepDeg > 75)
  if (swings.length === 0) return []
  const nearby = new Nearby(strokes.flatMap(splitIntoSegments))
  const doors = sampleOf(swings).filter(({ hinge, tips, radius }) =>
    tips.some((to) => {
      const axis = new Axis({ from: hinge, to })
      const isLeaf = (line: WallSegment): boolean =>
        axis.offset(line) < 0.1 * radius && Math.abs(lengthOf(line) - radius) < 0.15 * radius
      return nearby.toPoint(axis.at(radius / 2), 0.1 * radius).some(isLeaf)
    }),
  )
  const radii = doors.map(({ radius }) => radius)
  if (radii.length === 0) return []
  return [{ size: quantile(radii, 0.5), usualM: 0.85, spread, says: (length) => `doors ${length} wide` }]
}

/** The sizes in a drawing that are much the same in every building. Measuring them needs no scale. */
import { groupedBy } from '../../util/groups'
import { quantile, sum } from '../../util/statistics'
import type { Label } from '../page/vector-page'
import { Axis } from '../walls-from-lines/axis'
import { roleOf } from '../walls-from-lines/names'
import type { Stroke } from '../walls-from-lines/stroke'
import { doorSize, leafSize } from './doors'
import type { UsualSize } from './evidence'
import { isWriting, type Line, type LineIndex, linesOf, PARALLEL, type Writing } from './lines'
import { heavyPenAmong } from './pens'

/** Walls are among the longest lines, where furniture, tiles and hatching are not. */
const LONGEST = 1500
/** So many are looked at, from the longest that make up this share of the weight. */
const [SAMPLES, LONGER_SHARE] = [80, 0.75]
const MIN_DOORWAYS = 6
/** No door is a smaller share of its drawing's width. */
const LEAST_DOOR = 1 / 3000

export function usualSizes(
  strokes: readonly Stroke[],
  leaves: readonly Stroke[],
  writings: readonly Writing[],
  index: LineIndex,
): UsualSize[] {
  const named = [...groupedBy(strokes, ({ group }) => group)].flatMap(([name, own]) =>
    roleOf(name) === 'wall' ? own : [],
  )
  const walls = named.length > 0 ? named : strokes
  const all = surveyWalls(walls)
  if (all.lines.length === 0) return []
  const pen = all.thickness > 0 ? null : heavyPenAmong(walls)
  const { lines, samples, thickness, room } = pen ? surveyWalls(pen.strokes) : all
  const width = widthOf(samples)
  const sizes: (UsualSize | null)[] = [
    { size: width, usualM: 30, spread: 2.6, says: (length) => `the drawing about ${length} across` },
    thickness > 0
      ? { size: thickness, usualM: 0.18, spread: 1.7, says: (length) => `walls ${length} thick` }
      : { size: room, usualM: 6, spread: 2.5, says: (length) => `rooms ${length} wide` },
    pen && thickness === 0
      ? { size: pen.width, usualM: 0.12, spread: 2, says: (length) => `walls ${length} thick` }
      : null,
    doorSize(strokes, index, LEAST_DOOR * width) ??
      leafSize(leaves) ??
      doorwaySize(samples, lines, Math.max(2.5 * thickness, room / 25), room),
    letterSize(writings),
  ]
  return sizes.filter((one): one is UsualSize => one !== null && one.size > 0 && Number.isFinite(one.size))
}

export function letterSize(labels: readonly Label[]): UsualSize | null {
  const size = quantile(
    labels.filter(isWriting).map(({ height }) => height),
    0.5,
  )
  return size > 0 ? { size, usualM: 0.2, spread: 2.5, says: (length) => `letters ${length} high` } : null
}

interface Survey {
  readonly lines: Line[]
  readonly samples: Line[]
  /** Zero where walls are single lines. */
  readonly thickness: number
  readonly room: number
}

function surveyWalls(walls: readonly Stroke[]): Survey {
  const lines = longestOf(linesOf(walls))
  const samples = sampleByLength(lines)
  const sections = samples.flatMap((line) => sectionThrough(line, lines) ?? [])
  const thicknesses = sections.map(({ thickness }) => thickness).filter((size) => size > 0)
  const thickness = thicknesses.length > sections.length / 2 ? quantile(thicknesses, 0.5) : 0
  const room = quantile(
    sections.flatMap((section) => section.room ?? []),
    0.5,
  )
  return { lines, samples, thickness, room }
}

function longestOf(lines: readonly Line[]): Line[] {
  const least = quantile(
    lines.map(({ length }) => length),
    Math.max(0, 1 - LONGEST / lines.length),
  )
  return lines
    .filter(({ length }) => length >= least)
    .sort((a, b) => b.length - a.length)
    .slice(0, LONGEST)
}

/** Longer lines are taken more often, and those of which there are many alike, as of tiles and chairs, less often. */
function sampleByLength(lines: readonly Line[]): Line[] {
  const alike = groupedBy(lines, ({ length }) => Math.round(100 * Math.log(length)))
  const weighed = [...alike.values()].flatMap((own) =>
    own.map((line) => ({ line, weight: line.length / Math.sqrt(own.length) })),
  )
  const step = (LONGER_SHARE * sum(weighed.map(({ weight }) => weight))) / SAMPLES
  const samples: Line[] = []
  let passed = 0
  for (const { line, weight } of weighed) {
    passed += weight
    while (samples.length < SAMPLES && (samples.length + 0.5) * step < passed) samples.push(line)
  }
  return samples
}

/** Without the strays that lie far outside many drawings. */
function widthOf(lines: readonly Line[]): number {
  const widths = [0, 1].map((axis) => {
    const places = lines.flatMap(({ from, to }) => [from[axis], to[axis]])
    return quantile(places, 0.95) - quantile(places, 0.05)
  })
  return Math.max(...widths)
}

/** Of the gaps in walls that are wider than a wall and narrower than a room, the narrower ones are doorways. */
function doorwaySize(samples: Line[], lines: readonly Line[], least: number, most: number): UsualSize | null {
  const gaps = [...new Set(samples)].flatMap((line) => {
    const axis = new Axis(line)
    const spans = lines.filter((other) => axis.offset(other) < least / 20).map((other) => axis.span(other))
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
  if (gaps.length < MIN_DOORWAYS) return null
  return { size: quantile(gaps, 0.4), usualM: 1, spread: 1.45, says: (length) => `doorways ${length} wide` }
}

/** A cut across the plan meets wide gaps, which are rooms, and far narrower ones, which are inside walls. */
function sectionThrough(line: Line, lines: readonly Line[]): { thickness: number; room?: number } | null {
  const axis = new Axis(line)
  const [middle, hair] = [0.47 * axis.length, axis.length / 5000]
  const offsets = lines
    .filter(({ from, to }) => axis.along(from) < middle !== axis.along(to) < middle)
    .filter((other) => other.length > line.length / 10 && axis.sine(other) < PARALLEL)
    .map((other) => axis.acrossAt(other, middle))
    .sort((a, b) => a - b)
  const gaps = offsets.slice(1).map((offset, i) => offset - offsets[i])
  const real = gaps.filter((gap) => gap > hair)
  if (real.length === 0) return null
  const room = quantile(real, 0.85)
  const widestInWall = real.length === 1 ? axis.length / 12 : room / 6
  const own = offsets.findIndex((offset) => offset > -hair)
  let [first, last] = [own, own]
  while (gaps[first - 1] < widestInWall) first--
  while (gaps[last] < widestInWall) last++
  const thickness = offsets[last] - offsets[first]
  return { thickness: thickness > hair ? thickness : 0, room: real.length > 1 ? room : undefined }
}

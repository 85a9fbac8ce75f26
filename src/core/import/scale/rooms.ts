/** Matches the sizes and areas in labels with the space around each label. */
import { distanceToSegment } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import type { Axis } from '../walls-from-lines/axis'
import { type Enclosures, readEnclosure } from './enclosures'
import { likeliestOf, type Measurement, type Reading, sampleOf } from './evidence'
import { areaIn, sidesIn } from './figures'
import { axisOf, type LineIndex, SQUARE, type Writing } from './lines'

const MAX_LABELS = 40
/** In letter heights: how far off a room's wall may be, the half-width of the look, and a side's least length. */
const [REACH, LOOK, LEAST_SIDE] = [150, 3, 2]
/** In letter heights too: the part of the drawing that shows which way a room lies, and how long its sides are. */
const AROUND = 20
/** Furniture may come before the room's side, so the nearest lines in each direction are tried, and the longest of the next. */
const [NEAREST, LONGEST, NEXT] = [5, 2, 10]
/** The share of a room's side that is left when its doors are taken out. */
const WALLED = 0.75
/** Labels measure between the walls' faces or their centres, and leave out niches. */
const ERROR = 0.02
/** Two sides are as telling as this many figures, since little else is written so. */
const SIDES_SURENESS = 3

/** Lines in a row across the look from a label. */
interface Side {
  readonly away: number
  /** The stretches that they cover, to the right of the look. */
  readonly spans: readonly (readonly [number, number])[]
}

interface Box {
  readonly width: number
  readonly depth: number
  readonly chance: number
}

export function measureRooms(
  writings: readonly Writing[],
  index: LineIndex,
  enclosures?: Enclosures,
): Measurement[] {
  const labels = writings.flatMap((writing) => {
    const [sides, areaM2] = [sidesIn(writing.text), areaIn(writing.text)]
    return sides || areaM2 ? [{ writing, sides, areaM2: areaM2 ?? 0 }] : []
  })
  return sampleOf(labels, MAX_LABELS).map(({ writing, sides, areaM2 }) => {
    const shape = sides && Math.abs(Math.log(sides[0].value / sides[1].value))
    const readings = boxesAround(writing, index).map(({ width, depth, chance }): Reading => {
      const misfit = shape === null ? 0 : (Math.abs(Math.log(width / depth)) - shape) / (2 * ERROR)
      // A box of the very shape that is written is far likelier to be the room.
      const fit = shape === null ? 1 : 4 * Math.exp(-(misfit ** 2) / 2)
      return { length: Math.sqrt(width * depth), chance: chance * fit, error: ERROR }
    })
    return {
      value: Math.sqrt(sides ? sides[0].value * sides[1].value : areaM2),
      hasUnit: sides?.[0].hasUnit ?? true,
      readings: sides
        ? likeliestOf(readings).map((reading) => ({ ...reading, chance: SIDES_SURENESS * reading.chance }))
        : likeliestOf([...readings, ...(enclosures ? readEnclosure(writing, enclosures) : [])]),
    }
  })
}

/** A box is likely to be the room if lines run along most of each side, and none runs right across it. */
function boxesAround(writing: Writing, index: LineIndex): Box[] {
  const squared = { ...writing, rotation: bearingAround(writing, index) }
  const looks = [0, 1, 2, 3].map((quarter) =>
    sidesAhead(axisOf(squared, (quarter * Math.PI) / 2), writing, index),
  )
  const choices = looks.reduce<number[][]>(
    (chosen, sides) => chosen.flatMap((ranks) => sides.map((_, rank) => [...ranks, rank])),
    [[]],
  )
  return choices.map((ranks) => {
    const away = ranks.map((rank, way) => looks[way][rank].away)
    const chance = ranks.reduce((product, rank, way) => {
      const cover = (side: Side): number => coverOf(side, -away[(way + 3) % 4], away[(way + 1) % 4])
      const passed = looks[way].slice(0, rank).reduce((open, side) => open * (1 - 0.85 * cover(side) ** 2), 1)
      return product * passed * Math.min(1, cover(looks[way][rank]) / WALLED) ** 3
    }, 1)
    return { width: away[0] + away[2], depth: away[1] + away[3], chance }
  })
}

/** Labels stay level where a wing is turned. This is the way that most lines nearby run, or square to it. */
function bearingAround({ at, height, rotation = 0 }: Writing, index: LineIndex): number {
  const reach = AROUND * height
  const bearings = index
    .near({ from: at, to: at }, reach)
    .filter((line) => distanceToSegment(at, line.from, line.to) < reach)
    .map(({ from, to, length }) => ({ angle: Math.atan2(to[1] - from[1], to[0] - from[0]), length }))
  const ways = groupedBy(bearings, ({ angle }) => (Math.round((angle * 180) / Math.PI) + 360) % 90)
  const weighed = [...ways.values()].map((own) => ({
    angle: own[0].angle,
    weight: sum(own.map(({ length }) => Math.min(length, reach) ** 2)),
  }))
  return weighed.reduce((a, b) => (b.weight > a.weight ? b : a), { angle: rotation, weight: 0 }).angle
}

function sidesAhead(axis: Axis, { height }: Writing, index: LineIndex): Side[] {
  const reach = AROUND * height
  const across = index
    .near(axis.part(0, REACH * height), 2 * reach)
    .filter((line) => line.length > LEAST_SIDE * height && axis.sine(line) > SQUARE)
    .map(({ from, to }) => {
      const [a, b] = [axis.across(from), axis.across(to)]
      return { away: axis.along(from), span: [Math.min(a, b), Math.max(a, b)] as const }
    })
    .filter(({ away }) => away > height / 2)
  const sides = [...groupedBy(across, ({ away }) => Math.round((4 * away) / height)).values()]
    .filter((row) => row.some(({ span }) => span[0] < LOOK * height && span[1] > -LOOK * height))
    .map((row) => ({ away: row[0].away, spans: row.map(({ span }) => span).sort(([a], [b]) => a - b) }))
    .sort((a, b) => a.away - b.away)
  const longest = sides
    .slice(NEAREST, NEAREST + NEXT)
    .sort((a, b) => coverOf(b, -reach, reach) - coverOf(a, -reach, reach))
    .slice(0, LONGEST)
  return sides.filter((side, rank) => rank < NEAREST || longest.includes(side))
}

/** The share of a stretch that a side's lines cover. */
function coverOf({ spans }: Side, start: number, end: number): number {
  let [covered, reached] = [0, start]
  for (const [from, to] of spans) {
    covered += Math.max(0, Math.min(to, end) - Math.max(from, reached))
    reached = Math.max(reached, to)
  }
  return covered / (end - start)
}

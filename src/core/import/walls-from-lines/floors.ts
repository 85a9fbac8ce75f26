/** A sheet's walls become floors: whole, cut to a region, or one for each plan. */
import { type Bounds, boundsBetween, boundsContain, padded } from '../../geometry/bounds'
import { minus, plus, type Point, samePoint, toMillimetre } from '../../geometry/point'
import { newFloor } from '../../project/create'
import { formatLength, formatPlace } from '../../project/length'
import { type Floor, RANGES, type Wall } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import type { Doubt, ImportOptions } from '../importer'
import { shiftBetween } from './alignment'
import { clipToRegion, findPlans, joinPlansOnOneSlab, withoutStrays } from './plans'
import type { Stroke } from './stroke'
import { withOpeningsClosed } from './structure/network'
import { extentOf, type WallSegment, totalLength } from './wall-segment'

const FLOOR_TO_FLOOR_M = 3.5
const MAX_FLOORS = 200
/** A wall on a region's very edge is inside it, however either was rounded. */
const EDGE_M = 0.01

export interface Floors {
  readonly floors: Floor[]
  /** For each floor, the point of the drawing that became (0, 0). */
  readonly origins: Point[]
  /** The separate plans, in the frame of the whole sheet's floor. */
  readonly regions: Bounds[]
  readonly doubts: Doubt[]
  readonly assumed: string[]
  readonly leftOut: string[]
}

/** Storeys that were drawn over each other, and have each been moved one step further to the right. */
export interface Storeys {
  /** Where the lowest one's strip of the sheet begins. */
  readonly leftM: number
  readonly stepM: number
  readonly elevationsM: readonly number[]
}

/** Each segment's `group` is its material. */
export function splitIntoFloors(
  segments: readonly WallSegment[],
  { region, split }: ImportOptions,
  strokes: readonly Stroke[],
  storeys?: Storeys,
): Floors {
  const walls = withoutStrays<Stacked>(storeys ? stack(segments, storeys) : segments)
  const plansAmong = (some: readonly WallSegment[]): Bounds[] =>
    joinPlansOnOneSlab(findPlans(withOpeningsClosed(some)), strokes)
  const plans = plansAmong(walls)
  const sheet = extentOf(walls)
  const size: Point = [sheet.right - sheet.left, sheet.bottom - sheet.top]
  if (!(Math.max(...size) <= RANGES.coordinateM.max / 2)) {
    throw new InputError(
      'The walls lie thousands of kilometres apart. Check the unit or scale, and the layers.',
    )
  }
  const kept = region ? clipToRegion(walls, padded(shifted(region, [sheet.left, sheet.top]), EDGE_M)) : walls
  if (region && kept.length === 0) {
    throw new InputError(`The region holds no walls. They lie between 0, 0 and ${formatPlace(size)}.`)
  }
  const parts =
    storeys?.elevationsM.map((_, level) => kept.filter(({ storey }) => storey === level)) ??
    (split && kept.length > 0 ? divided(kept, region ? plansAmong(kept) : plans) : [kept])
  const origins = storeys ? Array<Point>(parts.length).fill(originsOf([kept])[0]) : originsOf(parts)
  const [allM, wallsM, keptM, partsM] = [segments, walls, kept, parts.flat()].map(totalLength)
  const lost = [
    [allM - wallsM, 'of stray lines, far from the plans'],
    [wallsM - keptM, 'of wall outside the region'],
    [keptM - partsM, 'of wall between the plans'],
  ] as const
  let count = 0
  return {
    floors: parts.map((part, level) => ({
      ...newFloor(
        `f${level + 1}`,
        level === 0 ? 'Ground floor' : `Floor ${level}`,
        storeys?.elevationsM[level] ?? level * FLOOR_TO_FLOOR_M,
      ),
      walls: wallsOf(part, origins[level]).map((wall) => ({ id: `w${++count}`, ...wall })),
    })),
    origins: origins.map((origin, level) => plus(origin, [level * (storeys?.stepM ?? 0), 0])),
    regions: plans.map((plan) => shifted(plan, [-sheet.left, -sheet.top])),
    doubts: storeys || region || split || plans.length < 2 ? [] : [severalPlans(plans.length)],
    assumed: !storeys && parts.length > 1 ? [stacked(parts.length)] : [],
    leftOut: lost
      .filter(([lengthM]) => lengthM > 0.05)
      .map(([lengthM, what]) => `${formatLength(lengthM, 'm', 1)} ${what}.`),
  }
}

type Stacked = WallSegment & { readonly storey?: number }

/** Puts the storeys back over each other. */
function stack(segments: readonly WallSegment[], { leftM, stepM }: Storeys): Stacked[] {
  return segments.map((segment) => {
    const storey = Math.floor((segment.from[0] - leftM) / stepM)
    const [from, to] = [segment.from, segment.to].map((point) => minus(point, [storey * stepM, 0]))
    return { ...segment, from, to, storey }
  })
}

function divided(walls: readonly WallSegment[], plans: readonly Bounds[]): WallSegment[][] {
  if (plans.length > MAX_FLOORS) {
    throw new InputError(
      `The sheet has ${formatNumber(plans.length)} separate parts, too many to be floors. Cut out a region first.`,
    )
  }
  return plans.map((plan) => walls.filter(({ from }) => boundsContain(plan, from)))
}

function originsOf(parts: readonly (readonly WallSegment[])[]): Point[] {
  const origins: Point[] = []
  for (const [level, part] of parts.entries()) {
    const { left, top } = extentOf(part)
    const shift = level > 0 && shiftBetween(parts[level - 1], part)
    origins.push(shift ? plus(origins[level - 1], shift) : [left, top])
  }
  return origins
}

function stacked(floors: number): string {
  return (
    `Made ${floors} floors, ${formatLength(FLOOR_TO_FLOOR_M)} apart, from the plans in reading order, lowest first. ` +
    'They are lined up by the walls that they share, or else by their top left corners.'
  )
}

function severalPlans(count: number): Doubt {
  return {
    text:
      `The sheet has ${formatNumber(count)} separate plans, which were kept side by side on one floor. ` +
      'Split it into floors, or cut out a region.',
    alternative: { label: `Split into ${formatNumber(count)} floors`, options: { split: true } },
  }
}

function shifted({ left, top, right, bottom }: Bounds, by: Point): Bounds {
  return boundsBetween(toMillimetre(plus([left, top], by)), toMillimetre(plus([right, bottom], by)))
}

function wallsOf(segments: readonly WallSegment[], origin: Point): Omit<Wall, 'id'>[] {
  // Rounding in two steps keeps together the ends that differ only by rounding error.
  const placed = (point: Point): Point => {
    const [x, y] = minus(point, origin)
    return toMillimetre([Math.round(x * 1e6) / 1e6, Math.round(y * 1e6) / 1e6])
  }
  return segments
    .map(({ from, to, group }) => ({ from: placed(from), to: placed(to), material: group }))
    .filter(({ from, to }) => !samePoint(from, to))
}

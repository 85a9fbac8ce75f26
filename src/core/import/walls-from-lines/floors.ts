/** A sheet's walls become floors: whole, cut to a region, or one for each plan. */
import { type Bounds, boundsBetween, padded } from '../../geometry/bounds'
import { minus, plus, type Point, samePoint, toMillimetre } from '../../geometry/point'
import { newFloor } from '../../project/create'
import { formatLength, formatPlace } from '../../project/length'
import { type Floor, RANGES, type Wall } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import type { Doubt, ImportOptions } from '../importer'
import { clipToRegion, findPlans, joinPlansOnOneSlab, withoutStrays } from './plans'
import { type Division, judgeSheet, splitSheet, wholeSheet } from './sheet/index'
import type { Markings } from './sheet/plan'
import { usualName } from './sheet/stack'
import type { Stroke } from './stroke'
import { withJambsJoined } from './structure/network'
import { extentOf, type WallSegment, totalLength } from './wall-segment'

/** A wall on a region's very edge is inside it, however either was rounded. */
const EDGE_M = 0.01

export interface Floors {
  readonly floors: Floor[]
  /** For each floor, the point of the drawing that became (0, 0). */
  readonly origins: Point[]
  /** The separate plans, in the frame of the whole sheet's floor. */
  readonly regions: Bounds[]
  /** The floors were made of the separate plans, or of some of them. */
  readonly isSplit: boolean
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
  markings: Markings & { readonly strokes: readonly Stroke[] },
  storeys?: Storeys,
): Floors {
  const walls = withoutStrays<Stacked>(storeys ? stack(segments, storeys) : segments)
  const plansAmong = (some: readonly WallSegment[]): Bounds[] =>
    joinPlansOnOneSlab(findPlans(withJambsJoined(some)), markings.strokes)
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
  const divide = (): Division => {
    if (storeys) return atTheirHeights(kept, storeys)
    if (split && kept.length > 0) return splitSheet(kept, region ? plansAmong(kept) : plans, markings)
    return split === undefined && !region && plans.length > 1
      ? judgeSheet(kept, plans, markings)
      : wholeSheet(kept)
  }
  const { parts, isSplit, doubts, assumed } = divide()
  const [allM, wallsM, keptM, partsM] = [segments, walls, kept, parts.flatMap((part) => part.walls)].map(
    totalLength,
  )
  const lost = [
    [allM - wallsM, 'of stray lines, far from the plans'],
    [wallsM - keptM, 'of wall outside the region'],
    [keptM - partsM, 'of wall beside the plans that became floors'],
  ] as const
  let count = 0
  return {
    floors: parts.map(({ name, elevationM, walls: own, origin }, level) => ({
      ...newFloor(`f${level + 1}`, name, elevationM),
      walls: wallsOf(own, origin).map((wall) => ({ id: `w${++count}`, ...wall })),
    })),
    origins: parts.map(({ origin }, level) => plus(origin, [level * (storeys?.stepM ?? 0), 0])),
    regions: plans.map((plan) => shifted(plan, [-sheet.left, -sheet.top])),
    isSplit,
    doubts,
    assumed,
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

function atTheirHeights(walls: readonly Stacked[], { elevationsM }: Storeys): Division {
  const whole = wholeSheet(walls)
  const [{ origin }] = whole.parts
  const parts = elevationsM.map((elevationM, level) => ({
    name: usualName(level),
    elevationM,
    walls: walls.filter(({ storey }) => storey === level),
    origin,
  }))
  return { ...whole, parts }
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

/** A rough scale for an image that has none, from the sizes that doors and walls have everywhere. */
import { distanceToSegment, type Point } from '../../geometry/point'
import { polygonAreaM2 } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import type { Pixels } from '../../util/pixels'
import { quantile, sum } from '../../util/statistics'
import { endsOf, lengthOf, totalLength } from '../walls-from-lines/wall-segment'
import { detectWalls, MAX_PIXEL_M } from './detect'
import { MAX_HOLLOW_M } from './pairs'
import { isBuilt, isTaken } from './reading'
import { roomsWithin } from './rooms'
import { quantileByLength } from './strip'
import { type Door, findSwings } from './swings'

/** Lengths to try for the image's longer side. Doorways are found within about half of the true scale. */
const TRIALS_M = [11, 22, 48, 105]
/** The thinner walls of most buildings. */
export const PARTITION_M = 0.14
/** Most doors are 0.7 to 0.9 m wide. */
export const DOORWAY_M = 0.82
export const ROOM_M = 4
const MIN_DOORWAYS = 4
const MIN_ALIKE = 2
const MIN_LEAF_LETTERS = 1.6
/** Several swings of this size are doors, wherever they are. */
const CLEAR_LEAF_PX = 40
/** A door hangs this near the middle of its wall. */
const IN_WALL_M = 0.4
const MIN_WALLS_M = 20
/** Hollow walls are believed if their rooms weigh this share of the most that any trial finds. */
const HOLLOW_SHARE = 0.5

/** What detection finds at one scale. */
interface Trial {
  readonly metresPerPixel: number
  readonly isHollow: boolean
  /** The weight of the rooms, in pixels so that trials compare. */
  readonly roomsPx: number
  readonly doorwaysPx: number[]
  readonly partitionPx: number
  readonly wallPx: number
  /** The root of the middle room's area, where the walls are single lines and so have no thickness to go by. */
  readonly roomPx?: number
}

export interface ScaleGuess {
  readonly metresPerPixel: number
  readonly from: 'doors' | 'doorways' | 'walls' | 'rooms'
}

/** Null if the image shows too few walls to tell. `letterPx` is the height of its text, if it has any. */
export function guessScale(
  pixels: Pixels,
  letterPx = 0,
  onProgress?: (done: number) => void,
): ScaleGuess | null {
  const swings = findSwings(pixels).filter((door) => lengthOf(door) > MIN_LEAF_LETTERS * letterPx)
  // Much else looks like a door that stands ajar.
  const [open, ajar] = [false, true].map((isAjar) => swings.filter((door) => door.isAjar === isAjar))
  return guessFromSwings(pixels, open) ?? guessFromSwings(pixels, ajar) ?? guessFromWalls(pixels, onProgress)
}

/** Letters and fittings have quarter circles too, but theirs are smaller, and do not close a gap in a wall. */
function guessFromSwings(pixels: Pixels, swings: readonly Door[]): ScaleGuess | null {
  const doors = largestAlike(swings, (widthPx) => widthPx ** 2)
  if (doors.length === 0) return null
  const metresPerPixel = DOORWAY_M / quantile(doors.map(lengthOf), 0.5)
  if (metresPerPixel > MAX_PIXEL_M) return null
  const guess = { metresPerPixel, from: 'doors' } as const
  if (!swings[0].isAjar && doors.length > MIN_ALIKE && DOORWAY_M / metresPerPixel >= CLEAR_LEAF_PX)
    return guess
  const walls = detectWalls(pixels, metresPerPixel).walls.filter(isTaken)
  const isInWall = ([x, y]: Point): boolean =>
    walls.some(
      ({ from, to }) => distanceToSegment([x * metresPerPixel, y * metresPerPixel], from, to) < IN_WALL_M,
    )
  const hung = doors.filter((door) => endsOf(door).some(isInWall))
  return hung.length >= Math.max(MIN_ALIKE, doors.length / 3) ? guess : null
}

function guessFromWalls(pixels: Pixels, onProgress?: (done: number) => void): ScaleGuess | null {
  const all = TRIALS_M.flatMap((sideM, trial): Trial | [] => {
    const tried = Math.min(MAX_PIXEL_M, sideM / Math.max(pixels.width, pixels.height))
    const { walls, style, evidence } = detectWalls(pixels, tried, {
      onProgress: (done) => onProgress?.((trial + done) / TRIALS_M.length),
    })
    const built = walls.filter(isBuilt)
    if (totalLength(built) < MIN_WALLS_M) return []
    // At a wrong scale, the gaps between letters pass for doorways.
    const wallM = quantileByLength(built, 0.5, ({ widthM }) => widthM)
    const doorways = largestAlike(
      walls.filter((wall) => wall.kind === 'doorway' && lengthOf(wall) > 2 * wallM),
      () => 1,
    )
    const rooms = style === 'single-line' ? roomsWithin(walls.filter(isTaken)) : []
    return {
      metresPerPixel: tried,
      isHollow: style === 'outlined',
      roomsPx: evidence / tried,
      wallPx: wallM / tried,
      roomPx: rooms.length > 0 ? Math.sqrt(median(rooms.map(polygonAreaM2))) / tried : undefined,
      doorwaysPx: doorways.map((doorway) => lengthOf(doorway) / tried),
      partitionPx: quantileByLength(built, 0.25, ({ widthM }) => widthM) / tried,
    }
  })
  const trials = withoutTooCoarse(all)
  if (trials.length === 0) return null

  const enough = Math.max(MIN_DOORWAYS, ...trials.map(({ doorwaysPx }) => 0.6 * doorwaysPx.length))
  const usualPx = trials.flatMap(({ doorwaysPx }) => (doorwaysPx.length >= enough ? median(doorwaysPx) : []))
  // Of two common widths, the greater is that of double doors.
  if (usualPx.length > 0) return { metresPerPixel: DOORWAY_M / Math.min(...usualPx), from: 'doorways' }
  const roomsPx = trials.flatMap(({ roomPx }) => roomPx ?? [])
  return roomsPx.length >= trials.length / 2
    ? { metresPerPixel: ROOM_M / median(roomsPx), from: 'rooms' }
    : { metresPerPixel: PARTITION_M / median(trials.map(({ partitionPx }) => partitionPx)), from: 'walls' }
}

/** At a scale that makes hollow walls too wide to be walls, their faces and the furniture pass for thin ones. */
function withoutTooCoarse(trials: readonly Trial[]): readonly Trial[] {
  const least = HOLLOW_SHARE * Math.max(...trials.map(({ roomsPx }) => roomsPx))
  const hollow = trials
    .filter(({ isHollow, roomsPx }) => isHollow && roomsPx > least)
    .sort((a, b) => b.roomsPx - a.roomsPx)
    .at(0)
  return trials.filter(
    (trial) => !hollow || trial === hollow || hollow.wallPx * trial.metresPerPixel <= MAX_HOLLOW_M,
  )
}

/** Of the sets of doors whose widths are within a fifth of one another, the one that weighs most. */
function largestAlike(doors: readonly Segment[], weigh: (width: number) => number): Segment[] {
  const weightOf = (some: readonly Segment[]): number => sum(some.map(lengthOf).map(weigh))
  return doors.map(lengthOf).reduce<Segment[]>((largest, least) => {
    const alike = doors.filter((door) => lengthOf(door) >= least && lengthOf(door) <= 1.2 * least)
    return alike.length >= MIN_ALIKE && weightOf(alike) > weightOf(largest) ? alike : largest
  }, [])
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1]
}

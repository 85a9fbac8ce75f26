/** A rough scale for an image that has none, from the sizes that walls and doors have everywhere. */
import type { Pixels } from '../../util/pixels'
import { lengthOf, totalLength } from '../walls-from-lines/wall-segment'
import { type DetectedWall, detectWalls, MAX_PIXEL_M } from './detect'
import { quantileByLength } from './strip'

/** Lengths to try for the image's longer side. Doorways are found within about half of the true scale. */
const TRIALS_M = [22, 48, 105]
/** The thinner walls of most buildings. */
const PARTITION_M = 0.14
const DOORWAY_M = 0.85
const MIN_DOORWAYS = 6
const MIN_WALLS_M = 20

export interface ScaleGuess {
  readonly metresPerPixel: number
  readonly from: 'doorways' | 'walls'
}

/** Null if the image shows too few walls to tell. */
export function guessScale(pixels: Pixels, onProgress?: (done: number) => void): ScaleGuess | null {
  const trials = TRIALS_M.flatMap((sideM, trial) => {
    const tried = Math.min(MAX_PIXEL_M, sideM / Math.max(pixels.width, pixels.height))
    const { walls } = detectWalls(pixels, tried, {
      onProgress: (done) => onProgress?.((trial + done) / TRIALS_M.length),
    })
    const built = walls.filter(({ kind }) => kind === 'thin' || kind === 'medium' || kind === 'thick')
    if (totalLength(built) < MIN_WALLS_M) return []
    const doorwaysPx = alikeDoorways(walls).map((widthM) => widthM / tried)
    return { doorwaysPx, partitionPx: quantileByLength(built, 0.25, ({ widthM }) => widthM) / tried }
  })
  if (trials.length === 0) return null

  const enough = Math.max(MIN_DOORWAYS, ...trials.map(({ doorwaysPx }) => 0.6 * doorwaysPx.length))
  const usualPx = trials.flatMap(({ doorwaysPx }) => (doorwaysPx.length >= enough ? median(doorwaysPx) : []))
  // Of two common widths, the greater is that of double doors.
  return usualPx.length > 0
    ? { metresPerPixel: DOORWAY_M / Math.min(...usualPx), from: 'doorways' }
    : { metresPerPixel: PARTITION_M / median(trials.map(({ partitionPx }) => partitionPx)), from: 'walls' }
}

/** The widths of the largest set of doorways that are within a fifth of one another. */
function alikeDoorways(walls: readonly DetectedWall[]): number[] {
  const widthsM = walls.filter(({ kind }) => kind === 'doorway').map(lengthOf)
  return widthsM.reduce<number[]>((largest, leastM) => {
    const alike = widthsM.filter((widthM) => widthM >= leastM && widthM <= 1.2 * leastM)
    return alike.length > largest.length ? alike : largest
  }, [])
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1]
}

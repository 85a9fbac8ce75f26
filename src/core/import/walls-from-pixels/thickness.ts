import { lengthOf } from '../walls-from-lines/wall-segment'
import type { Strip } from './strip'

export type Thickness = 'thin' | 'medium' | 'thick'

/** Stud walls are up to about 15 cm thick, and masonry of one leaf up to about 30 cm. */
const THIN_UP_TO_M = 0.18
const MEDIUM_UP_TO_M = 0.33
/** How far a limit may move. */
const LEEWAY = 0.15
/** Walls of one kind measure within about this share of one another. */
const SPREAD = 0.06

/** Sorts walls by thickness. Each limit moves to where few walls are, so that it does not cut through one kind. */
export function thicknessSorter(walls: readonly Strip[]): (wall: Strip) => Thickness {
  const crowdingAt = (limitM: number): number =>
    walls.reduce(
      (sum, wall) => sum + lengthOf(wall) * Math.exp(-((Math.log(wall.widthM / limitM) / SPREAD) ** 2)),
      0,
    )
  const [thinM, mediumM] = [THIN_UP_TO_M, MEDIUM_UP_TO_M].map((usualM) =>
    [0, -0.5, 0.5, -1, 1]
      .map((move) => usualM * (1 + LEEWAY * move))
      // The extra metre makes a limit stay where it is unless it cuts through something.
      .reduce((best, limitM) => (2 * crowdingAt(limitM) + 1 < crowdingAt(best) ? limitM : best)),
  )
  return ({ widthM }) => (widthM < thinM ? 'thin' : widthM < mediumM ? 'medium' : 'thick')
}

import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { lengthOf, SegmentIndex } from '../rooms/nearby'
import { Ray } from '../rooms/ray'

/** Crossings this close together are one wall: a joint, or a wall that was drawn as its two faces. */
const SAME_WALL_M = 0.4

/** How many walls stand between two places. */
export type WallCounter = (from: Point, to: Point) => number

export function wallCounter(walls: readonly Segment[]): WallCounter {
  const index = new SegmentIndex(walls)
  return (from, to) => {
    const [ray, lengthM] = [new Ray(from, from, to), lengthOf(from, to)]
    // The index steps along the line, which for a stray place far off is slower than trying every wall.
    const near = lengthM > walls.length ? walls : index.near(from, to, 0).map((wall) => walls[wall])
    const crossingsM = near
      .map((wall) => ray.crossingM(wall))
      .filter((aheadM) => aheadM > 0 && aheadM < lengthM)
      .sort((a, b) => a - b)
    return crossingsM.filter((aheadM, i) => i === 0 || aheadM - crossingsM[i - 1] > SAME_WALL_M).length
  }
}

/** Plans that lay side by side are stacked so that the walls which they share stand on each other. */
import { minus, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from './axis'
import { endsOf, lengthOf, longestFirst } from './wall-segment'

const VOTERS = 150
const CELL_M = 0.1
/** Any two rectangles can be made to share a corner, which is two ends. */
const MIN_ENDS = 4

/** How far the upper plan lies from the lower on the sheet, or null if they have too little in common. */
export function shiftBetween(lower: readonly Segment[], upper: readonly Segment[]): Point | null {
  const [below, above] = [lower, upper].map((walls) => longestFirst(walls).slice(0, VOTERS))
  const tallies = new Map<string, { shift: Point; ends: number; lengthM: number }>()
  for (const wall of below) {
    const axis = new Axis(wall)
    for (const other of above.filter((one) => axis.sine(one) < 0.01)) {
      const ends = endsOf(other).sort((a, b) => axis.along(a) - axis.along(b))
      for (const shift of [minus(ends[0], wall.from), minus(ends[1], wall.to)]) {
        // The cells' edges avoid round numbers, where rounding error would split a tally.
        const cell = shift.map((metres) => Math.floor(metres / CELL_M + Math.SQRT1_2)).join()
        const tally = tallies.get(cell) ?? { shift, ends: 0, lengthM: 0 }
        tally.ends++
        tally.lengthM += Math.min(axis.length, lengthOf(other))
        tallies.set(cell, tally)
      }
    }
  }
  const backed = [...tallies.values()].filter(({ ends }) => ends >= MIN_ENDS)
  return backed.sort((a, b) => b.lengthM - a.lengthM).at(0)?.shift ?? null
}

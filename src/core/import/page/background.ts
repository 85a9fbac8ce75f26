import { padded } from '../../geometry/bounds'
import { quantile } from '../../util/statistics'
import { roleOf } from '../walls-from-lines/names'
import { likeliestWalls } from '../walls-from-lines/shapes'
import { areaOf, boxOf, encloses, inkLength, sizeOf, strokeOf } from './traces'
import type { PaintedPath } from './vector-page'

/** ISO 128 draws what a section cuts at least twice as heavily as annotations. */
const MAX_WEIGHT_RATIO = 0.55
const MIN_SHARE_OUTSIDE = 0.15
const MARGIN_M = 0.5
/** 0.2 mm. */
const FINE_PT = 0.57
/** An outer wall's two faces are twice as long as the building's outline; more than this many times has partitions too. */
const WITH_PARTITIONS = 2.5

/**
 * The groups of light lines around walls that heavier lines draw. Partitions may be light too, so a group counts
 * only if it spills out of the building, or is very fine while the heavy lines already have partitions.
 */
export function backgroundGroups(
  groups: ReadonlyMap<string, readonly PaintedPath[]>,
  metresPerPoint: number,
): string[] {
  const open = [...groups]
    .filter(([name]) => roleOf(name) === undefined)
    .map(([name, marks]) => {
      const weights = marks.map(({ isFilled, weightPt }) => (isFilled ? Infinity : weightPt))
      return { name, marks, weightPt: quantile(weights, 0.5) }
    })
  if (new Set(open.map(({ weightPt }) => weightPt)).size < 2) return []
  const { likeliest: walls } = likeliestWalls(
    open.map((group) => ({
      ...group,
      strokes: group.marks.map((mark) => strokeOf(mark, group.name, metresPerPoint)),
    })),
  )
  return walls
    .filter(({ marks, weightPt }) => {
      const heavier = walls.filter((other) => weightPt < MAX_WEIGHT_RATIO * other.weightPt)
      const building = padded(boxOf(heavier.flatMap((other) => other.marks)), MARGIN_M / metresPerPoint)
      const outside = marks.filter((mark) => !encloses(building, boxOf([mark])))
      const isWholeBuilding = heavier.length > 0 && areaOf(building) > 0.4 * areaOf(boxOf(marks))
      const { width, height } = sizeOf(building)
      const isComplete = heavier.some(
        (other) => inkLength(other.marks) > WITH_PARTITIONS * 2 * (width + height),
      )
      const spills = inkLength(outside) > MIN_SHARE_OUTSIDE * inkLength(marks)
      return isWholeBuilding && (spills || (isComplete && weightPt < FINE_PT))
    })
    .map(({ name }) => name)
}

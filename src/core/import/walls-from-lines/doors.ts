/** Door symbols, told from the lines around them. */
import { distance, type Point } from '../../geometry/point'
import { Axis } from './axis'
import { Nearby } from './nearby'
import { splitIntoSegments, type Stroke } from './stroke'
import { type Swing, swingOf } from './swings'
import { endsOf, lengthOf, type WallSegment } from './wall-segment'

/** The group of the doors whose own lines give nothing else. */
export const DOOR_SWINGS = 'Door swings'

const LEAF_M = { min: 0.4, max: 1.6 }
/** How far a leaf may be drawn from the radius of its swing. Among walls it is less, or a wall could be taken. */
const LEAF_ASIDE_M = { usual: 0.15, amongWalls: 0.07 }

export interface Door extends Swing {
  /** The tips at which no leaf is drawn. */
  readonly freeTips: readonly Point[]
}

/**
 * Takes the swings and their leaves out of some strokes. Among walls, an arc may be a rounded corner, so there
 * it counts only with a leaf.
 */
export function takeDoors<T extends Stroke>(
  strokes: readonly T[],
  isAmongWalls: boolean,
): { doors: Door[]; rest: T[] } {
  const swings = strokes
    .flatMap((stroke) => swingOf(stroke) ?? [])
    .filter(({ radius }) => radius >= LEAF_M.min && radius <= LEAF_M.max)
  if (swings.length === 0) return { doors: [], rest: [...strokes] }
  const lines = new Nearby(
    strokes
      .filter(({ points }) => points.length <= 5)
      .flatMap((stroke) => splitIntoSegments(stroke).map((segment) => ({ ...segment, stroke }))),
  )
  const asideM = isAmongWalls ? LEAF_ASIDE_M.amongWalls : LEAF_ASIDE_M.usual
  const taken = new Set<Stroke>()
  const doors = swings.flatMap((swing) => {
    const leaves = swing.tips.map((to) => {
      const leaf = { from: swing.hinge, to }
      const axis = new Axis(leaf)
      const isPart = (line: WallSegment & { stroke: Stroke }): boolean =>
        (line.stroke === swing.stroke ? endsOf(line) : line.stroke.points).every((point) =>
          axis.holds(point, asideM, asideM),
        )
      const parts = lines.toSegment(leaf, asideM).filter(isPart)
      return parts.some((part) => lengthOf(part) > 0.8 * swing.radius) ? parts : []
    })
    if (isAmongWalls && !swing.hasLeaf && leaves.flat().length === 0) return []
    taken.add(swing.stroke)
    for (const { stroke } of leaves.flat()) taken.add(stroke)
    return [
      { ...swing, freeTips: swing.tips.filter((tip, i) => leaves[i].length === 0 && !isLeafTip(swing, tip)) },
    ]
  })
  return { doors, rest: strokes.filter((stroke) => !taken.has(stroke)) }
}

/** Whether the swing's own stroke runs straight from the hinge to this tip. */
function isLeafTip({ stroke, hinge, radius, hasLeaf }: Swing, tip: Point): boolean {
  const joins = (a: Point, b: Point): boolean => a === tip && distance(b, hinge) < radius / 2
  return hasLeaf && splitIntoSegments(stroke).some(({ from, to }) => joins(from, to) || joins(to, from))
}

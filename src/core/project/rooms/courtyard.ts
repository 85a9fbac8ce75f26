import { between, distance, distanceToSegment, type Point } from '../../geometry/point'
import { type Polygon, polygonAreaM2, polygonEdges } from '../../geometry/polygon'
import { sum } from '../../util/statistics'
import type { Wall } from '../schema/index'
import type { Enclosure } from './enclosures'
import { holdersOf } from './locate'
import { Ray } from './ray'

const SMALLEST = { areaM2: 50, widthM: 5 }
/** The share of a façade that is windows. A room with glass partitions has more, and a hall less. */
const GLAZED = { min: 0.15, max: 0.7 }
const GLASS = /glass|window/
const BEYOND_M = 0.3

/** Tells a courtyard that has no name: it is wide, the building is all round it, and windows look onto it. */
export function courtyardTest(
  walls: readonly Wall[],
  enclosures: readonly Enclosure[],
): (polygon: Polygon) => boolean {
  const windows = walls.filter(({ material }) => GLASS.test(material))
  const isBuilt = (at: Point): boolean => holdersOf(enclosures, at).some(({ isBay }) => !isBay)
  return (polygon) => {
    const [areaM2, sides] = [polygonAreaM2(polygon), polygonEdges(polygon)]
    const perimeterM = sum(sides.map((side) => distance(...side)))
    if (areaM2 < SMALLEST.areaM2 || (4 * areaM2) / perimeterM < SMALLEST.widthM) return false
    const beyond = ([a, b]: [Point, Point]): Point =>
      new Ray(between(a, b, 0.5), [a[1], b[0]], [b[1], a[0]]).at(BEYOND_M)
    if (!sides.every((side) => isBuilt(beyond(side)))) return false
    const own = windows.filter(({ from, to }) =>
      sides.some((side) => distanceToSegment(between(from, to, 0.5), ...side) < 0.1),
    )
    const share = sum(own.map(({ from, to }) => distance(from, to))) / perimeterM
    return share >= GLAZED.min && share <= GLAZED.max
  }
}

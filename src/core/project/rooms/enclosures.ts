/** All that a floor's walls enclose, even where the outer wall has gaps or is missing. */
import Flatbush from 'flatbush'
import { type Bounds, boundsBetween, boundsOf, cornersOf, padded } from '../../geometry/bounds'
import { between, distanceToSegment, type Point } from '../../geometry/point'
import { convexHull, type Polygon, polygonAreaM2, polygonEdges } from '../../geometry/polygon'
import { type Segment, uncoveredParts } from '../../geometry/segment'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { UnionFind } from '../../util/union-find'
import { findWideClosures, withGapsClosed } from './gaps'
import { traceFaces } from './index'
import { holdersOf, roomiestPlaces } from './locate'
import { lengthOf } from './nearby'

/** Gaps in the outer wall are closed up to each of these widths in turn: a gate, and a shop front. */
const OUTER_GAPS_M = [4, 10]
/** A bay is indoors if less than this share of its outline is open. A square yard, open on one side, has a quarter. */
const MOUTH_SHARE = 0.12
/** Walls that enclose less than this share of their extent are partitions, whose outer wall was not drawn. */
const ENCLOSED_SHARE = 0.25
const SMALLEST_BUILDING_M2 = 20
/** Walls this near each other belong to one building. */
const APART_M = 1
/** More ends than this in a square metre are no building at its true size, and would take long to trace. */
const MAX_ENDS_PER_M2 = 400

export interface Enclosure {
  readonly polygon: Polygon
  /** It lies between wings of the building and is wide open, so it is outdoors unless a name says otherwise. */
  readonly isBay?: boolean
}

export function findEnclosures(drawn: readonly Segment[]): Enclosure[] {
  const crowds = groupedBy(drawn, ({ from }) => `${Math.round(from[0])} ${Math.round(from[1])}`)
  if ([...crowds.values()].some(({ length }) => length > MAX_ENDS_PER_M2)) return []

  let walls = withGapsClosed(drawn)
  let closed = facesOf(walls)
  for (const gapM of OUTER_GAPS_M) {
    const inside = closed
    const closures = findWideClosures(walls, gapM, (at) => holdersOf(inside, at).length === 0)
    if (closures.length === 0) continue
    walls = walls.concat(closures)
    closed = facesOf(walls)
  }
  return closed.concat(buildingsOf(walls).flatMap((building) => baysOf(building, closed)))
}

function facesOf(walls: readonly Segment[]): Enclosure[] {
  return traceFaces(walls).map((polygon) => ({ polygon }))
}

/** The faces that a string round the building would add. */
function baysOf(walls: readonly Segment[], closed: readonly Enclosure[]): Enclosure[] {
  const hull = convexHull(walls.flatMap(({ from, to }) => [from, to]))
  if (hull.length < 3 || polygonAreaM2(hull) < SMALLEST_BUILDING_M2) return []
  const string = polygonEdges(hull).map(([from, to]) => ({ from, to }))
  const known = new Set(closed.map(({ polygon }) => keyOf(polygon)))
  const bays = traceFaces([...walls, ...string]).filter(
    (polygon) =>
      !known.has(keyOf(polygon)) && roomiestPlaces(polygon).some((at) => holdersOf(closed, at).length === 0),
  )
  const isBare = sum(bays.map(polygonAreaM2)) > (1 - ENCLOSED_SHARE) * polygonAreaM2(hull)
  return bays.map((polygon) => {
    const sides = polygonEdges(polygon).map(([from, to]) => ({ from, to }))
    const mouth = sides.filter(({ from, to }) => isOnAny(between(from, to, 0.5), string))
    const openM = totalM(mouth.flatMap((side) => uncoveredParts(side, walls)))
    return { polygon, isBay: !isBare && openM > MOUTH_SHARE * totalM(sides) }
  })
}

const keyOf = (polygon: Polygon): string => polygon.join()
const totalM = (segments: readonly Segment[]): number =>
  sum(segments.map(({ from, to }) => lengthOf(from, to)))
const isOnAny = (at: Point, segments: readonly Segment[]): boolean =>
  segments.some(({ from, to }) => distanceToSegment(at, from, to) < 0.01)

/** Groups of walls whose extents do not touch, such as the plans on a sheet. */
function buildingsOf(walls: readonly Segment[]): Segment[][] {
  let groups = walls.map((wall) => ({ box: boundsBetween(wall.from, wall.to), walls: [wall] }))
  for (let before = Infinity; groups.length < before && groups.length > 1;) {
    before = groups.length
    const [index, sets] = [new Flatbush(before), new UnionFind(before)]
    for (const { box } of groups) index.add(box.left, box.top, box.right, box.bottom)
    index.finish()
    groups.forEach(({ box }, i) => {
      const { left, top, right, bottom } = padded(box, APART_M)
      for (const other of index.search(left, top, right, bottom)) sets.join(i, other)
    })
    groups = sets.sets(groups).map((members) => ({
      box: boundsOf(members.flatMap(({ box }) => cornersOf(box))) as Bounds,
      walls: members.flatMap((member) => member.walls),
    }))
  }
  return groups.map((group) => group.walls)
}

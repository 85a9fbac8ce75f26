/** Cuts an open plan into a part for each name, where a designer would: across its narrows, in line with its walls. */
import { between, distanceToSegment, minus, type Point, toMillimetre } from '../../geometry/point'
import { type Polygon, polygonAreaM2, polygonContains, polygonEdges } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import { lengthOf } from './nearby'
import { Ray } from './ray'

/** A cut that no wall suggests counts as this many times its length, and this much more. */
const FREE_CUT = { factor: 1.3, extraM: 1 }
/** A name lies well inside its room, so a cut counts for more the further within this it passes. */
const NAME_CLEARANCE_M = 1.2
const ON_EDGE_M = 0.005

interface Placed {
  readonly at: Point
}

/** A straight cut, from a place on one side of a polygon to a place on another. */
interface Cut extends Segment {
  readonly sides: readonly [number, number]
  readonly costM: number
}

/** `stubs` are the walls that end inside it. Marks that no cut parts share a polygon, which goes to the first. */
export function divideAmong<Mark extends Placed>(
  polygon: Polygon,
  marks: readonly Mark[],
  stubs: readonly Segment[],
): { polygon: Polygon; mark: Mark }[] {
  for (const cut of marks.length > 1 ? possibleCuts(polygon, marks, stubs) : []) {
    const halves = cutApart(polygon, cut)
    const first = marks.filter(({ at }) => polygonContains(halves[0], at))
    if (first.length === 0 || first.length === marks.length) continue
    const shares = [first, marks.filter((mark) => !first.includes(mark))]
    return halves.flatMap((half, i) => divideAmong(half, shares[i], stubs))
  }
  return [{ polygon, mark: marks[0] }]
}

/** The part round a mark that one cut takes off, and the rest. Undefined if none leaves it at most `maxM2`. */
export function cutOff(
  polygon: Polygon,
  mark: Placed,
  stubs: readonly Segment[],
  maxM2: number,
): [own: Polygon, rest: Polygon] | undefined {
  for (const cut of possibleCuts(polygon, [mark], stubs)) {
    const [first, second] = cutApart(polygon, cut)
    const [own, rest] = polygonContains(first, mark.at) ? [first, second] : [second, first]
    if (polygonAreaM2(own) <= Math.min(maxM2, polygonAreaM2(rest))) return [own, rest]
  }
  return undefined
}

/** The cheapest first. */
function possibleCuts(polygon: Polygon, marks: readonly Placed[], stubs: readonly Segment[]): Cut[] {
  const sides = polygonEdges(polygon).map(([from, to]) => ({ from, to }))
  const longest = sides.reduce((a, b) => (lengthOf(b.from, b.to) > lengthOf(a.from, a.to) ? b : a))
  const [dx, dy] = minus(longest.to, longest.from)

  function cutThrough(at: Point, heading: Point, costOf: (lengthM: number) => number): Cut[] {
    if (!polygonContains(polygon, at)) return []
    const ray = new Ray(at, [0, 0], heading)
    const crossings = sides.map((side) => ray.crossingM(side))
    const [back, ahead] = [-1, 1].map((way) =>
      crossings.reduce((best, m, i) => (way * m > 0 && !(way * crossings[best] < way * m) ? i : best), -1),
    )
    if (back < 0 || ahead < 0) return []
    const [from, to] = [ray.at(crossings[back]), ray.at(crossings[ahead])]
    const clearM = Math.min(...marks.map((mark) => distanceToSegment(mark.at, from, to)))
    const costM = costOf(lengthOf(from, to)) * Math.max(1, NAME_CLEARANCE_M / (clearM + ON_EDGE_M))
    return [{ from, to, sides: [back, ahead], costM }]
  }

  const carriedOn = (from: Point, to: Point, costOf: (lengthM: number) => number): Cut[] =>
    cutThrough(new Ray(to, from, to).at(ON_EDGE_M), minus(to, from), costOf)
  const bothWays = ({ from, to }: Segment, drawnM: number): Cut[] =>
    [
      [from, to],
      [to, from],
    ].flatMap(([a, b]) => carriedOn(a, b, (lengthM) => Math.max(0, lengthM - drawnM)))
  const halfWays = (marks.length > 1 ? marks : []).map((mark) => {
    const others = marks.filter((other) => other !== mark)
    const nearest = others.reduce((a, b) => (lengthOf(b.at, mark.at) < lengthOf(a.at, mark.at) ? b : a))
    return between(mark.at, nearest.at, 0.5)
  })
  const freely = (lengthM: number): number => FREE_CUT.factor * lengthM + FREE_CUT.extraM
  return [
    ...sides.flatMap((side) => bothWays(side, 0)),
    ...stubs.flatMap((stub) => bothWays(stub, lengthOf(stub.from, stub.to))),
    ...halfWays.flatMap((at) => [...cutThrough(at, [dx, dy], freely), ...cutThrough(at, [-dy, dx], freely)]),
  ].sort((a, b) => a.costM - b.costM)
}

function cutApart(polygon: Polygon, { from, to, sides: [fromSide, toSide] }: Cut): Polygon[] {
  const round = (start: Point, first: number, last: number, end: Point): Polygon => {
    const count = (last - first + polygon.length) % polygon.length
    const corners = Array.from({ length: count }, (_, i) => polygon[(first + 1 + i) % polygon.length])
    const loop = [start, ...corners, end].map(toMillimetre)
    return loop.filter((corner, i) => lengthOf(corner, loop[(i + 1) % loop.length]) > ON_EDGE_M)
  }
  return [round(from, fromSide, toSide, to), round(to, toSide, fromSide, from)]
}

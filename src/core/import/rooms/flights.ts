/** Finds stairs by their treads, since plans seldom name them. */
import Flatbush from 'flatbush'
import { between, minus, type Point, toMillimetre } from '../../geometry/point'
import { convexHull, type Polygon, polygonAreaM2 } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import type { NewItem } from '../../project/edits'
import { holdersOf } from '../../project/rooms/locate'
import { lengthOf } from '../../project/rooms/nearby'
import { Ray } from '../../project/rooms/ray'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { UnionFind } from '../../util/union-find'
import { splitIntoSegments, type Stroke } from '../walls-from-lines/stroke'

/** A tread's width and its going, with a margin round what building codes allow. */
const [WIDTH_M, GOING_M] = [
  { min: 0.7, max: 4 },
  { min: 0.2, max: 0.45 },
]
/** Treads are parallel and in line to within this. */
const TRUE_M = 0.06
/** From the first tread to the last. More is decking, or tiles. */
const RUN_M = { min: 1, max: 7 }
/** A nameless room is a stair if flights cover this share of it. The rest is landings and the well. */
const STAIR_SHARE = 0.18
/** Bounds the work among dense hatching. */
const MAX_NEIGHBOURS = 12

type NewRoom = NewItem<'rooms'>

const middleOf = ({ from, to }: Segment): Point => between(from, to, 0.5)

/** The outlines of straight flights. */
export function findFlights(strokes: readonly Stroke[]): Polygon[] {
  const lines = strokes.flatMap((stroke) =>
    stroke.isCurved
      ? []
      : splitIntoSegments(stroke).filter(({ from, to }) => isWithin(lengthOf(from, to), WIDTH_M)),
  )
  if (lines.length === 0) return []
  const [index, flights] = [new Flatbush(lines.length), new UnionFind(lines.length)]
  for (const line of lines) index.add(...middleOf(line))
  index.finish()
  lines.forEach((line, i) => {
    const ray = new Ray(middleOf(line), line.from, line.to)
    for (const other of index.neighbors(...middleOf(line), MAX_NEIGHBOURS, GOING_M.max)) {
      const { from, to } = lines[other]
      const isNextTread =
        isWithin(Math.abs(ray.asideM(from)), GOING_M) &&
        Math.abs(ray.asideM(from) - ray.asideM(to)) <= TRUE_M &&
        Math.abs(ray.aheadM(from) + ray.aheadM(to)) <= 2 * TRUE_M &&
        Math.abs(lengthOf(from, to) - lengthOf(line.from, line.to)) <= 2 * TRUE_M
      if (isNextTread) flights.join(i, other)
    }
  })
  return flights
    .sets(lines)
    .filter((treads) => treads.length >= RUN_M.min / GOING_M.min)
    .flatMap((treads) => {
      const outline = convexHull(treads.flatMap(({ from, to }) => [from, to]))
      return isWithin(polygonAreaM2(outline) / lengthOf(treads[0].from, treads[0].to), RUN_M) ? [outline] : []
    })
}

function isWithin(value: number, { min, max }: { min: number; max: number }): boolean {
  return value >= min && value <= max
}

/** A nameless room that is full of flights is a stair. In a larger one, or in a corridor, each flight is a room of its own. */
export function withStairs(rooms: readonly NewRoom[], flights: readonly Polygon[], origin: Point): NewRoom[] {
  const placed = flights.map((flight) => flight.map((corner) => toMillimetre(minus(corner, origin))))
  const centreOf = (flight: Polygon): Point => {
    const mean = (axis: number): number => sum(flight.map((corner) => corner[axis])) / flight.length
    return [mean(0), mean(1)]
  }
  const held = groupedBy(placed, (flight) => holdersOf(rooms, centreOf(flight)).at(0))
  return rooms.flatMap((room): NewRoom[] => {
    const own = held.get(room) ?? []
    if (own.length === 0 || (room.name !== undefined && room.kind !== 'corridor')) return [room]
    const isStair =
      room.name === undefined && sum(own.map(polygonAreaM2)) >= STAIR_SHARE * polygonAreaM2(room.polygon)
    return isStair
      ? [{ ...room, kind: 'stair' }]
      : [room, ...own.map((polygon) => ({ kind: 'stair' as const, polygon }))]
  })
}

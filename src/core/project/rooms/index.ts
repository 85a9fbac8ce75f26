/** The rooms that a floor's walls enclose. */
import { type Bounds, boundsBetween, boundsContain, padded } from '../../geometry/bounds'
import { type Point, toMillimetre } from '../../geometry/point'
import { type Polygon, polygonAreaM2, polygonContains } from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import type { Wall } from '../schema/index'
import { buildArrangement } from './arrangement'
import { traceLoops } from './faces'
import { withGapsClosed } from './gaps'
import { lengthOf } from './nearby'
import { Ray } from './ray'

/** A lower wall is furniture, and encloses nothing. */
export const ROOM_WALL_M = 2
/** Anything thinner is a pillar, a duct or the inside of a wall that was drawn with two lines. */
const MIN_WIDTH_M = 0.4
/** Points are stored to the millimetre, so a corner this near a straight line is on it. */
const STRAIGHT_M = 0.002
/** With up to this many walls, finding every room takes a frame or two. */
const MANY_WALLS = 1000
/** Most rooms lie within this of any point in them. */
const AROUND_M = 12
/** No wall further off decides whether a gap is closed: two doorways' widths, and some. */
const INFLUENCE_M = 4

const found = new WeakMap<readonly Wall[], readonly Polygon[]>()

export const encloses = ({ heightM = Infinity }: Wall): boolean => heightM >= ROOM_WALL_M

/** Clockwise outlines. They have no holes: a room that stands free inside another lies within that one's too. */
export function findRooms(walls: readonly Wall[]): readonly Polygon[] {
  let rooms = found.get(walls)
  if (!rooms) found.set(walls, (rooms = traceRooms(walls)))
  return rooms
}

/** The smallest room that holds a point. */
export function roomAt(walls: readonly Wall[], at: Point): Polygon | null {
  if (!found.has(walls) && walls.length > MANY_WALLS) {
    // This runs under the pointer, and most places on a large floor can be settled without finding every room.
    if (!isAmong(walls, at)) return null
    const around = padded(boundsBetween(at, at), AROUND_M)
    const room = smallestAt(traceRooms(wallsTouching(padded(around, INFLUENCE_M), walls)), at)
    if (room?.every((corner) => boundsContain(around, corner))) return room
  }
  return smallestAt(findRooms(walls), at)
}

/** Whether some wall reaches past a point in each of the four directions. */
function isAmong(walls: readonly Wall[], at: Point): boolean {
  return [0, 1].every(
    (axis) =>
      walls.some(({ from, to }) => Math.min(from[axis], to[axis]) <= at[axis]) &&
      walls.some(({ from, to }) => Math.max(from[axis], to[axis]) >= at[axis]),
  )
}

function smallestAt(rooms: readonly Polygon[], at: Point): Polygon | null {
  const holding = rooms.filter((room) => polygonContains(room, at))
  return holding.sort((a, b) => polygonAreaM2(a) - polygonAreaM2(b)).at(0) ?? null
}

/** Also some slanting ones that only pass near. */
function wallsTouching({ left, top, right, bottom }: Bounds, walls: readonly Wall[]): Wall[] {
  return walls.filter(
    ({ from, to }) =>
      Math.max(from[0], to[0]) >= left &&
      Math.min(from[0], to[0]) <= right &&
      Math.max(from[1], to[1]) >= top &&
      Math.min(from[1], to[1]) <= bottom,
  )
}

function traceRooms(walls: readonly Wall[]): Polygon[] {
  return traceFaces(withGapsClosed(walls.filter(encloses)))
}

/** What segments enclose as they are, but for slivers. */
export function traceFaces(segments: readonly Segment[]): Polygon[] {
  return traceLoops(buildArrangement(segments))
    .filter((loop) => widthM(loop) >= MIN_WIDTH_M)
    .map((loop) => withoutStraightCorners(fromTopLeft(loop.map(toMillimetre))))
}

/** Twice the area over the perimeter: a long strip's width, or half a square's. Negative if anticlockwise. */
function widthM(loop: Polygon): number {
  const x = loop[0][0]
  let twiceAreaM2 = 0
  let perimeterM = 0
  for (let i = 0, j = loop.length - 1; i < loop.length; j = i++) {
    twiceAreaM2 += (loop[i][0] - x + (loop[j][0] - x)) * (loop[i][1] - loop[j][1])
    perimeterM += lengthOf(loop[j], loop[i])
  }
  return twiceAreaM2 / perimeterM
}

/** So that a room is the same list of corners, whatever else is drawn and in whatever order. */
function fromTopLeft(loop: Polygon): Polygon {
  const first = loop.indexOf(loop.reduce((a, b) => ((b[1] - a[1] || b[0] - a[0]) < 0 ? b : a)))
  return loop.slice(first).concat(loop.slice(0, first))
}

function withoutStraightCorners(loop: Polygon): Point[] {
  const isStraight = (before: Point, corner: Point, after: Point): boolean =>
    Math.abs(new Ray(before, before, after).asideM(corner)) <= STRAIGHT_M
  const kept: Point[] = []
  loop.forEach((corner, i) => {
    const after = i + 1 < loop.length ? loop[i + 1] : kept[0]
    if (!isStraight(kept.at(-1) ?? loop[loop.length - 1], corner, after)) kept.push(corner)
  })
  return kept
}

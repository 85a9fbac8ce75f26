/** Where a place is, as an installer with a tape or a laser finds it. */
import { distance, minus, nearestOnSegment, type Point } from '../../geometry/point'
import { Ray } from '../../project/rooms/ray'
import type { Floor, Wall } from '../../project/schema/index'

/** Two walls fix a place if they meet at 30° or more. */
const LEAST_SINE = 0.5
/** Anything shorter is a jamb or a mullion. */
const SHORTEST_WALL_M = 0.3
/** A wall may be missed by this much at its end, and another may stand this far before it without hiding it. */
const TOLERANCE_M = 0.02
/** A corner nearby serves better than a wall more than this many times as far away. */
const CORNER_HANDICAP = 4

export interface Bearing {
  readonly wall: Wall
  readonly distanceM: number
  /** The point of the wall that is measured to. */
  readonly foot: Point
  /** Whether the tape meets the wall at a right angle. If not, the foot is the wall's end. */
  readonly isSquare: boolean
}

/**
 * Up to two walls in plain sight, the nearer first. Those that can be measured to at a right angle are preferred,
 * and the second lies in another direction than the first, if any does.
 */
export function nearestWalls({ walls }: Floor, at: Point): Bearing[] {
  const effortM = ({ distanceM, isSquare }: Bearing): number =>
    isSquare ? distanceM : CORNER_HANDICAP * (distanceM + 1)
  const bearings = walls
    .filter(({ from, to }) => distance(from, to) >= SHORTEST_WALL_M)
    .map((wall) => bearingOf(wall, at))
    .sort((a, b) => effortM(a) - effortM(b))
  const isInSight = ({ foot, distanceM }: Bearing): boolean => {
    const ray = new Ray(at, at, foot)
    return !walls.some((wall) => {
      const aheadM = ray.crossingM(wall)
      return aheadM > TOLERANCE_M && aheadM < distanceM - TOLERANCE_M
    })
  }

  const first = bearings.find(isInSight)
  if (!first) return []
  const others = bearings.filter(
    ({ wall, foot, isSquare }) =>
      wall !== first.wall &&
      (distance(foot, first.foot) > TOLERANCE_M || (isSquare && first.distanceM <= TOLERANCE_M)),
  )
  const second =
    others.find(
      (other) => sineBetween(headingOf(first, at), headingOf(other, at)) >= LEAST_SINE && isInSight(other),
    ) ?? others.find(isInSight)
  return second ? [first, second].sort((a, b) => a.distanceM - b.distanceM) : [first]
}

function bearingOf(wall: Wall, at: Point): Bearing {
  const foot = nearestOnSegment(at, wall.from, wall.to)
  const isSquare = Math.abs(new Ray(foot, wall.from, wall.to).aheadM(at)) <= TOLERANCE_M
  return { wall, foot, distanceM: distance(at, foot), isSquare }
}

/** The way that the tape runs, which is known even for a place on the wall itself. */
function headingOf({ wall, foot, isSquare }: Bearing, at: Point): Point {
  const [dx, dy] = minus(wall.to, wall.from)
  return isSquare ? [-dy, dx] : minus(foot, at)
}

function sineBetween(a: Point, b: Point): number {
  return Math.abs(a[0] * b[1] - a[1] * b[0]) / (Math.hypot(...a) * Math.hypot(...b))
}

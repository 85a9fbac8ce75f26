/** A single line says little by itself. These tests tell it for a wall, or for a symbol, by the walls round it. */
import { distanceToSegment, type Point } from '../../../geometry/point'
import { Axis } from '../axis'
import { endsOf, isSolid, lengthOf, type WallSegment } from '../wall-segment'
import { type Landing, type Network, touches } from './network'
import type { Outline } from './outline'

/** Nobody stands between a counter's edge and the wall behind it. */
const CLEARANCE_M = 1
/** An end this near two walls is in their corner. */
const CORNER_M = 0.42
const MIN_PARTITION_M = 2.4
const MAX_LEAF_M = 1.3
const MAX_TAG_M = 2.5

/** The cross in a lift shaft and the bent line over a void run aslant, from a corner or from the open, as no wall does. */
export function marksAVoid(line: WallSegment, network: Network): boolean {
  const axis = new Axis(line)
  const wallsAt = (end: Point, reachM: number): WallSegment[] =>
    network.nearby
      .toPoint(end, reachM + 1)
      .filter(
        (wall) => isSolid(wall) && distanceToSegment(end, wall.from, wall.to) < wall.thicknessM / 2 + reachM,
      )
  const near = endsOf(line).flatMap((end) => wallsAt(end, 2 * CLEARANCE_M))
  const isAslant =
    near.length > 0 && near.every((wall) => axis.sine(wall) > 0.012 && axis.sine(wall) < 0.9999)
  const meetsOneWall = (end: Point): boolean => {
    const walls = wallsAt(end, CORNER_M)
    return walls.length > 0 && walls.every((wall) => new Axis(wall).sine(walls[0]) < 0.5)
  }
  return !line.isCurved && isAslant && !endsOf(line).every(meetsOneWall)
}

/** A single line on a layer of walls is one too, unless it lies loose outside, or cuts a wall and ends in the open. */
export function isPlausible(line: WallSegment, building: Outline, network: Network): boolean {
  const held = network.heldEnds(line, () => true)
  const belongs = held > 0 || endsOf(line).every((end) => building.holds(end, 0.5))
  return held === 2 || (belongs && !network.cutsThrough(line, isSolid))
}

/** Among solid walls, any other single line has to run from wall to wall, with room on both its sides. */
export function isPartition(line: WallSegment, walls: ReadonlySet<WallSegment>, network: Network): boolean {
  const isOnWall = ({ on }: Landing): boolean => isSolid(on) && walls.has(on)
  const isTouching = (landing: Landing): boolean => isOnWall(landing) && landing.gapM === 0
  if (network.heldEnds(line, (landing) => isTouching(landing) && landing.isInLine) === 2) return true
  if (line.isCurved || lengthOf(line) < MIN_PARTITION_M || network.cutsThrough(line, isSolid)) return false
  const axis = new Axis(line)
  const isBeside = (other: WallSegment): boolean => {
    const [start, end] = axis.overlap(other)
    return (
      other !== line &&
      end - start > axis.length / 2 &&
      axis.offset(other) < CLEARANCE_M + other.thicknessM / 2
    )
  }
  return (
    network.heldEnds(line, isTouching) === 2 && !network.nearby.toSegment(line, CLEARANCE_M).some(isBeside)
  )
}

/** The leaf of a door that is drawn ajar, on a wall that is drawn through the doorway. */
export function isAjar(line: WallSegment, network: Network): boolean {
  const axis = new Axis(line)
  const isUnderIt = ({ on, gapM }: Landing): boolean => {
    const [start, end] = axis.overlap(on)
    return gapM === 0 && end - start > 0.8 * axis.length && axis.sine(on) > 0.1 && axis.sine(on) < 0.72
  }
  return axis.length <= MAX_LEAF_M && network.heldEnds(line, isUnderIt) > 0
}

/** The lines that carry a door's size are drawn through its middle, and end in the open on both sides. */
export function findDoorTags(
  walls: readonly WallSegment[],
  network: Network,
  isDoor: (one: WallSegment) => boolean,
): WallSegment[] {
  return walls.filter((line) => {
    if (lengthOf(line) > MAX_TAG_M || isDoor(line) || network.heldEnds(line, touches) === 2) return false
    const axis = new Axis(line)
    // The door may be in two halves, one on each side.
    const reachesM = network.nearby.toSegment(line, 0.01).flatMap((door) => {
      const along = axis.crossing(door)
      const isCrossed = isDoor(door) && axis.sine(door) > 0.98 && along > 0.1 && along < axis.length - 0.1
      return isCrossed ? endsOf(door).map((end) => axis.across(end)) : []
    })
    return reachesM.some((m) => m > 0.15) && reachesM.some((m) => m < -0.15)
  })
}

/** A door that is shut reaches a wall at both ends. Leaves that stand open, and the folds of a folding door, do not. */
export function findOpenLeaves(
  walls: readonly WallSegment[],
  network: Network,
  isDoor: (one: WallSegment) => boolean,
): WallSegment[] {
  const standing = network.withoutLoose(
    walls,
    (one) => isDoor(one) && lengthOf(one) <= MAX_TAG_M,
    ({ gapM, isInLine }) => isInLine || gapM <= CORNER_M,
  )
  return walls.filter((one) => !standing.has(one))
}

/** Of the centre lines traced from one ink, keeps those that are built together as walls are. */
import { distanceToSegment, type Point } from '../../../geometry/point'
import { ASIDE } from '../../clutter/groups'
import { Axis } from '../axis'
import { endsOf, isSolid, lengthOf, middleOf, totalLength, type WallSegment } from '../wall-segment'
import { ENCLOSING, measureEnclosure } from './enclosure'
import { findFrames } from './frame'
import { continues, type Landing, Network, touches } from './network'
import { Outline } from './outline'

/** Touching walls that span this much are a part of a building. Furniture is smaller. */
const SPAN_M = { short: 1.5, long: 3, straight: 6 }
/** Most of a building's walls are longer than this, and most of the lines of a bank of desks are not. */
const LONG_M = 1.2
/** A counter, a bench or a cupboard is at least this deep. */
const FITTING_M = 0.42
/** Nobody stands between a counter's edge and the wall behind it. */
const CLEARANCE_M = 1
/** Solid walls that are this many times as long as their outline have partitions among them. */
const WITH_PARTITIONS = 1.2
const CLEAN = 0.92

export interface Pruned {
  readonly walls: WallSegment[]
  /** Each is in one of the `ASIDE` groups. */
  readonly aside: WallSegment[]
}

interface Context {
  /** A layer's name says that these are walls, so only strong evidence takes one away. */
  readonly isNamed?: boolean
  /** The walls that other inks have given. */
  readonly found?: readonly WallSegment[]
}

export function prune(
  segments: readonly WallSegment[],
  { isNamed = false, found = [] }: Context = {},
): Pruned {
  const all = [...found, ...segments]
  const network = new Network(all)
  const settled = new Set(found)
  const frames = new Set(findFrames(all, network, (one) => found.length > 0 && !settled.has(one)))
  const candidates = segments.filter((segment) => !frames.has(segment))
  const standing = (some: readonly WallSegment[]): WallSegment[] =>
    withoutOutliers([...found, ...(isNamed ? some : growFromCores(some, found, network))], network)

  const lines = standing(candidates)
  const solids = standing(candidates.filter(isSolid))
  const isSolidDrawing = drawsWholeBuilding(solids.filter(isSolid), lines)
  const kept = new Set(isSolidDrawing ? solids : lines)
  const marks = new Set<WallSegment>()
  if (isSolidDrawing) {
    const building = new Outline(solids)
    for (const line of lines.filter((one) => !isSolid(one) && !settled.has(one))) {
      if (marksAVoid(line, network)) marks.add(line)
      else if (isNamed ? isPlausible(line, building, network) : isPartition(line, kept, network))
        kept.add(line)
    }
  }

  const building = kept.size > 0 ? new Outline([...kept]) : undefined
  const groupOf = (segment: WallSegment): string => {
    if (frames.has(segment)) return ASIDE.frame
    if (marks.has(segment)) return ASIDE.hatching
    return building?.holds(middleOf(segment), 0) ? ASIDE.furniture : ASIDE.dimensions
  }
  return {
    walls: segments.filter((segment) => kept.has(segment)),
    aside: segments.filter((one) => !kept.has(one)).map((one) => ({ ...one, group: groupOf(one) })),
  }
}

/** The parts that are too large for furniture, and the smaller ones that carry them on across an opening. */
function growFromCores(
  segments: readonly WallSegment[],
  found: readonly WallSegment[],
  network: Network,
): WallSegment[] {
  const settled = new Set(found)
  const parts = network.components([...found, ...segments], touches)
  const kept = new Set(parts.filter((part) => part.some((one) => settled.has(one)) || isCore(part)).flat())
  const isUsual = usualThicknesses([...kept])
  const isKept = ({ on }: Landing): boolean => kept.has(on)
  const carriesOn = (segment: WallSegment): boolean =>
    isUsual(segment) &&
    (network.heldEnds(
      segment,
      (landing) => isKept(landing) && landing.isInLine && isAlike(segment, landing.on),
    ) > 0 ||
      (lengthOf(segment) > LONG_M && (isSlim(segment) || network.heldEnds(segment, isKept) === 2)))

  let waiting = parts.filter(([first]) => !kept.has(first))
  for (
    let before = Infinity;
    waiting.length < before;
    waiting = waiting.filter(([first]) => !kept.has(first))
  ) {
    before = waiting.length
    for (const part of waiting) {
      if (totalLength(part.filter(carriesOn)) > 0.3 * totalLength(part)) for (const one of part) kept.add(one)
    }
  }
  const stout = [...kept].filter(({ thicknessM }) => thicknessM > FITTING_M)
  const mayBeFitting = new Set(totalLength(stout) < totalLength([...kept]) / 2 ? stout : [])
  const standing = network.withoutLoose(kept, (one) => mayBeFitting.has(one) && !settled.has(one), continues)
  const grown = segments.filter((segment) => standing.has(segment))
  // An ink that holds next to nothing else is as good as a layer that is named for walls.
  return found.length === 0 && totalLength(grown) > CLEAN * totalLength(segments) ? [...segments] : grown
}

function isCore(part: readonly WallSegment[]): boolean {
  const { shortM, longM } = new Outline(part)
  const long = part.filter((segment) => lengthOf(segment) > LONG_M || segment.isCurved)
  return (
    (longM >= SPAN_M.straight || (longM >= SPAN_M.long && shortM >= SPAN_M.short)) &&
    totalLength(long) > 0.4 * totalLength(part)
  )
}

const isSlim = (segment: WallSegment): boolean => isSolid(segment) && segment.thicknessM <= FITTING_M

function isAlike(a: WallSegment, b: WallSegment): boolean {
  return Math.abs(a.thicknessM - b.thicknessM) <= 0.02 + 0.2 * Math.max(a.thicknessM, b.thicknessM)
}

/** A building has few thicknesses of wall. The test is whether a twentieth of the long walls share a segment's. */
function usualThicknesses(walls: readonly WallSegment[]): (segment: WallSegment) => boolean {
  const long = walls.filter((wall) => lengthOf(wall) > 2 * LONG_M)
  const known = new Map<number, boolean>()
  return (segment) => {
    const key = Math.round(100 * segment.thicknessM)
    const isUsual =
      known.get(key) ?? totalLength(long.filter((wall) => isAlike(wall, segment))) > totalLength(long) / 20
    known.set(key, isUsual)
    return isUsual
  }
}

/** Drops scale bars, underlinings and keys: what is too slight to be a building, and lies outside every one. */
function withoutOutliers(segments: readonly WallSegment[], network: Network): WallSegment[] {
  const parts = network
    .components(segments, continues)
    .map((members) => ({ members, outline: new Outline(members) }))
  const buildings = parts.filter(
    ({ members, outline }) =>
      outline.shortM >= SPAN_M.long ||
      (outline.shortM >= SPAN_M.short && measureEnclosure(members) > ENCLOSING),
  )
  if (buildings.length === 0) return [...segments]
  const around = new Outline(buildings.flatMap(({ members }) => members))
  return parts
    .filter(
      (part) => buildings.includes(part) || part.members.some((one) => around.holds(middleOf(one), 0.3)),
    )
    .flatMap(({ members }) => members)
}

/** Whether the walls with two faces are all of the building, and not only its outer wall or its core. */
function drawsWholeBuilding(solids: readonly WallSegment[], lines: readonly WallSegment[]): boolean {
  if (solids.length === 0) return false
  const outline = new Outline(solids)
  const lengthM = totalLength(solids)
  if (lengthM > 0.7 * totalLength(lines)) return true
  return lengthM > WITH_PARTITIONS * outline.perimeterM && outline.areaM2 > 0.25 * new Outline(lines).areaM2
}

/** The cross in a lift shaft and the bent line over a void run aslant, from a corner or from the open, as no wall does. */
function marksAVoid(line: WallSegment, network: Network): boolean {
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
    const walls = wallsAt(end, FITTING_M)
    return walls.length > 0 && walls.every((wall) => new Axis(wall).sine(walls[0]) < 0.5)
  }
  return !line.isCurved && isAslant && !endsOf(line).every(meetsOneWall)
}

/** A single line on a layer of walls is one too, unless it lies loose outside, or cuts a wall and ends in the open. */
function isPlausible(line: WallSegment, building: Outline, network: Network): boolean {
  const held = network.heldEnds(line, () => true)
  const belongs = held > 0 || endsOf(line).every((end) => building.holds(end, 0.5))
  return held === 2 || (belongs && !network.cutsThrough(line, isSolid))
}

/** Among solid walls, any other single line has to run from wall to wall, with room on both its sides. */
function isPartition(line: WallSegment, walls: ReadonlySet<WallSegment>, network: Network): boolean {
  const isOnWall = ({ on }: Landing): boolean => isSolid(on) && walls.has(on)
  const isTouching = (landing: Landing): boolean => isOnWall(landing) && landing.gapM === 0
  if (network.heldEnds(line, (landing) => isTouching(landing) && landing.isInLine) === 2) return true
  if (line.isCurved || lengthOf(line) < 2 * LONG_M || network.cutsThrough(line, isSolid)) return false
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

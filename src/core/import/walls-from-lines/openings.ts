/** Each door and window becomes one piece in the line of its wall. */
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from './axis'
import { MAX_SLIT_M, MAX_THICKNESS_M } from './centres'
import type { Door } from './doors'
import { Nearby } from './nearby'
import { endsOf, isSolid, lengthOf, middleOf, totalLength, type WallSegment } from './wall-segment'

/** The group of the windows that no layer names. */
export const WINDOWS_IN_GAPS = 'Windows in gaps'

const MAX_GAP_M = 7
/** Anything longer on a layer of doors is a sliding door or a partition, and is not standing open. */
const MAX_LEAF_M = 2
const MIN_OPENING_M = 0.3
/** How far outside its wall's faces a frame, a sill or a hinge may be drawn. */
const FRAME_M = 0.15
/** Sine of 10°. */
const PARALLEL_SINE = 0.17

export interface Symbols {
  readonly doors: readonly Door[]
  /** The other lines of doors and windows. */
  readonly lines: readonly WallSegment[]
  /** The centre lines of those. */
  readonly panes: readonly WallSegment[]
  /** Lines that nothing names. Two of them that just fill a gap in a wall are a window. */
  readonly otherLines: readonly WallSegment[]
  /** Whether a group's panes count even where they meet no wall, as glazing does and an open door does not. */
  readonly standsAlone: (group: string) => boolean
  readonly groupOf: (door: Door) => string
}

/** The walls, less any stretch that runs through an opening, and the openings. */
export function withOpenings(walls: readonly WallSegment[], symbols: Symbols): WallSegment[] {
  const nearWalls = new Nearby(walls)
  const tips = new Nearby(
    symbols.doors.flatMap((door) => door.tips.map((at) => ({ from: at, to: at, door }))),
  )
  const leaves = symbols.doors.map((door) => ({
    ...shutLeaf(door, nearWalls, tips),
    group: symbols.groupOf(door),
    thicknessM: 0,
  }))
  const [nearLeaves, nearLines] = [new Nearby(leaves), new Nearby(symbols.lines)]
  const nearOthers = new Nearby(symbols.otherLines.filter((line) => lengthOf(line) >= MIN_OPENING_M))
  const filled = gapsIn(walls, nearWalls).flatMap((gap) => {
    const group =
      fillerOf(gap, nearLeaves, 0.5) ??
      fillerOf(gap, nearLines, 0.6) ??
      (isGlazed(gap, nearOthers) ? WINDOWS_IN_GAPS : undefined)
    return group === undefined ? [] : [{ ...gap, group }]
  })
  const panes = symbols.panes.filter(
    (pane) =>
      (pane.isCurved || lengthOf(pane) >= MIN_OPENING_M) &&
      (symbols.standsAlone(pane.group) ||
        (isSolid(pane) && lengthOf(pane) > MAX_LEAF_M) ||
        endsOf(pane).every((end) => distanceTo(nearWalls, end) <= MAX_SLIT_M)),
  )
  const openings = onceEach([
    ...filled,
    ...[...leaves, ...panes].map((segment) => inWall(segment, nearWalls)),
  ])
  const nearOpenings = new Nearby(openings)
  const standing = walls.flatMap((wall) =>
    uncovered(wall, nearOpenings.toSegment(wall, 0.01), () => 0.01, 0.02),
  )
  return [...standing, ...openings]
}

function distanceTo(walls: Nearby<WallSegment>, point: Point): number {
  return walls
    .toPoint(point, 1)
    .reduce((least, wall) => Math.min(least, distanceToSegment(point, wall.from, wall.to)), 1)
}

/**
 * A door shuts towards the nearer wall, or against its other leaf. Where both are near, as in a corner, it shuts where its
 * leaf is not drawn.
 */
function shutLeaf(
  { hinge, tips, freeTips, radius }: Door,
  walls: Nearby<WallSegment>,
  otherTips: Nearby<Segment & { door: Door }>,
): Segment {
  const meetsMate = (tip: Point): boolean =>
    otherTips.toPoint(tip, FRAME_M).some(({ door }) => distance(door.hinge, hinge) > 1.9 * radius)
  const costM = (tip: Point): number =>
    meetsMate(tip) ? -1 : distanceTo(walls, tip) + (freeTips.includes(tip) ? 0 : MAX_SLIT_M)
  return { from: hinge, to: costM(tips[0]) <= costM(tips[1]) ? tips[0] : tips[1] }
}

/** From each end of a wall straight on to the next wall, shortest first. */
function gapsIn(walls: readonly WallSegment[], nearby: Nearby<WallSegment>): WallSegment[] {
  const gapAfter = (wall: WallSegment, from: Point, end: Point): WallSegment[] => {
    const axis = new Axis({ from, to: end })
    let reached = Infinity
    for (const other of nearby.toSegment({ from: end, to: axis.at(axis.length + MAX_GAP_M) }, MAX_SLIT_M)) {
      const halvesM = (wall.thicknessM + other.thicknessM) / 2 + 0.03
      const isParallel = axis.sine(other) < PARALLEL_SINE
      const [start, stop] = isParallel ? axis.span(other) : [axis.crossing(other), axis.crossing(other)]
      if (stop < axis.length + 0.01 || distanceToSegment(axis.at(start), other.from, other.to) > halvesM)
        continue
      reached = Math.min(reached, start)
    }
    const widthM = reached - axis.length
    return widthM >= MIN_OPENING_M && widthM <= MAX_GAP_M
      ? [{ ...wall, from: end, to: axis.at(reached) }]
      : []
  }
  return walls
    .flatMap((wall) => [...gapAfter(wall, wall.from, wall.to), ...gapAfter(wall, wall.to, wall.from)])
    .sort((a, b) => lengthOf(a) - lengthOf(b))
}

/** The group of the longest line in a gap, if lines run along a share of it. */
function fillerOf(gap: WallSegment, lines: Nearby<WallSegment>, share: number): string | undefined {
  const axis = new Axis(gap)
  const asideM = gap.thicknessM / 2 + FRAME_M
  const inside = lines
    .toSegment(gap, asideM)
    .filter((line) => axis.offset(line) <= asideM && axis.holds(middleOf(line), asideM, 0))
  const openM = uncovered(gap, inside, () => asideM, 0).reduce((sum, part) => sum + lengthOf(part), 0)
  if (openM > (1 - share) * axis.length) return undefined
  return inside.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a)).group
}

function isGlazed(gap: WallSegment, lines: Nearby<WallSegment>): boolean {
  const [axis, asideM] = [new Axis(gap), gap.thicknessM / 2 + FRAME_M]
  const inside = lines
    .toSegment(gap, asideM)
    .filter(
      (line) =>
        axis.sine(line) < PARALLEL_SINE && endsOf(line).every((end) => axis.holds(end, asideM, 2 * FRAME_M)),
    )
  const openM = totalLength(uncovered(gap, inside, () => asideM, 0))
  return totalLength(inside) > 1.6 * axis.length && openM < 0.2 * axis.length + gap.thicknessM
}

/** Moves an opening onto the centre line of a wall that is drawn right through it, or up to it. */
function inWall(opening: WallSegment, walls: Nearby<WallSegment>): WallSegment {
  const hosts = walls.toSegment(opening, MAX_THICKNESS_M).flatMap((wall) => {
    const axis = new Axis(wall)
    const isHost = axis.sine(opening) < PARALLEL_SINE && axis.offset(opening) <= wall.thicknessM / 2 + FRAME_M
    return isHost ? [{ wall, axis, apartM: distanceToSegment(middleOf(opening), wall.from, wall.to) }] : []
  })
  if (hosts.length === 0) return opening
  const { wall, axis } = hosts.reduce((a, b) => (b.apartM < a.apartM ? b : a))
  const [from, to] = axis.span(opening).map((along) => axis.at(along))
  return { ...opening, from, to, thicknessM: wall.thicknessM }
}

/** Each opening keeps only what those before it leave. */
function onceEach(openings: readonly WallSegment[]): WallSegment[] {
  const ranked = openings.map((segment, rank) => ({ ...segment, rank }))
  const nearby = new Nearby(ranked)
  const asideM = (other: WallSegment): number => other.thicknessM / 2 + 2 * FRAME_M
  return ranked.flatMap((opening) => {
    const earlier = nearby.toSegment(opening, MAX_THICKNESS_M).filter(({ rank }) => rank < opening.rank)
    return uncovered(opening, earlier, asideM, Math.min(MIN_OPENING_M, lengthOf(opening) / 2))
  })
}

/** The parts of a piece, longer than `minM`, that have none of the others running beside them. */
function uncovered(
  segment: WallSegment,
  others: readonly WallSegment[],
  asideM: (other: WallSegment) => number,
  minM: number,
): WallSegment[] {
  const axis = new Axis(segment)
  const covers = others
    .filter((other) => axis.sine(other) < PARALLEL_SINE && axis.offset(other) <= asideM(other))
    .map((other) => axis.span(other))
    .filter(([start, end]) => end > 0 && start < axis.length)
  if (covers.length === 0) return [segment]
  return axis.partsOutside(covers, minM).map((part) => ({ ...segment, ...part }))
}

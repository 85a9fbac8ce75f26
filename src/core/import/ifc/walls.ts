/** A floor's walls, doors, windows and columns, each as a line along its middle. */
import { distance, distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { centreLines } from '../walls-from-lines/centres'
import { findFaces } from '../walls-from-lines/faces'
import { joinCorners } from '../walls-from-lines/joints'
import { Nearby } from '../walls-from-lines/nearby'
import { endsOf, lengthOf, middleOf, type WallSegment } from '../walls-from-lines/wall-segment'
import { cutAt, fitSlab, type Slab, spanOf } from './bodies'
import { groupFor, isHeavy, type WallGroup } from './materials'
import type { Element } from './model'
import { floorUnder, HEADROOM_M, type Level } from './storeys'

/** A wall is cut at these heights above the floor: under the sills, and under the lintels. */
const CUTS_M = [0.3, 1.8]
/** A wall that is wider than it is thick by more than this bends. */
const BEND_M = 0.3
const MAX_THICKNESS_M = 1.5
/** How far a door or a window may lie from the face of its wall. */
const REVEAL_M = 0.2
/** A thinner column is a post, which stops no signal. */
const MIN_COLUMN_M = 0.2
const [MIN_PIECE_M, TOUCH_M] = [0.02, 0.03]
/** Sine of 5°. */
const PARALLEL_SINE = 0.087

export interface Piece extends WallSegment {
  readonly own: WallGroup
  /** Of a wall that ends below head height. */
  readonly heightM?: number
  /** Its doorways, which are cut out once its ends are joined. */
  readonly gaps?: readonly Segment[]
}

export function traceLevel(elements: readonly Element[], level: Level): Piece[] {
  const present = elements.filter((element) => {
    const z = floorUnder(level, element)
    return element.top > z + CUTS_M[0] && element.bottom < z + CUTS_M[1]
  })
  const having = (...kinds: Element['kind'][]): Element[] =>
    present.filter(({ kind }) => kinds.includes(kind))
  const walls = raiseKneeWalls(
    join(having('wall', 'panel').flatMap((wall) => traceWall(wall, floorUnder(level, wall)))),
  )
  const nearby = new Nearby(walls)
  const pieces = [
    ...having('door', 'window').flatMap((filler) => placeFiller(filler, nearby)),
    ...walls.flatMap(withoutGaps).sort((a, b) => rank(b) - rank(a)),
    ...having('column').flatMap((column) => placeColumn(column, nearby)),
  ]
  return join(withoutOverlaps(pieces.filter((piece) => lengthOf(piece) > MIN_PIECE_M)))
}

/** It keeps all else that a segment has. */
const join = (pieces: readonly Piece[]): Piece[] => joinCorners(pieces) as Piece[]

const rank = ({ heightM, own, thicknessM }: Piece): number =>
  (heightM ?? HEADROOM_M) * 100 + (isHeavy(own) ? 10 : 0) + thicknessM

const isStraight = ({ widthM, thicknessM }: Slab): boolean =>
  widthM - thicknessM < BEND_M && thicknessM < MAX_THICKNESS_M

function pieceOf(element: Element, { from, to, thicknessM, isCurved }: Omit<WallSegment, 'group'>): Piece {
  const own = groupFor(element, thicknessM)
  return { from, to, thicknessM, isCurved, own, group: own.name }
}

function traceWall(wall: Element, floorZ: number): Piece[] {
  const slab = fitSlab(wall)
  if (!slab) return []
  const cuts = CUTS_M.map((heightM) => cutAt(wall, floorZ + heightM))
  const heightM = wall.top - floorZ
  const low = heightM < HEADROOM_M && wall.kind === 'wall' && { heightM }
  if (isStraight(slab)) {
    // What neither cut meets is a doorway. A pane may lie between the two.
    const axis = new Axis(slab)
    const met = cuts.flat().map((side) => axis.span(side))
    return [{ ...pieceOf(wall, slab), ...low, gaps: met.length > 0 ? axis.partsOutside(met, BEND_M) : [] }]
  }
  const sides = cuts.find((cut) => cut.length > 0) ?? []
  const faces = findFaces(sides.map(({ from, to }) => ({ points: [from, to], isClosed: false, group: '' })))
  return centreLines(faces).map((line) => ({ ...pieceOf(wall, line), ...low }))
}

/** A low wall from one gable's end to another's carries the roof, which closes the room above it. */
function raiseKneeWalls(walls: readonly Piece[]): Piece[] {
  const tall = new Nearby(walls.filter(({ heightM }) => heightM === undefined))
  const meetsEnd = (end: Point): boolean =>
    tall.toPoint(end, TOUCH_M).some((other) => endsOf(other).some((point) => distance(point, end) < TOUCH_M))
  return walls.map((wall) =>
    wall.heightM && endsOf(wall).every(meetsEnd) ? { ...wall, heightM: undefined } : wall,
  )
}

function withoutGaps({ gaps = [], ...wall }: Piece): Piece[] {
  const axis = new Axis(wall)
  const spans = gaps.map((gap) => axis.overlap(gap)).filter(([start, end]) => start < end)
  return axis.partsOutside(spans, MIN_PIECE_M).map((part) => ({ ...wall, ...part }))
}

/** In the line of the wall that it is in. A hole may be deeper than it is wide, so its own shape cannot tell. */
function placeFiller(filler: Element, walls: Nearby<Piece>): Piece[] {
  const own = fitSlab(filler)
  if (!own) return []
  const host = filler.host && fitSlab(filler.host)
  const beside = (wall: Slab | Piece): Piece => {
    const axis = new Axis(wall)
    return pieceOf(filler, { ...axis.part(...spanOf(filler, axis)), thicknessM: wall.thicknessM })
  }
  const line = host && isStraight(host) ? beside(host) : own
  if (lengthOf(line) < MIN_PIECE_M) return []
  const [middle, way] = [middleOf(line), new Axis(line)]
  const isWayKnown = !host || isStraight(host)
  const wall = walls
    .toSegment(line, MAX_THICKNESS_M / 2)
    .filter((other) => !isWayKnown || way.sine(other) < PARALLEL_SINE)
    .filter((other) => Math.abs(new Axis(other).across(middle)) < other.thicknessM / 2 + REVEAL_M)
    .sort((a, b) => rank(b) - rank(a))
    .at(0)
  if (wall) return [beside(wall)]
  const isInRoof = filler.kind === 'window' && !host && own.widthM > 2 * REVEAL_M
  return isInRoof ? [] : [pieceOf(filler, line)]
}

/** One line across it, in line with a wall that runs into it. */
function placeColumn(column: Element, walls: Nearby<Piece>): Piece[] {
  const slab = fitSlab(column)
  if (!slab || lengthOf(slab) < MIN_COLUMN_M) return []
  const [middle, reachM] = [middleOf(slab), lengthOf(slab) / 2 + TOUCH_M]
  const wall = walls
    .toPoint(middle, reachM + MAX_THICKNESS_M / 2)
    .find(({ from, to, thicknessM }) => distanceToSegment(middle, from, to) < reachM + thicknessM / 2)
  const axis = new Axis(wall ?? slab)
  return [pieceOf(column, { ...axis.part(...spanOf(column, axis)), thicknessM: wall?.thicknessM ?? 0 })]
}

/**
 * Each piece gives way to those before it: a wall to its doors, to a wall in the same place, and, if it is light,
 * to the wall that it lines. Two heavy walls side by side both stay.
 */
function withoutOverlaps(pieces: readonly Piece[]): Piece[] {
  const ranked = pieces.map((piece, place) => ({ ...piece, place }))
  const nearby = new Nearby(ranked)
  return ranked.flatMap((piece) => {
    const axis = new Axis(piece)
    const covered = nearby.toSegment(piece, MAX_THICKNESS_M).flatMap((other) => {
      const [start, end] = axis.overlap(other)
      if (other.place >= piece.place || end <= start || axis.sine(other) > PARALLEL_SINE) return []
      const areLeaves = isHeavy(piece.own) && isHeavy(other.own) && piece.thicknessM > 2 * TOUCH_M
      const reachM = (piece.thicknessM + other.thicknessM) / 2 + (areLeaves ? -TOUCH_M : TOUCH_M)
      return Math.abs(axis.acrossAt(other, (start + end) / 2)) < reachM ? [[start, end] as const] : []
    })
    return axis.partsOutside(covered, MIN_PIECE_M).map((part) => ({ ...piece, ...part }))
  })
}

/** One way to read an image: the walls that some of its strokes make, and how much they look like a building. */
import { samePoint } from '../../geometry/point'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { withinBuildings } from './building'
import { type Candidate, findCandidates, type WallStyle } from './candidates'
import { unclaimedParts } from './claims'
import { frameAmong } from './frame'
import { joinCorners } from './join'
import { connectedWalls } from './network'
import { findOpenings } from './openings'
import type { Raster } from './raster'
import { roomsWithin, weighRooms } from './rooms'
import { fuseRuns, runsOf } from './runs'
import { straightenWalls } from './straighten'
import type { Strip } from './strip'
import type { Stroke } from './strokes'
import { type Thickness, thicknessSorter } from './thickness'

const MIN_DOUBTFUL_M = 2

/** A frame and doubtful lines are probably not walls. They are returned so that the user can overrule that. */
export type WallKind = Thickness | 'glazing' | 'doorway' | 'frame' | 'doubtful'

export interface DetectedWall extends Strip {
  readonly kind: WallKind
}

export interface Reading {
  readonly walls: readonly DetectedWall[]
  readonly style: WallStyle
  /** The weight of the rooms that the walls enclose, less where they could be any lines. */
  readonly evidence: number
  /** Lines of some colours were left out. */
  readonly hasOtherInks?: boolean
}

export function isTaken({ kind }: DetectedWall): boolean {
  return kind !== 'frame' && kind !== 'doubtful'
}

export function isBuilt({ kind }: DetectedWall): boolean {
  return kind === 'thin' || kind === 'medium' || kind === 'thick'
}

export function readStrokes(raster: Raster, strokes: readonly Stroke[]): Reading {
  const { style, candidates } = findCandidates(raster, strokes)
  const strips = straightenWalls(classify(raster, strokes, candidates), raster.pixelM)
  const joined = joinCorners(unbroken(strips)).filter(({ from, to }) => !samePoint(from, to))
  const inside = new Set(withinBuildings(joined.filter(isTaken), raster.names))
  const walls = joined.flatMap((wall) =>
    inside.has(wall) || !isTaken(wall)
      ? wall
      : lengthOf(wall) >= MIN_DOUBTFUL_M
        ? ofKind(wall, 'doubtful')
        : [],
  )
  // A grid, a table or dimension lines enclose spaces too.
  const trust = style === 'single-line' ? 0.25 : 1
  return { walls, style, evidence: trust * weighRooms(roomsWithin([...inside])) }
}

function classify(
  raster: Raster,
  strokes: readonly Strip[],
  candidates: readonly Candidate[],
): DetectedWall[] {
  const kept = connectedWalls(candidates)
  const frame = frameAmong(kept, strokes, raster)
  const drawn = kept.filter((strip) => !frame.has(strip))
  const isDrawn = new Set(drawn)
  const thicknessOf = thicknessSorter(drawn.filter(({ isLight }) => !isLight))
  return unclaimedParts([
    ...drawn.map((strip) => ofKind(strip, strip.isLight ? 'glazing' : thicknessOf(strip))),
    ...findOpenings(raster, drawn).map((gap) =>
      ofKind(gap, gap.kind === 'break' ? thicknessOf(gap) : gap.kind),
    ),
    ...candidates
      .filter((strip) => frame.has(strip) || (!isDrawn.has(strip) && lengthOf(strip) >= MIN_DOUBTFUL_M))
      .map((strip) => ofKind(strip, frame.has(strip) ? 'frame' : 'doubtful')),
  ])
}

function ofKind({ from, to, widthM }: Strip, kind: WallKind): DetectedWall {
  return { from, to, widthM, kind }
}

/** Walls of one kind that follow one another on one line become one. */
function unbroken(walls: readonly DetectedWall[]): DetectedWall[] {
  return runsOf(walls, {
    maxGapM: 0.19,
    slackM: () => 0.001,
    belongTogether: (a, b) => a.kind === b.kind,
  }).map(fuseRuns)
}

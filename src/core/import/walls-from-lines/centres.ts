/** Walls as they are drawn, with two faces, several layers or an outline, become one line each. */
import { Axis } from './axis'
import { Nearby } from './nearby'
import { LINING_M, MAX_PIER_M, pairFaces } from './pairing'
import { mergeCollinear, type Merging } from './runs'
import { endsOf, lengthOf, longestFirst, type WallSegment, totalLength } from './wall-segment'

export const MAX_THICKNESS_M = 0.65
/** Where nearly all walls have two faces, lines this far apart with no other partner are old masonry. */
export const MAX_MASONRY_M = 1.2
/** And where much of a building is such masonry, its thickest walls are up to this. */
const MAX_RAMPART_M = 2.2
/** Nobody walks through a gap narrower than this: it is where another wall meets. */
export const MAX_SLIT_M = 0.45
const MIN_PAIRED_SHARE = 0.5
const SLACK_M = 0.03

const isThick = ({ thicknessM }: WallSegment): boolean => thicknessM > 0
const isPier = (segment: WallSegment): boolean => lengthOf(segment) < MAX_PIER_M

const ALONG_A_WALL: Merging = {
  reachM: MAX_SLIT_M,
  asideM(longer, segment) {
    if (segment.isCurved || !isThick(longer)) return 0.01
    const isSquare = new Axis(longer).sine(segment) < 0.02
    const halfM = Math.max(longer.thicknessM, segment.thicknessM) / 2
    return isSquare && isPier(segment) ? Math.min(halfM + 0.01, MAX_SLIT_M) : SLACK_M
  },
  gapM: (segment) => (isThick(segment) ? MAX_SLIT_M : SLACK_M),
  areAlike: (a, b) =>
    a.group === b.group && (isPier(a) || isPier(b) || Math.abs(a.thicknessM - b.thicknessM) < SLACK_M),
}

/** Their ends are not joined yet. */
export function centreLines(faces: readonly WallSegment[]): WallSegment[] {
  const usual = pairUpTo(faces, MAX_THICKNESS_M)
  const massive = pairUpTo(usual, MAX_MASONRY_M)
  // In a drawing of single lines, corridors pair up too, but they are the lesser part of it.
  const isMasonry = totalLength(massive.filter(isThick)) > MIN_PAIRED_SHARE * totalLength(massive)
  const isOld =
    totalLength(massive.filter(({ thicknessM }) => thicknessM > MAX_THICKNESS_M)) > totalLength(massive) / 4
  const paired = isMasonry ? (isOld ? pairUpTo(massive, MAX_RAMPART_M) : massive) : usual
  return withoutInfill(mergeCollinear(paired, ALONG_A_WALL))
}

function pairUpTo(faces: readonly WallSegment[], maxThicknessM: number): WallSegment[] {
  return withoutCaps(pairFaces(faces, maxThicknessM), Math.max(maxThicknessM, MAX_MASONRY_M))
}

/** Drops the short lines that close a wall's end, wrap its corner, or back a junction. */
function withoutCaps(segments: readonly WallSegment[], maxThicknessM: number): WallSegment[] {
  const isLine = ({ thicknessM }: WallSegment): boolean => thicknessM < LINING_M
  const walls = new Nearby(segments.filter(isThick))
  const isCap = (line: WallSegment): boolean =>
    walls.toSegment(line, maxThicknessM / 2 + SLACK_M).some((wall) => {
      if (wall.thicknessM <= 2 * line.thicknessM) return false
      if (lengthOf(line) > Math.max(MAX_THICKNESS_M, wall.thicknessM) + SLACK_M) return false
      const axis = new Axis(wall)
      return endsOf(line).some((end) => axis.holds(end, wall.thicknessM / 2 + SLACK_M, wall.thicknessM))
    })
  return segments.filter(
    (segment) => !isLine(segment) || lengthOf(segment) > maxThicknessM + SLACK_M || !isCap(segment),
  )
}

/** Drops what lies inside a wall: hatching, insulation, and the second direction of a square column. */
function withoutInfill(segments: readonly WallSegment[]): WallSegment[] {
  const ranked = [
    ...longestFirst(segments.filter(isThick)),
    ...segments.filter((segment) => !isThick(segment)),
  ].map((segment, rank) => ({ from: segment.from, to: segment.to, segment, rank }))
  const walls = new Nearby(ranked.filter(({ segment }) => isThick(segment)))
  const isInside = (inner: WallSegment, wall: WallSegment): boolean => {
    const [axis, halfM] = [new Axis(wall), wall.thicknessM / 2 + SLACK_M]
    return endsOf(inner).every((end) => axis.holds(end, halfM, inner.isCurved ? 0 : halfM))
  }
  return ranked
    .filter(({ segment, rank }) =>
      walls
        .toPoint(segment.from, MAX_MASONRY_M)
        .every((wall) => wall.rank >= rank || !isInside(segment, wall.segment)),
    )
    .map(({ segment }) => segment)
}

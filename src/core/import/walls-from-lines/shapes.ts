/** Telling walls from other lines by their shape, where names do not. */
import type { Bounds } from '../../geometry/bounds'
import { InputError } from '../../util/errors'
import { centreLines } from './centres'
import { findFaces } from './faces'
import { isHeld, joinCorners } from './joints'
import { Nearby } from './nearby'
import { splitIntoSegments, type Stroke } from './stroke'
import { endsOf, extentOf, lengthOf, type WallSegment, totalLength } from './wall-segment'

const THICKNESS_M = { min: 0.05, max: 0.5 }
/** Furniture and stairs have parallel lines too, but seldom this long. */
const MIN_RUN_M = 2

export function likeliestWalls<Group extends { readonly strokes: readonly Stroke[] }>(
  groups: readonly Group[],
): { likeliest: Group[]; reason: string } {
  if (groups.length === 1) return { likeliest: [...groups], reason: 'want of any others' }
  const sheet = extentOf(groups.flatMap(({ strokes }) => strokes.flatMap(splitIntoSegments)))
  const measured = groups.map((group) => ({ group, ...measure(group.strokes, sheet) }))
  type Measured = (typeof measured)[number]
  const most = (score: (one: Measured) => number): number =>
    measured.reduce((best, one) => Math.max(best, score(one)), 0)
  const leading = (score: (one: Measured) => number, share: number): Group[] => {
    const least = share * most(score)
    return measured.filter((one) => score(one) > least).map(({ group }) => group)
  }
  const paired = ({ pairedM, lengthM }: Measured): number => (pairedM > 0.25 * lengthM ? pairedM : 0)
  const long = ({ longM }: Measured): number => longM
  if (most(paired) > 0.15 * most(long)) {
    return {
      likeliest: leading(paired, 0.15),
      reason: "long pairs of parallel lines a wall's thickness apart",
    }
  }
  return most(long) > 0
    ? { likeliest: leading(long, 0.5), reason: 'the most long, straight lines' }
    : { likeliest: leading(({ lengthM }) => lengthM, 0.5), reason: 'the greatest length of lines' }
}

function measure(
  strokes: readonly Stroke[],
  sheet: Bounds,
): { lengthM: number; longM: number; pairedM: number } {
  const lines = centresOrNone(strokes)
  const nearby = new Nearby(lines)
  // Grid lines and dimensions stop short of each other or run past, where walls end on walls.
  const long = lines.filter(
    (line) =>
      lengthOf(line) >= MIN_RUN_M &&
      !isFrame(line, sheet) &&
      endsOf(line).some((end) => isHeld(line, end, nearby)),
  )
  const paired = long.filter(
    ({ thicknessM }) => thicknessM >= THICKNESS_M.min && thicknessM <= THICKNESS_M.max,
  )
  return { lengthM: totalLength(lines), longM: totalLength(long), pairedM: totalLength(paired) }
}

/** Lines too dense to pair are not walls. */
function centresOrNone(strokes: readonly Stroke[]): WallSegment[] {
  try {
    return joinCorners(centreLines(findFaces(strokes)))
  } catch (error) {
    if (error instanceof InputError) return []
    throw error
  }
}

/** Whether a line runs along most of one edge of the sheet. */
function isFrame({ from, to }: WallSegment, { left, top, right, bottom }: Bounds): boolean {
  const [lows, highs] = [
    [left, top],
    [right, bottom],
  ]
  return [0, 1].some((along) => {
    const across = 1 - along
    const marginM = Math.min(from[across] - lows[across], highs[across] - from[across])
    return (
      Math.abs(to[along] - from[along]) > 0.8 * (highs[along] - lows[along]) &&
      marginM < 0.05 * (highs[across] - lows[across])
    )
  })
}

/** Judges how the image draws its walls, and picks the strokes and pairs of strokes that are drawn so. */
import { distanceToSegment } from '../../geometry/point'
import { endsOf, lengthOf, longestFirst } from '../walls-from-lines/wall-segment'
import { unclaimedParts } from './claims'
import { type Pair, pairEdges } from './pairs'
import { sortedByPen } from './pen'
import type { Raster } from './raster'
import { fuseRuns, runsOf } from './runs'
import { quantileByLength, type Strip } from './strip'
import type { Stroke } from './strokes'

/** A wall of one and a half bricks, with its plaster. */
const NARROW_M = 0.42
/** Among solid walls, two lines that are further apart are furniture. */
const MAX_GLAZING_M = 0.33
/** Words and furniture are seldom so long. */
const LONG_M = 2
/** Door leaves and the chords of their swings are shorter. */
const MIN_SINGLE_M = 1.1
const BORDER_PX = 4

/** A hollow wall's face is broken where another wall meets it. */
const MAX_JUNCTION_M = 0.4
/** Walls of one kind measure within this share of their usual thickness. */
const SAME_WIDTH = 0.15
/** Grids and dimension lines have less than this share of the ink of walls' outlines. */
const FAINTEST_OUTLINE = 0.4

export type WallStyle = 'solid' | 'outlined' | 'single-line' | 'pale'

export interface Candidate extends Strip {
  /** It is drawn more lightly than this image's walls, as windows are, and some furniture. */
  readonly isLight: boolean
  /** It is filled with the image's darkest ink. */
  readonly isBlack: boolean
  /** Most of this image's walls are thick, and it is as thick as they are, however short. */
  readonly isPier: boolean
}

type Inked = Stroke | Pair

export function findCandidates(
  raster: Raster,
  strokes: readonly Stroke[],
): { style: WallStyle; candidates: Candidate[] } {
  const { solids, lines, faces, solidInkM } = sortedByPen(strokes, raster.pixelM)
  const pairs = pairEdges(raster, faces)

  const long = unclaimedParts(byWorth<Inked>([...solids, ...pairs], NARROW_M)).filter(isLong)
  const outlines = long.filter((strip) => 'isFilled' in strip)
  const outlineInkM = quantileByLength(outlines, 0.5, ({ inkM }) => inkM)
  // A background grid is far fainter than a face of a wall, and has no say.
  const firm = lines.filter((line) => isLong(line) && line.inkM >= (FAINTEST_OUTLINE * outlineInkM) / 2)
  const style = styleOf(votesOf(long), votesOf(outlines), votesOf(firm))

  // Where most walls are thicker than usual, so may the short ones be.
  const usualM = quantileByLength(long, 0.5, ({ widthM }) => widthM)
  const narrowM = Math.max(NARROW_M, (1 + SAME_WIDTH) * usualM)
  const isHeavy = (pair: Pair): boolean =>
    style === 'outlined'
      ? isRoomy(pair, narrowM)
        ? pair.inkM >= 0.75 * outlineInkM && lengthOf(pair) >= 5 * pair.widthM
        : pair.inkM >= FAINTEST_OUTLINE * outlineInkM
      : pair.isFilled || (pair.widthM <= MAX_GLAZING_M && pair.inkM >= 1.3 * solidInkM)
  const heavy = byWorth<Inked>([...solids, ...pairs.filter(isHeavy)], narrowM)
  // A window may be as deep as the walls that it is set in.
  const glazingM = Math.max(
    MAX_GLAZING_M,
    quantileByLength(long, 0.75, ({ widthM }) => widthM),
  )
  const light = byWorth(
    pairs.filter((pair) => !isHeavy(pair) && pair.widthM <= glazingM),
    narrowM,
  )
  const singles =
    style === 'single-line' ? longestFirst(lines.filter((line) => lengthOf(line) >= MIN_SINGLE_M)) : []

  // Blurred words and pairs of letters are paler than the walls.
  const paleTone = style === 'solid' ? 0.8 * quantileByLength(heavy.filter(isLong), 0.2, toneOf) : 0
  const candidate = (strip: Inked, isLight: boolean): Candidate => {
    const { from, to, widthM } = strip
    const isPier = usualM > MAX_GLAZING_M && Math.abs(widthM - usualM) <= SAME_WIDTH * usualM
    return { from, to, widthM, isLight, isBlack: toneOf(strip) >= 0.9, isPier }
  }
  const ranked = [
    ...heavy.map((strip) => candidate(strip, !isLong(strip) && toneOf(strip) < paleTone)),
    ...cutByBorder(raster, lines, solids).map((strip) =>
      candidate({ ...strip, widthM: usualM, inkM: usualM }, false),
    ),
    ...light.map((strip) => candidate(strip, true)),
    ...singles.map((strip) => candidate(strip, false)),
  ]
  return {
    style,
    candidates: throughJunctions(
      unclaimedParts(ranked),
      raster.pixelM,
      Math.max(MAX_JUNCTION_M, (1 + SAME_WIDTH) * usualM),
    ),
  }
}

/** Where an image is cropped tightly, little is left of an outer wall but a line along the border, on which others end. */
function cutByBorder(
  { width, height, pixelM }: Raster,
  lines: readonly Stroke[],
  solids: readonly Stroke[],
): Stroke[] {
  const nearM = BORDER_PX * pixelM
  const isAlongBorder = ({ from, to }: Strip): boolean =>
    [width, height].some(
      (side, i) => Math.max(from[i], to[i]) < nearM || Math.min(from[i], to[i]) > side * pixelM - nearM,
    )
  const endsOn = (line: Strip, wall: Strip): boolean =>
    endsOf(wall).some((end) => distanceToSegment(end, line.from, line.to) < nearM + wall.widthM)
  return lines.filter(
    (line) =>
      isAlongBorder(line) &&
      toneOf(line) > 0.6 &&
      solids.some((wall) => lengthOf(wall) > MIN_SINGLE_M && endsOn(line, wall)),
  )
}

/** No strip counts for more than the side of a room, or a frame would outvote a small house. */
function votesOf(strips: readonly Strip[]): number {
  return strips.reduce((sum, strip) => sum + Math.min(lengthOf(strip), 2 * LONG_M), 0)
}

function styleOf(wallsM: number, outlinedM: number, linesM: number): WallStyle {
  if (wallsM < linesM / 8) return 'single-line'
  return outlinedM > wallsM / 2 ? 'outlined' : 'solid'
}

function isLong(strip: Strip): boolean {
  return lengthOf(strip) >= LONG_M
}

/** Two lines with so much bare paper between them may be a shelf, a bench, or a wall and a line beside it. */
function isRoomy(strip: Inked, narrowM: number): boolean {
  return 'isFilled' in strip && !strip.isFilled && strip.widthM > narrowM
}

function toneOf({ inkM, widthM }: Inked): number {
  return inkM / widthM
}

/** Of two that compete for a place, the wall is the longer and the more heavily drawn. */
function byWorth<T extends Inked>(strips: readonly T[], narrowM: number): T[] {
  const worth = (strip: T): number => (lengthOf(strip) * strip.inkM) / (isRoomy(strip, narrowM) ? 3 : 1)
  return strips.toSorted((a, b) => worth(b) - worth(a))
}

function throughJunctions(candidates: readonly Candidate[], pixelM: number, maxGapM: number): Candidate[] {
  return runsOf(candidates, {
    maxGapM,
    slackM: ({ widthM }) => Math.max(pixelM, widthM / 4),
    belongTogether: (a, b, gap) =>
      a.isLight === b.isLight &&
      Math.abs(a.widthM - b.widthM) <= pixelM + 0.2 * a.widthM &&
      (!gap || lengthOf(gap) <= lengthOf(a) / 3),
  }).map(fuseRuns)
}

/** The scale of an image, from the figures that were read in it and the sizes of its doors and walls. */
import type { Point } from '../../geometry/point'
import { formatLength } from '../../project/length'
import type { Pixels } from '../../util/pixels'
import type { ImportOptions } from '../importer'
import type { Label } from '../page/vector-page'
import { scaleLabels } from '../rooms/index'
import { detectWalls } from '../walls-from-pixels/detect'
import { traceLines } from '../walls-from-pixels/lines'
import { isTaken } from '../walls-from-pixels/reading'
import { roomsWithin } from '../walls-from-pixels/rooms'
import { DOORWAY_M, guessScale, PARTITION_M, ROOM_M, type ScaleGuess } from '../walls-from-pixels/scale'
import { quantileByLength } from '../walls-from-pixels/strip'
import { type Enclosures, homeRoomSize } from './enclosures'
import type { UsualSize } from './evidence'
import { type Drawn, judgeScale, type Scale } from './judge'
import { isWriting } from './lines'
import { reportScale, type SettledScale } from './outcome'
import { letterSize } from './sizes'

/** What a guess takes to be the usual size, and by what factor it is often out. */
const GUESSES: Record<ScaleGuess['from'], Omit<UsualSize, 'size'>> = {
  doors: { usualM: DOORWAY_M, spread: 1.15, says: (length) => `doors ${length} wide` },
  doorways: { usualM: DOORWAY_M, spread: 1.4, says: (length) => `doorways ${length} wide` },
  walls: { usualM: PARTITION_M, spread: 2, says: (length) => `partitions ${length} thick` },
  rooms: { usualM: ROOM_M, spread: 2, says: (length) => `rooms ${length} wide` },
}
/** With nothing to go by. */
const USUAL_WIDTH_M = 30

/** An image as evidence, in its pixels. */
export function surveyImage(
  pixels: Pixels,
  labels: readonly Label[],
  onProgress?: (done: number) => void,
): Drawn {
  const letters = letterSize(labels)
  const guess = guessScale(pixels, letters?.size, onProgress)
  const usual = guess && {
    ...GUESSES[guess.from],
    size: GUESSES[guess.from].usualM / guess.metresPerPixel,
    isUnsure: true,
  }
  const enclosures = guess && letters ? enclosuresIn(pixels, labels, guess.metresPerPixel) : undefined
  const hasFigures = labels.some(({ text }) => /\d/.test(text))
  return {
    labels,
    strokes: letters && hasFigures ? traceLines(pixels, letters.size) : [],
    sizes: [usual, enclosures ? homeRoomSize(labels.filter(isWriting), enclosures) : null, letters].filter(
      (size) => size !== null,
    ),
    enclosures,
  }
}

function enclosuresIn(pixels: Pixels, labels: readonly Label[], metresPerPixel: number): Enclosures {
  const walls = detectWalls(pixels, metresPerPixel, { labels }).walls.filter(isTaken)
  const thickness = quantileByLength(walls, 0.5, ({ widthM }) => widthM)
  return scaleEnclosures({ rooms: roomsWithin(walls), thickness }, 1 / metresPerPixel)
}

const scalePoints = (points: readonly Point[], factor: number): Point[] =>
  points.map(([x, y]) => [factor * x, factor * y])

function scaleEnclosures({ rooms, thickness }: Enclosures, factor: number): Enclosures {
  return { rooms: rooms.map((room) => scalePoints(room, factor)), thickness: factor * thickness }
}

/** In a unit of which a pixel is `factor`. */
export function scaleSurvey({ labels, strokes, sizes, enclosures }: Drawn, factor: number): Drawn {
  return {
    labels: scaleLabels(labels, factor),
    strokes: strokes.map((stroke) => ({
      ...stroke,
      points: scalePoints(stroke.points, factor),
    })),
    sizes: sizes?.map((usual) => ({ ...usual, size: factor * usual.size })),
    enclosures: enclosures && scaleEnclosures(enclosures, factor),
  }
}

export function imageScale(
  survey: Drawn,
  widthPx: number,
  options: ImportOptions,
): SettledScale<{ metresPerPixel: number }> {
  const judgement = judgeScale(survey, [{ metresPerUnit: USUAL_WIDTH_M / widthPx, odds: 1e-9 }], 1)
  const nameOf = ({ metresPerUnit }: Scale<unknown>): string =>
    `a width of ${formatLength(metresPerUnit * widthPx, 'm', 1)}`
  const settingOf = ({ metresPerUnit }: Scale<unknown>): { metresPerPixel: number } => ({
    metresPerPixel: Number(metresPerUnit.toPrecision(4)),
  })
  return reportScale(judgement, `Gave the image ${nameOf(judgement)}.`, { settingOf, nameOf }, options)
}

/** The scale of an image, from the figures that were read in it and the sizes of its doors and walls. */
import type { Point } from '../../geometry/point'
import { formatLength } from '../../project/length'
import type { Pixels } from '../../util/pixels'
import type { ImportOptions } from '../importer'
import type { Label } from '../page/vector-page'
import { scaleLabels } from '../rooms/index'
import { traceLines } from '../walls-from-pixels/lines'
import { DOORWAY_M, guessScale, PARTITION_M, type ScaleGuess } from '../walls-from-pixels/scale'
import type { UsualSize } from './evidence'
import { type Drawn, judgeScale, type Scale } from './judge'
import { reportScale, type SettledScale } from './outcome'
import { letterSize } from './sizes'

/** What a guess takes to be the usual size, and by what factor it is often out. */
const GUESSES: Record<ScaleGuess['from'], Omit<UsualSize, 'size'>> = {
  doors: { usualM: DOORWAY_M, spread: 1.15, says: (length) => `doors ${length} wide` },
  doorways: { usualM: DOORWAY_M, spread: 1.4, says: (length) => `doorways ${length} wide` },
  walls: { usualM: PARTITION_M, spread: 1.7, says: (length) => `partitions ${length} thick` },
}
/** With nothing to go by. */
const USUAL_WIDTH_M = 30

/** An image as evidence, in its pixels. */
export function surveyImage(
  pixels: Pixels,
  labels: readonly Label[],
  onProgress?: (done: number) => void,
): Drawn {
  const guess = guessScale(pixels, onProgress)
  const usual = guess && { ...GUESSES[guess.from], size: GUESSES[guess.from].usualM / guess.metresPerPixel }
  const letters = letterSize(labels)
  const hasFigures = labels.some(({ text }) => /\d/.test(text))
  return {
    labels,
    strokes: letters && hasFigures ? traceLines(pixels, letters.size) : [],
    sizes: [usual, letters].filter((size) => size !== null),
  }
}

/** In a unit of which a pixel is `factor`. */
export function scaleSurvey({ labels, strokes, sizes }: Drawn, factor: number): Drawn {
  return {
    labels: scaleLabels(labels, factor),
    strokes: strokes.map((stroke) => ({
      ...stroke,
      points: stroke.points.map(([x, y]): Point => [factor * x, factor * y]),
    })),
    sizes: sizes?.map((usual) => ({ ...usual, size: factor * usual.size })),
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

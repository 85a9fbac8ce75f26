/** How large a drawing's unit is, going by the sizes that buildings, walls and doors have. */
import { formatLength } from '../../project/length'
import { listOf } from '../../util/text'
import { cluesIn } from './clues'
import type { Stroke } from './stroke'

export interface ScaleGuess {
  readonly metresPerUnit: number
  /** Such as "the drawing 20 m across, walls 0.15 m thick and doors 0.81 m wide". It follows "makes". */
  readonly reason: string
  /** Another of the scales that the sizes alone fit about as well. */
  readonly rival?: number
  /** The sizes fit some scale that was not offered far better. */
  readonly isOdd: boolean
}

export interface Expectations {
  /** The scales to choose from, in metres per unit. */
  readonly among?: readonly number[]
  /** What the file says. */
  readonly declared?: number
  /** How likely each scale is before the drawing is looked at, in any proportion. */
  readonly odds?: (metresPerUnit: number) => number
}

/** A declared scale stands unless another is this many times as likely. */
const TRUST = 6
/** Differences in surprise: one that settles nothing, and one that is a misfit. */
const [SLIGHT, MARKED] = [1, 1.5]

/**
 * The likeliest of some scales, or of all if none are given: those are good to about 10% with door swings, and
 * only to a factor of two without. Null if there are no lines to measure.
 */
export function guessScale(
  strokes: readonly Stroke[],
  { among, declared, odds = () => 1 }: Expectations = {},
): ScaleGuess | null {
  const clues = cluesIn(strokes).filter(({ size }) => size > 0 && Number.isFinite(size))
  if (clues.length === 0) return null
  // Student's t with 4 degrees of freedom, on a logarithmic scale, so that one odd clue can be outvoted.
  const misfit = (scale: number): number =>
    clues.reduce(
      (sum, { size, usualM, spread }) =>
        sum + 2.5 * Math.log1p((Math.log((size * scale) / usualM) / Math.log(spread)) ** 2 / 4),
      0,
    )
  const surprise = (scale: number): number =>
    misfit(scale) - Math.log(odds(scale) * (scale === declared ? TRUST : 1))
  const free = clues.map(({ size, usualM }) => usualM / size)
  const scales = among ?? free
  const metresPerUnit = [...scales, ...(declared ? [declared] : [])].reduce((a, b) =>
    surprise(b) < surprise(a) ? b : a,
  )
  const sizes = clues.map(({ size, says }) => {
    const metres = size * metresPerUnit
    return says(formatLength(metres, 'm', metres < 2 ? 2 : 0))
  })
  const own = misfit(metresPerUnit)
  const rival = among
    ?.filter((scale) => scale !== metresPerUnit && misfit(scale) < own + SLIGHT)
    .sort((a, b) => surprise(a) - surprise(b))
    .at(0)
  return {
    metresPerUnit,
    reason: listOf(sizes),
    rival,
    isOdd: free.some((scale) => misfit(scale) < own - MARKED),
  }
}

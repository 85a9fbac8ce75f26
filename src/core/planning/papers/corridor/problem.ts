import { InputError } from '../../../util/errors'
import { countOf, formatNumber } from '../../../util/text'
import { checkSettings, type CorridorSettings } from './settings'

/** Forgives the rounding in a sum of lengths. */
export const SLACK_M = 1e-9

export const MAX_APS = 1000

export interface CorridorProblem {
  readonly lengthM: number
  /** The uniform methods place this many; the others, as many of them as help. */
  readonly aps: number
  readonly settings: CorridorSettings
  /** Lets `exact` count an access point with no channel as coverage, as the paper's methods always do. */
  readonly allowSilent?: boolean
}

export interface CorridorAp {
  /** From the start of the line. */
  readonly atM: number
  /** Ascending. An access point with none is silent. */
  readonly channels: number[]
}

/** The same problem with its channels ascending, once each. Throws if no method could solve it. */
export function checkedProblem(problem: CorridorProblem): CorridorProblem {
  const { lengthM, aps, settings } = problem
  checkSettings(settings)
  if (!(Number.isFinite(lengthM) && lengthM > 0)) throw new InputError('The line must be longer than 0 m.')
  if (!(Number.isInteger(aps) && aps >= 1 && aps <= MAX_APS)) {
    throw new InputError(`Use a whole number of access points, from 1 to ${formatNumber(MAX_APS)}.`)
  }
  const fewest = fewestToCover(lengthM, settings)
  if (aps < fewest) {
    throw new InputError(
      `With a range of ${formatMetres(settings.rangeM)}, ${countOf(aps, 'access point')} can cover ` +
        `${formatMetres(2 * settings.rangeM * aps)} of the line’s ${formatMetres(lengthM)}. ` +
        (fewest <= MAX_APS ? `Use at least ${formatNumber(fewest)}.` : 'Plan the line in parts.'),
    )
  }
  const channels = [...new Set(settings.channels)].sort((a, b) => a - b)
  return { ...problem, settings: { ...settings, channels } }
}

/** The least n with 2Rn ≥ L (constraint 6). */
export function fewestToCover(lengthM: number, { rangeM }: CorridorSettings): number {
  return Math.max(1, Math.ceil((lengthM - SLACK_M) / (2 * rangeM)))
}

export function formatMetres(metres: number): string {
  return `${formatNumber(metres, 2)} m`
}

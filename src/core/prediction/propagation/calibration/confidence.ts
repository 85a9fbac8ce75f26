/** How sure a predicted level is. Its error is taken to be normal in dB, and the same everywhere. */
import type { Project } from '../../../project/schema/index'
import { formatNumber } from '../../../util/text'
import { calibrationOf } from './correction'

/** Shadow fading in an office without line of sight is 8.03 dB: 3GPP TR 38.901, table 7.4.1-1. */
export const DEFAULT_SIGMA_DB = 8
/** Levels are measured in whole decibels, so no survey vouches for less. */
const LEAST_SIGMA_DB = 1

export interface Uncertainty {
  /** The standard deviation of a predicted level. */
  readonly sigmaDb: number
  readonly isMeasured: boolean
  /** Where the figure comes from, as a sentence. */
  readonly source: string
}

/**
 * A calibration's figure is that of its physical model, since that is all that a new access point, or a place far
 * from the survey, gets. A band that was not surveyed keeps the figure from falling under the default.
 */
export function uncertaintyOf(project: Project): Uncertainty {
  const calibration = calibrationOf(project)
  if (calibration) {
    const sigmaDb = Math.max(LEAST_SIGMA_DB, calibration.errors.model.rmsDb)
    const hasAllBands = project.network.bands.every((band) =>
      calibration.bands.some((fit) => fit.band === band),
    )
    if (hasAllBands || sigmaDb > DEFAULT_SIGMA_DB) {
      const source = `Levels are uncertain by ${formatNumber(sigmaDb, 1)} dB, the calibrated model's error by cross-validation.`
      return { sigmaDb, isMeasured: true, source }
    }
  }
  const source =
    `Until every band is calibrated, levels are taken to be uncertain by ${DEFAULT_SIGMA_DB} dB, ` +
    'the shadow fading of an office in 3GPP TR 38.901.'
  return { sigmaDb: DEFAULT_SIGMA_DB, isMeasured: false, source }
}

/** How far a prediction must clear a requirement, for the real level to meet it with this chance. */
export function marginDb(project: Project, confidence: number | undefined): number {
  return confidence === undefined ? 0 : uncertaintyOf(project).sigmaDb * normalQuantile(confidence)
}

/** The chance, from 0 to 1, that the real level is at least the required one. */
export function probabilityOfMeeting(predictedDbm: number, requiredDbm: number, sigmaDb: number): number {
  return normalShare((predictedDbm - requiredDbm) / sigmaDb)
}

/** Beyond this many standard deviations lies a share of 10⁻⁹. */
const TAIL = 6

/** The standard normal distribution function, by its series: Abramowitz and Stegun, 26.2.11. */
function normalShare(z: number): number {
  if (Math.abs(z) > TAIL) return z > 0 ? 1 : 0
  let sum = z
  for (let term = z, odd = 3; Math.abs(term) > 1e-12 * Math.abs(sum); odd += 2) {
    term *= (z * z) / odd
    sum += term
  }
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI)
}

/** By bisection, for a share of a half or more. */
function normalQuantile(share: number): number {
  let z = 0
  for (let step = TAIL / 2; step > 1e-9; step /= 2) if (normalShare(z + step) <= share) z += step
  return z
}

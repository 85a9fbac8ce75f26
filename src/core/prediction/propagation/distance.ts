import type { Band, Project, Propagation } from '../../project/schema/index'
import { calibrationOf } from './calibration/correction'

const BAND_MHZ: Record<Band, number> = { '2.4': 2437, '5': 5500, '6': 6500 }
const LIGHT_M_PER_S = 299_792_458
const TWO_RAY_HEIGHT_M = 1.5

/** Loss over open space in dB. Under 1 m counts as 1 m. */
export type DistanceLoss = (metres: number) => number

/** A model as it holds on one band. A calibration's offset raises every level, and so lowers every loss. */
export type BandPropagation = Propagation & {
  readonly fittedOffsetDb?: number
  readonly fittedDiffuseDb?: number
}

export function propagationOn(project: Project, band: Band): BandPropagation {
  const fit = calibrationOf(project)?.bands.find((one) => one.band === band)
  if (!fit) return project.propagation
  const { exponent, offsetDb, diffuseDb } = fit
  return {
    ...project.propagation,
    ...(exponent !== undefined && { exponent }),
    fittedOffsetDb: offsetDb,
    fittedDiffuseDb: diffuseDb,
  }
}

export function distanceLoss(propagation: BandPropagation, band: Band): DistanceLoss {
  const offsetDb = propagation.fittedOffsetDb ?? 0
  const firstMetreDb = 20 * Math.log10((4 * Math.PI * BAND_MHZ[band] * 1e6) / LIGHT_M_PER_S) - offsetDb
  if (propagation.model !== 'two-ray') {
    return (metres) => firstMetreDb + 10 * propagation.exponent * Math.log10(Math.max(metres, 1))
  }
  return (metres) => {
    const d = Math.max(metres, 1)
    return Math.max(firstMetreDb + 20 * Math.log10(d), 40 * Math.log10(d / TWO_RAY_HEIGHT_M) - offsetDb)
  }
}

/** The most that the loss over open space rises when the distance grows by a factor of e. */
export function steepestRiseDb(propagation: Propagation): number {
  return (propagation.model === 'two-ray' ? 40 : 10 * propagation.exponent) / Math.LN10
}

/** The metres of open space that lose as much as a path does: the inverse of `distanceLoss`. */
export function openDistance(propagation: BandPropagation, band: Band): (lossDb: number) => number {
  const lossAt = distanceLoss(propagation, band)
  // Against log distance, every model is the higher of two straight lines: its first decade's, and a far one's.
  const [near, far] = [1, 100_000].map((fromM) => {
    const fromDb = lossAt(fromM)
    const decadeDb = lossAt(10 * fromM) - fromDb
    return (lossDb: number) => fromM * 10 ** ((lossDb - fromDb) / decadeDb)
  })
  return (lossDb) => Math.min(near(lossDb), far(lossDb))
}

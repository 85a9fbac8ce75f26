/** Node orthogonality (Cui, Li and Cheng, section II-B): interference falls with separation and with distance. */
import { REACH_DBM } from '../../../prediction/site/trace'
import type { Channel } from '../../../project/schema/index'
import { countOf } from '../../../util/text'
import { centreMhz } from '../../../wifi/channels'
import type { PlanningProblem, Setting } from '../../planner'

const STEP_MHZ = 5
const NARROWEST_MHZ = 20

/** The paper prints none. These are Zhao et al.'s ranges for 0 to 5 channels apart, over the first. */
const COEFFICIENTS = [1, 0.933, 0.767, 0.567, 0.233, 0]

/** The default is the noise in 20 MHz. */
export const THRESHOLD: Setting = {
  id: 'threshold',
  name: 'Weakest signal that interferes',
  unit: 'dBm',
  default: -94,
  min: REACH_DBM,
  max: -40,
}

export const RANGE_SETTINGS: readonly Setting[] = COEFFICIENTS.map((coefficient, apart) => ({
  id: `range${apart}`,
  name: `Relative range, ${apart === 0 ? 'same channel' : `${countOf(apart, 'channel')} apart`}`,
  default: coefficient,
  min: 0,
  max: 1,
}))

export interface Ranges {
  /** A radio's range ends where its signal falls to this. */
  readonly thresholdDbm: number
  /** By separation, the share of that range within which it interferes. Past the last, none. */
  readonly coefficients: readonly number[]
}

export const DEFAULT_RANGES: Ranges = { thresholdDbm: THRESHOLD.default, coefficients: COEFFICIENTS }

export function rangesOf(settings: PlanningProblem['settings']): Ranges {
  return { thresholdDbm: settings[THRESHOLD.id], coefficients: RANGE_SETTINGS.map(({ id }) => settings[id]) }
}

/** Steps of 5 MHz between the nearest 20 MHz parts of two channels: on 2.4 GHz, the paper's separation. */
export function separation(a: Channel, b: Channel): number {
  const bondedMhz = (a.widthMhz + b.widthMhz) / 2 - NARROWEST_MHZ
  return Math.max(0, Math.round((Math.abs(centreMhz(a) - centreMhz(b)) - bondedMhz) / STEP_MHZ))
}

/** Eq. 3, with both lengths in one unit. Two radios are orthogonal where it is 0. */
export function interferenceFactor(distance: number, range: number): number {
  return distance < range ? 1 - distance / range : 0
}

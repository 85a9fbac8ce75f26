/** The figures of a set of requirements as a form: their fields, and the groups in which they come and go. */
import { patched } from '#core/project/edits'
import { type Figures, RANGES, type Requirements } from '#core/project/schema/index'
import { CRITERIA, coChannelDbmOf, nthApOf } from '#core/prediction/capacity/criteria'
import { isProfileId, PROFILES } from '#core/wifi/profiles/index'

export interface FigureField {
  readonly label: string
  /** `%` marks a share, which is stored from 0 to 1. */
  readonly unit?: string
  readonly range: { readonly min: number; readonly max: number }
  readonly whole?: boolean
  /** It is asked for on its own, and starts at this value when it is added. */
  readonly usual?: number
  /** It only qualifies these figures, and is shown with them. */
  readonly qualifies?: readonly (keyof Figures)[]
  /** What holds while it is empty. */
  readonly fallback?: (figures: Figures) => number
}

const level = (label: string): FigureField => ({ label, unit: 'dBm', range: RANGES.levelDbm })
const share = (label: string): FigureField => ({ label, unit: '%', range: RANGES.share })

/** In the order shown: `coverage` follows the figures that it is the share for. */
export const FIGURE_FIELDS: Readonly<Record<keyof Figures, FigureField>> = {
  minRssiDbm: level(CRITERIA.signal.name),
  minUplinkDbm: { ...level('Signal at the AP'), usual: -70 },
  minSnrDb: { label: CRITERIA.snr.name, unit: 'dB', range: RANGES.snrDb, usual: 25 },
  minRateMbps: { label: CRITERIA.rate.name, unit: 'Mbit/s', range: RANGES.mbps, usual: 24 },
  minMbps: { label: CRITERIA.throughput.name, unit: 'Mbit/s', range: RANGES.mbps, usual: 3 },
  coverage: share('Met for at least'),
  minSecondRssiDbm: { ...level(CRITERIA.secondSignal.name), usual: -75 },
  minNthRssiDbm: { ...level('Signal of several APs'), usual: -75 },
  nthAp: {
    label: 'How many APs',
    range: RANGES.apCount,
    whole: true,
    qualifies: ['minNthRssiDbm'],
    fallback: nthApOf,
  },
  furtherCoverage: {
    ...share('Share that hears them'),
    qualifies: ['minSecondRssiDbm', 'minNthRssiDbm'],
    fallback: ({ coverage }) => coverage,
  },
  maxCoChannelAps: { label: 'Other APs on the channel', range: RANGES.coChannelAps, whole: true, usual: 1 },
  coChannelDbm: { ...level('Counted above'), qualifies: ['maxCoChannelAps'], fallback: coChannelDbmOf },
  coChannelCoverage: {
    ...share('Share within that'),
    qualifies: ['maxCoChannelAps'],
    fallback: ({ coverage }) => coverage,
  },
  maxClientsPerRadio: { label: CRITERIA.clientsPerRadio.name, range: RANGES.clientsPerRadio, usual: 30 },
}

export const FIGURE_IDS = Object.keys(FIGURE_FIELDS) as readonly (keyof Figures)[]

const EDITED = 'edited '

/**
 * A name promises its figures. The core tells an edited built-in profile by comparing; of any other it knows only
 * the name, so that is changed here.
 */
export function editRequirements<Own extends Partial<Requirements>>(own: Own, changes: Partial<Own>): Own {
  const { profile } = own
  const keepsName = !profile || isProfileId(profile) || profile.startsWith(EDITED)
  return patched(own, keepsName ? changes : { ...changes, profile: `${EDITED}${profile}` })
}

/** The name of the profile that some requirements began as. */
export const uneditedName = (name: string): string =>
  name.startsWith(EDITED) ? name.slice(EDITED.length) : name

/** Why a profile of the user's own cannot have a name, if it cannot. */
export function nameProblem(name: string): string | undefined {
  const lower = name.toLowerCase()
  if (Object.values(PROFILES).some((builtIn) => builtIn.name.toLowerCase() === lower))
    return 'A built-in profile has that name. Choose another.'
  return lower.startsWith(EDITED)
    ? 'That is how a changed profile is marked. Choose another name.'
    : undefined
}

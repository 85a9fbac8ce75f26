/** Whether a plan's service is what was asked for. */
import type { Point } from '../../geometry/point'
import type { Requirements } from '../../project/schema/index'
import { formatDbm, formatMbps, formatNumber, formatShare } from '../../util/text'
import { noiseDbm } from '../../wifi/rates'
import type { RoomCoverage } from '../as-built/coverage'
import type { Scope, Site } from '../site/site'
import { type Association, UNSERVED } from './association'

export const CRITERIA = {
  signal: {
    field: 'minRssiDbm',
    name: 'Signal',
    format: formatDbm,
    remedy: 'That takes an access point nearer, or behind fewer walls.',
  },
  secondSignal: {
    field: 'minSecondRssiDbm',
    name: 'Second-best signal',
    format: formatDbm,
    remedy: 'That takes a second access point within reach.',
  },
  snr: {
    field: 'minSnrDb',
    name: 'SNR',
    format: (db: number): string => `${formatNumber(db, 1)} dB`,
    remedy: 'That takes an access point nearer, or narrower channels.',
  },
  throughput: {
    field: 'minMbps',
    name: 'Throughput per client',
    format: formatMbps,
    remedy: 'That takes more access points, or more channels.',
  },
} as const satisfies Record<
  string,
  { field: keyof Requirements; name: string; format: (value: number) => string; remedy: string }
>

export type Criterion = keyof typeof CRITERIA
export const CRITERION_IDS = Object.keys(CRITERIA) as readonly Criterion[]

/** What each client must have, if anything. As built, the signal is judged over the floor instead. */
export function thresholdOf(requirements: Requirements, criterion: Criterion): number | undefined {
  return criterion === 'signal' && requirements.asBuilt ? undefined : requirements[CRITERIA[criterion].field]
}

/** Per criterion, each group's value. */
export type Readings = Record<Criterion, Float64Array>

/** One requirement in one scope, and how the plan fares against it. */
export interface Check {
  readonly area: Scope['area']
  readonly isEmptyRooms?: boolean
  /** Present if the shares are of floor as built. A room is dark under `darkShare`, and then the check is not met. */
  readonly asBuilt?: { readonly darkShare: number; readonly darkRooms: readonly RoomCoverage[] }
  readonly criterion: Criterion
  /** What the prediction must reach, with any margin. */
  readonly threshold: number
  /** The confidence that is asked for, and how much of the threshold is the margin for it. */
  readonly margin?: Scope['margin']
  readonly requiredShare: number
  readonly share: number
  /** Clients under the threshold, or in empty rooms and as built the weight of the floor that is. */
  readonly failing: number
  readonly met: boolean
  /** Where the reading is lowest. It is null there if nothing is within reach, and as built. */
  readonly worst: { readonly floorId: string; readonly at: Point; readonly value: number | null }
}

/** Sums of fractional counts may fall a rounding error short of a share that they reach. */
export const SHARE_TOLERANCE = 1e-9

/** The two signals are those of the two strongest access points, each on its best band for the client. */
export function takeReadings(
  site: Site,
  { transmitters, serving, rssiDbm }: Association,
  mbps: Float64Array,
): Readings {
  const { size } = site.demand
  const signal = new Float64Array(size).fill(-Infinity)
  const secondSignal = new Float64Array(size).fill(-Infinity)
  const strongestSpot = new Int32Array(size).fill(-1)
  for (const { spot, radio, isNeighbour } of transmitters) {
    if (isNeighbour) continue
    const { start, target, lossDb } = site.links(radio.band).toDemand
    for (let link = start[spot]; link < start[spot + 1]; link++) {
      const group = target[link]
      const rssiDbm = radio.txPowerDbm - lossDb[link]
      if (spot !== strongestSpot[group]) {
        secondSignal[group] = Math.max(secondSignal[group], Math.min(signal[group], rssiDbm))
      }
      if (rssiDbm > signal[group]) {
        signal[group] = rssiDbm
        strongestSpot[group] = spot
      }
    }
  }
  const snr = rssiDbm.map((servingDbm, group) =>
    serving[group] === UNSERVED
      ? -Infinity
      : servingDbm - noiseDbm(transmitters[serving[group]].radio.widthMhz),
  )
  return { signal, secondSignal, snr, throughput: mbps }
}

/** The criteria that a group fails. */
export function missesOf(site: Site, readings: Readings, group: number): Criterion[] {
  const { requirements } = site.scopes[site.demand.scope[group]]
  return CRITERION_IDS.filter((id) => readings[id][group] < (requirements[CRITERIA[id].field] ?? -Infinity))
}

/** A check for each requirement of each scope that has clients, but for those that `checkAsBuilt` makes. */
export function checkRequirements({ demand, scopes }: Site, readings: Readings): Check[] {
  return scopes.flatMap(({ area, isEmptyRooms, requirements, margin }, scope) =>
    CRITERION_IDS.flatMap((criterion): Check[] => {
      const threshold = thresholdOf(requirements, criterion)
      if (threshold === undefined) return []
      const values = readings[criterion]
      let [all, failing, lowest] = [0, 0, -1]
      for (let group = 0; group < demand.size; group++) {
        if (demand.scope[group] !== scope) continue
        all += demand.weight[group]
        if (values[group] < threshold) failing += demand.weight[group]
        if (lowest < 0 || values[group] < values[lowest]) lowest = group
      }
      if (all === 0) return []
      const [x, y] = demand.positions[lowest]
      const worst = {
        floorId: demand.floorIds[lowest],
        at: [x, y] as const,
        value: Number.isFinite(values[lowest]) ? values[lowest] : null,
      }
      const share = 1 - failing / all
      const requiredShare = requirements.coverage
      return [
        {
          area,
          ...(isEmptyRooms && { isEmptyRooms }),
          criterion,
          threshold,
          ...(margin && criterion !== 'throughput' && { margin }),
          requiredShare,
          share,
          failing,
          met: share >= requiredShare - SHARE_TOLERANCE,
          worst,
        },
      ]
    }),
  )
}

/** With no clients to check them on, the requirements are not met. */
export function allMet(checks: readonly Check[]): boolean {
  return checks.length > 0 && checks.every(({ met }) => met)
}

/** Clients under the signal that is required where they are, as drawn. */
export function uncoveredClients({ demand, scopes }: Site, { signal }: Readings): number {
  const inScope = scopes.map(() => 0)
  demand.scope.forEach((scope, group) => {
    if (signal[group] < scopes[scope].requirements.minRssiDbm) inScope[scope] += demand.count[group]
  })
  return inScope.reduce((sum, clients) => sum + clients, 0)
}

/** For example "Signal of −67 dBm or more for 98% of clients in Library". */
export function describeCheck({
  criterion,
  threshold,
  margin,
  requiredShare,
  area,
  isEmptyRooms,
  asBuilt,
}: Check): string {
  const { name, format } = CRITERIA[criterion]
  const where = area ? ` in ${area.name}` : ''
  if (asBuilt)
    return `${name} of ${format(threshold)} or more on ${formatShare(requiredShare)} of the floor${where} as built, with no room left dark`
  const sure = margin
    ? `, with ${formatShare(margin.confidence)} confidence (${format(threshold)} predicted)`
    : ''
  const stated = format(threshold - (margin?.db ?? 0))
  return `${name} of ${stated} or more for ${formatShare(requiredShare)} of ${isEmptyRooms ? 'corridors, stairs and empty rooms' : 'clients'}${where}${sure}`
}

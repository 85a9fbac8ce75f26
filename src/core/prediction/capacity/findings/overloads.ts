/** Radios with too many clients, or too little for each. */
import { formatMbps, formatNumber } from '../../../util/text'
import { membersByBss } from '../association'
import { CRITERIA, failureOf } from '../criteria'
import {
  type Evidence,
  type Finding,
  formatClients,
  isMissed,
  nameInRoom,
  placeOf,
  worstPerAp,
} from './finding'

/** Where no requirement says: vendors' usual advice for the most clients on one radio, and too little for any use. */
const CROWDED_CLIENTS = 50
const STARVED_MBPS = 0.1

interface Overload extends Pick<Finding, 'kind' | 'detail'> {
  readonly isMiss: boolean
  readonly severity: number
}

export function overloads(evidence: Evidence): Finding[] {
  const { site, association, aps } = evidence
  const found = membersByBss(site, association).flatMap((groups, index) => {
    const { spot, radio } = association.transmitters[index]
    const own =
      groups.length > 0
        ? [crowding, slowness].flatMap((find) => find(evidence, groups, radio.band) ?? [])
        : []
    return own.map((overload) => ({ ...overload, spot }))
  })
  return worstPerAp(found, aps).map(({ ap, all }) => {
    // A crowd is the cause of its own slowness, so it is told first.
    const causeFirst = all.toSorted(
      (a, b) => Number(a.kind === 'throughput') - Number(b.kind === 'throughput'),
    )
    const { kind, detail, isMiss } = causeFirst.find((one) => one.isMiss) ?? causeFirst[0]
    return {
      severity: isMiss ? 'miss' : 'warning',
      kind,
      title: `${nameInRoom(ap)} is overloaded`,
      detail,
      ...placeOf(ap),
    }
  })
}

function crowding(
  { site, readings }: Evidence,
  groups: readonly number[],
  band: string,
): Overload | undefined {
  const limits = groups.flatMap(
    (group) => site.scopes[site.demand.scope[group]].requirements.maxClientsPerRadio ?? [],
  )
  const clients = readings.clientsPerRadio[groups[0]]
  const isMiss = limits.length > 0
  const limit = isMiss ? Math.min(...limits) : CROWDED_CLIENTS
  if (isMiss ? failureOf('clientsPerRadio', clients, limit) === 0 : Math.round(clients) <= limit)
    return undefined
  const bound = isMiss ? `at most ${formatNumber(limit, 1)} are allowed` : `a radio copes with about ${limit}`
  const detail = `It has ${formatClients(Math.max(clients, Math.floor(limit) + 1))} on ${band} GHz, and ${bound}; that takes ${CRITERIA.clientsPerRadio.remedy}.`
  return { kind: 'clientsPerRadio', detail, isMiss, severity: clients / limit }
}

function slowness(evidence: Evidence, groups: readonly number[], band: string): Overload | undefined {
  const { site, readings } = evidence
  const requiredMbps = (group: number): number | undefined =>
    isMissed(evidence, 'throughput', group)
      ? site.scopes[site.demand.scope[group]].requirements.minMbps
      : undefined
  const strain = (group: number): number => (requiredMbps(group) ?? STARVED_MBPS) / readings.throughput[group]
  const worst = groups.reduce((a, b) => (strain(b) > strain(a) ? b : a))
  if (!(strain(worst) > 1)) return undefined
  const required = requiredMbps(worst)
  const detail =
    `With ${formatClients(readings.clientsPerRadio[worst])} on ${band} GHz, the slowest gets ${formatMbps(readings.throughput[worst])}` +
    `${required === undefined ? '' : ` of the ${formatMbps(required)} required`}; that takes an access point nearby, or a wider or quieter channel.`
  return { kind: 'throughput', detail, isMiss: required !== undefined, severity: strain(worst) }
}

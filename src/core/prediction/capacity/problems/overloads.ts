import { formatMbps } from '../../../util/text'
import { membersByBss } from '../association'
import type { Analysis } from '../evaluate'
import { type ApsBySpot, formatClients, placeOf, type NetworkProblem, sumOf, worstPerAp } from './problem'

/** Vendors' usual advice for the most clients on one radio. */
const CROWDED_CLIENTS = 50

export function overloads({ site, service }: Analysis, aps: ApsBySpot): NetworkProblem[] {
  const { demand, scopes } = site
  const neededMbps = (group: number): number => scopes[demand.scope[group]].requirements.minMbps ?? 0
  const strain = (group: number): number => neededMbps(group) / service.mbps[group]
  const found = membersByBss(site, service.association).flatMap((groups, index) => {
    const { spot, radio } = service.association.transmitters[index]
    const load = sumOf(groups, (group) => demand.count[group])
    const slow = groups.filter((group) => service.mbps[group] < neededMbps(group))
    const on = `on ${radio.band} GHz`
    if (slow.length > 0) {
      const worst = slow.reduce((a, b) => (strain(b) > strain(a) ? b : a))
      const detail = `With ${formatClients(load)} ${on}, the slowest gets ${formatMbps(service.mbps[worst])} of the ${formatMbps(neededMbps(worst))} required; add an access point nearby, or use a wider or quieter channel.`
      return [{ spot, detail, severity: Math.max(strain(worst), load / CROWDED_CLIENTS) }]
    }
    if (Math.round(load) <= CROWDED_CLIENTS) return []
    const detail = `It has ${formatClients(load)} ${on}, and a radio copes with about ${CROWDED_CLIENTS}; add an access point nearby to share them.`
    return [{ spot, detail, severity: load / CROWDED_CLIENTS }]
  })
  return worstPerAp(found, aps).map(({ ap, detail }) => ({
    kind: 'overload',
    title: `${ap.name} is overloaded`,
    detail,
    ...placeOf(ap),
  }))
}

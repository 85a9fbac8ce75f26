import { membersByBss } from '../association'
import type { Analysis } from '../evaluate'
import { uplinkShortDb } from '../warnings'
import {
  type ApsBySpot,
  formatShortDb,
  formatClients,
  type NetworkProblem,
  sumOf,
  worstPerAp,
} from './problem'

export function unheard({ site, service: { association } }: Analysis, aps: ApsBySpot): NetworkProblem[] {
  const found = membersByBss(site, association).flatMap((groups, index) => {
    const { spot } = association.transmitters[index]
    return groups
      .map((group) => ({ spot, group, severity: uplinkShortDb(site, association, group) }))
      .filter(({ severity }) => severity > 0)
  })
  return worstPerAp(found, aps).map(({ ap, group, severity, all }) => {
    const [x, y] = site.demand.positions[group]
    const floorId = site.demand.floorIds[group]
    return {
      kind: 'unheard',
      title: `${ap.name} cannot hear ${formatClients(sumOf(all, (each) => site.demand.count[each.group]))}`,
      detail: `Replies arrive up to ${formatShortDb(severity)} too weak; add an access point nearer, since more power will not help.`,
      floorId,
      at: [x, y],
      apIds: ap.floor.id === floorId ? [ap.ap.id] : [],
    }
  })
}

/** The paper's measure of a plan (Cui, Li and Cheng, eq. 4 to 7a). */
import { fromDb } from '../../../prediction/capacity/airtime/gains'
import { associate, membersByBss } from '../../../prediction/capacity/association'
import { linkLossDb } from '../../../prediction/site/links'
import type { Plan, Site } from '../../../prediction/site/site'
import { noiseDbm } from '../../../wifi/rates'
import { spectralOverlap } from '../../../wifi/spectrum'
import { isDsss } from '../../../wifi/standards'

export interface ShannonThroughput {
  /** Per group: the capacity of its link while every other radio sends; 0 if it is unserved. */
  readonly mbps: Float64Array
  /** Eq. 7a, in which each cell serves only its fastest user. */
  readonly aggregateMbps: number
}

export function shannonThroughput(site: Site, plan: Plan): ShannonThroughput {
  const dsss = isDsss(site.project.network)
  const association = associate(site, plan)
  const { transmitters, rssiDbm } = association
  const mbps = new Float64Array(site.demand.size)
  let aggregateMbps = 0

  membersByBss(site, association).forEach((groups, cell) => {
    const own = transmitters[cell].radio
    const { toDemand } = site.links(own.band)
    const others = transmitters.filter((_, index) => index !== cell)
    for (const group of groups) {
      let unwantedMw = fromDb(noiseDbm(own.widthMhz))
      for (const { spot, radio } of others) {
        const interferenceDbm = radio.txPowerDbm - linkLossDb(toDemand, spot, group)
        unwantedMw += spectralOverlap(radio, own, dsss) * fromDb(interferenceDbm)
      }
      mbps[group] = own.widthMhz * Math.log2(1 + fromDb(rssiDbm[group]) / unwantedMw)
    }
    aggregateMbps += groups.reduce((fastest, group) => Math.max(fastest, mbps[group]), 0)
  })
  return { mbps, aggregateMbps }
}

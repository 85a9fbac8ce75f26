/** Saturated downlink throughput under carrier sense. See docs/models/airtime.md. */
import type { Plan, Site } from '../../site/site'
import { associate } from '../association'
import type { CapacityModel, Service } from '../model'
import { buildBsses, isBusy } from './bss'
import { contend, neighbourhoodOf } from './contention'
import { Gains } from './gains'
import { buildProbe } from './probe'
import { calmTxopUs, solveRound, throughputMbps } from './round'
import { refuseIfTooLarge } from './size'

export const airtime: CapacityModel = {
  id: 'airtime',
  name: 'Airtime',
  summary: 'Every access point sends all the time, and shares the air with those that it hears.',
  isolatesChannels: false,
  prepare(site) {
    const gains = new Gains(site)
    return (plan) => serve(site, gains, plan)
  },
}

/**
 * Fitted. Losses lengthen backoffs, which lessens the losses; rather than iterate, a backoff moves this part of
 * the way, in ratio, to what the first losses imply.
 */
const STRIDE = 0.7

/** Every stage reads only a BSS's own sources and neighbourhood, so a change to the plan spreads a bounded way. */
function serve(site: Site, gains: Gains, plan: Plan): Service {
  refuseIfTooLarge(site, plan)
  const { count, size } = site.demand
  const association = associate(site, plan)
  const bsses = buildBsses(site, gains, association)
  const serving = bsses.filter(({ groups }) => groups.length > 0)
  const neighbourhoods = bsses.filter(isBusy).map(neighbourhoodOf)
  const rxPowersMw = new Float64Array(bsses.length)

  for (const bss of serving) bss.txopUs = calmTxopUs(bss, count)
  // The first call finds how far hidden radios block each BSS.
  contend(bsses, neighbourhoods)
  contend(bsses, neighbourhoods)
  for (const bss of serving) bss.calmAirtime = bss.airtime

  for (const bss of serving) {
    const { txops, txopUs, backoffSlots } = solveRound(bss, count, rxPowersMw)
    bss.txopUs = txopUs / txops
    bss.backoffSlots *= (backoffSlots / txops / bss.backoffSlots) ** STRIDE
  }
  contend(bsses, neighbourhoods)

  const mbps = new Float64Array(size)
  const roundsUs = new Float64Array(bsses.length)
  for (const bss of serving) {
    const { txopUs, deliveries } = solveRound(bss, count, rxPowersMw)
    roundsUs[bss.index] = txopUs
    // A client that is there counts in full for itself, however seldom the BSS has one.
    bss.groups.forEach((group, i) => {
      mbps[group] = throughputMbps(bss, deliveries[i], txopUs, 1 - bss.presence)
    })
  }
  return { association, mbps, probe: () => buildProbe(site, bsses, roundsUs) }
}

/** What one more client would meet. It lengthens its own BSS's round, and changes nothing else. */
import type { Site } from '../../site/site'
import type { Probe } from '../model'
import { type Bss, isBusy, leastAudibleGain, findSources } from './bss'
import { contend, neighbourhoodOf } from './contention'
import { exchangeFor } from './exchange'
import { fromDb } from './gains'
import { deliver } from './reception'
import { sendersAround, throughputMbps } from './round'

/** `roundsUs` holds the length of each BSS's round. */
export function buildProbe(site: Site, bsses: readonly Bss[], roundsUs: Float64Array): Probe {
  const hosts = bsses.map((idleOrBusy) => {
    const bss = isBusy(idleOrBusy) ? idleOrBusy : woken(site, idleOrBusy, bsses)
    const senders = sendersAround(bss).map(({ index }) => index)
    return { cell: bss, senders, leastMw: bss.powerMw * leastAudibleGain(site, bss.channel) }
  })
  const rxPowersMw = new Float64Array(bsses.length)

  return (serving, levelsDbm) => {
    const { cell, senders, leastMw } = hosts[serving]
    for (const index of senders)
      rxPowersMw[index] = levelsDbm[index] === -Infinity ? 0 : fromDb(levelsDbm[index])
    const delivery = deliver(cell, rxPowersMw)
    const { rateMbps, minSinr } = exchangeFor(cell.phy, delivery.sinr)
    return {
      sinrDb: 10 * Math.log10(delivery.sinr),
      rateMbps: delivery.sinr >= minSinr ? rateMbps : 0,
      mbps: rxPowersMw[serving] >= leastMw ? throughputMbps(cell, delivery, roundsUs[serving], 1) : 0,
    }
  }
}

/** An idle BSS as its first client would find it. */
function woken(site: Site, idle: Bss, bsses: readonly Bss[]): Bss {
  const bss: Bss = { ...idle, contenders: [], hidden: [] }
  findSources(site, bss, bsses.filter(isBusy))
  const withWoken = bsses.with(bss.index, bss)
  const neighbourhoods = [neighbourhoodOf(bss)]
  // The first call finds how far hidden radios block it.
  contend(withWoken, neighbourhoods)
  contend(withWoken, neighbourhoods)
  bss.calmAirtime = bss.airtime
  return bss
}

/** What one more client, of the first type, would meet. It lengthens its own BSS's round, and changes nothing else. */
import type { Site } from '../../site/site'
import type { Probe } from '../model'
import { type Bss, isBusy, leastAudibleGain, findSources } from './bss'
import { contend, neighbourhoodOf } from './contention'
import { exchangeFor } from './exchange'
import { fromDb } from './gains'
import { deliver } from './reception'
import { sendersAround, throughputMbps } from './round'
import type { Solution } from './solve'

/** One way in which the air is shared, and for what share of its time each BSS, by index, meets it. */
export interface Spell extends Solution {
  readonly shareOf: (bss: number) => number
}

export function buildProbe(site: Site, spells: readonly Spell[]): Probe {
  const hosts = spells[0].bsses.map(({ index, powerMw, channel }) => ({
    leastMw: powerMw * leastAudibleGain(site, channel, site.demand.types[0]),
    views: spells
      .filter(({ shareOf }) => shareOf(index) > 0)
      .map(({ bsses, roundsUs, shareOf }) => {
        const bss = isBusy(bsses[index]) ? bsses[index] : woken(site, bsses[index], bsses)
        return { bss, roundUs: roundsUs[index], share: shareOf(index) }
      }),
  }))
  // A BSS has the same sources in every spell.
  const senders = hosts.map(({ views }) => sendersAround(views[0].bss).map(({ index }) => index))
  const rxPowersMw = new Float64Array(hosts.length)

  return (serving, levelsDbm) => {
    const { leastMw, views } = hosts[serving]
    for (const index of senders[serving])
      rxPowersMw[index] = levelsDbm[index] === -Infinity ? 0 : fromDb(levelsDbm[index])
    let [mbps, noiseToSignal] = [0, 0]
    for (const { bss, roundUs, share } of views) {
      const delivery = deliver(bss, bss.links[0], rxPowersMw)
      mbps += share * throughputMbps(bss, delivery, roundUs, 1)
      noiseToSignal += share / delivery.sinr
    }
    const sinr = 1 / noiseToSignal
    const { rateMbps, minSinr } = exchangeFor(views[0].bss.links[0].phy, sinr)
    return {
      sinrDb: 10 * Math.log10(sinr),
      rateMbps: sinr >= minSinr ? rateMbps : 0,
      mbps: rxPowersMw[serving] >= leastMw ? mbps : 0,
    }
  }
}

/** An idle BSS as its first client would find it, in step with all that it hears. */
function woken(site: Site, idle: Bss, bsses: readonly Bss[]): Bss {
  const bss: Bss = { ...idle, contenders: [], hidden: [] }
  findSources(site, bss, bsses.filter(isBusy), () => true)
  const withWoken = bsses.with(bss.index, bss)
  const neighbourhoods = [neighbourhoodOf(bss)]
  // The first call finds how far hidden radios block it.
  contend(withWoken, neighbourhoods)
  contend(withWoken, neighbourhoods)
  bss.calmAirtime = bss.airtime
  return bss
}

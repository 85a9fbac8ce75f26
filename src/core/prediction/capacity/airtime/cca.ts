/** Clear channel assessment: what one radio senses of another, and how wide a channel that leaves it. */
import type { Channel } from '../../../project/schema/index'
import { CONTENTION_DBM } from '../../../wifi/channels'
import { lowestPart, spectralOverlap } from '../../../wifi/spectrum'
import { linkLossDb } from '../../site/links'
import type { Site } from '../../site/site'
import type { Transmitter } from '../association'
import { fromDb } from './gains'

/** This much power in the primary 20 MHz marks the channel busy, and a preamble so strong is detected. */
export const CCA_PREAMBLE_MW = fromDb(CONTENTION_DBM)

/** The same for a secondary channel, as 802.11ac sets it. */
export const CCA_SECONDARY_MW = fromDb(-72)

/** The sender's whole power as it arrives at the listener. */
export function rxPowerMw(site: Site, sender: Transmitter, listener: Transmitter): number {
  const lossDb = linkLossDb(site.links(sender.radio.band).toSpots, sender.spot, listener.spot)
  return fromDb(sender.radio.txPowerDbm - lossDb)
}

/**
 * A radio takes turns only with those on its primary channel. One that keeps a secondary channel busy does
 * not make it wait, but leaves it just the part below.
 */
export function usedChannel(site: Site, own: Transmitter, onAir: readonly Transmitter[]): Channel {
  const primary = lowestPart(own.radio, 20)
  for (let widthMhz = 20; widthMhz < own.radio.widthMhz; widthMhz *= 2) {
    const part = lowestPart(own.radio, widthMhz)
    const secondary = { ...part, channel: part.channel + widthMhz / 5 }
    for (const other of onAir) {
      const overlap = other === own ? 0 : spectralOverlap(other.radio, secondary)
      if (overlap === 0) continue
      const wholeMw = rxPowerMw(site, other, own)
      const onPrimary = wholeMw * spectralOverlap(other.radio, primary) >= CCA_PREAMBLE_MW
      if (!onPrimary && wholeMw * overlap >= CCA_SECONDARY_MW) return part
    }
  }
  return own.radio
}

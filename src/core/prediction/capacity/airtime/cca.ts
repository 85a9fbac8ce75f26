/** Clear channel assessment: what one radio senses of another, and how wide a channel that leaves it. */
import type { Channel } from '../../../project/schema/index'
import { coversPrimary, energyDetectDbm, secondaryBusyDbm } from '../../../wifi/carrier-sense'
import { CONTENTION_DBM } from '../../../wifi/channels'
import { primaryPart, secondaryParts } from '../../../wifi/primary'
import { spectralOverlap } from '../../../wifi/spectrum'
import { linkLossDb } from '../../site/links'
import type { Site } from '../../site/site'
import type { Transmitter } from '../association'
import { fromDb } from './gains'

/** A preamble with this much power in the primary channel is detected. */
export const CCA_PREAMBLE_MW = fromDb(CONTENTION_DBM)

/** The sender's whole power as it arrives at the listener. */
export function rxPowerMw(site: Site, sender: Transmitter, listener: Transmitter): number {
  const lossDb = linkLossDb(site.links(sender.radio.band).toSpots, sender.spot, listener.spot)
  return fromDb(sender.radio.txPowerDbm - lossDb)
}

/**
 * A radio takes turns only with those on its primary channel. One that keeps a secondary channel busy does
 * not make it wait, but leaves it just the part that holds the primary.
 */
export function usedChannel(site: Site, own: Transmitter, onAir: readonly Transmitter[]): Channel {
  const { network } = site.project
  const primary = primaryPart(own.radio)
  for (const secondary of secondaryParts(own.radio)) {
    for (const other of onAir) {
      const overlap = other === own ? 0 : spectralOverlap(other.radio, secondary)
      if (overlap === 0) continue
      const wholeMw = rxPowerMw(site, other, own)
      if (wholeMw * overlap < fromDb(secondaryBusyDbm(network, other.radio, secondary))) continue
      const waitsFromDbm = coversPrimary(network, other.radio, own.radio)
        ? CONTENTION_DBM
        : energyDetectDbm(network)
      if (wholeMw * spectralOverlap(other.radio, primary) < fromDb(waitsFromDbm))
        return primaryPart(own.radio, secondary.widthMhz)
    }
  }
  return own.radio
}

/** The levels from which a radio finds its channel busy: clear channel assessment (CCA) in IEEE 802.11. */
import type { Channel, Network } from '../project/schema/index'
import { channelsOverlap, CONTENTION_DBM } from './channels'
import { primaryPart, type Tuning } from './primary'
import { isDsss, standardOn } from './standards'

type Listening = Pick<Network, 'standard' | 'energyDetectDbm'>

/** From 802.11ac on, a frame on a secondary channel is detected from here; one of 80 MHz or more, from 3 dB higher. */
const SECONDARY_FRAME_DBM = -72

/** From this level in the primary channel, a signal whose preamble was not detected makes it busy. */
export function energyDetectDbm(network: Listening): number {
  return network.energyDetectDbm ?? CONTENTION_DBM
}

/** Whether a signal can be strong enough for its preamble to be detected, and too weak for its energy to be. */
export function hasEnergyGap(network: Listening): boolean {
  return energyDetectDbm(network) > CONTENTION_DBM
}

/** Whether a sender covers a listener's primary channel, where preambles are detected from `CONTENTION_DBM`. */
export function coversPrimary(network: Listening, sender: Channel, listener: Tuning): boolean {
  return sender.band === listener.band && channelsOverlap(sender, primaryPart(listener), isDsss(network))
}

/** The level in a secondary channel from which a sender makes it busy. Energy counts by the 20 MHz. */
export function secondaryBusyDbm(network: Listening, sender: Channel, secondary: Channel): number {
  const energyDbm = energyDetectDbm(network) + 3 * Math.log2(secondary.widthMhz / 20)
  const detectsFrame =
    standardOn(secondary.band, network.standard) !== 'n' && channelsOverlap(sender, secondary, false)
  const frameDbm = SECONDARY_FRAME_DBM + (sender.widthMhz >= 80 ? 3 : 0)
  return Math.max(SECONDARY_FRAME_DBM, Math.min(energyDbm, detectsFrame ? frameDbm : Infinity))
}

/** The level from which a sender takes airtime or width from a listener; Infinity if their channels are apart. */
export function clashDbm(network: Listening, sender: Channel, listener: Tuning): number {
  if (sender.band !== listener.band || !channelsOverlap(sender, listener, isDsss(network))) return Infinity
  if (coversPrimary(network, sender, listener)) return CONTENTION_DBM
  return Math.min(energyDetectDbm(network), secondaryBusyDbm(network, sender, { ...sender, widthMhz: 20 }))
}

/** Shmoys and Tardos's rounding, as Cui, Li and Cheng apply it (section IV-B). */
import type { Shares } from './interference'
import { cheapestMatching, type Offer } from './matching'

/** A share that spills into a slot by less than this is a rounding error. */
const SPILL = 1e-9

/**
 * Gives each radio one of the channels that it has a share of. No channel gets more radios than its shares
 * sum to, rounded up, and the radios' `costs` on their channels sum to no more than the shares' do.
 */
export function roundShares(shares: Shares, costs: readonly (readonly number[])[]): number[] {
  const offers = shares.map((): Offer[] => [])
  const channelOfSlot: number[] = []
  for (const channel of shares.at(0)?.keys() ?? []) {
    // The shares are poured, dearest first, into slots that hold 1 each. A radio may take any that it wets.
    const dearestFirst = [...shares.keys()]
      .filter((radio) => shares[radio][channel] > SPILL)
      .sort((a, b) => costs[b][channel] - costs[a][channel])
    let poured = channelOfSlot.length
    for (const radio of dearestFirst) {
      const first = Math.floor(poured + SPILL)
      poured += shares[radio][channel]
      for (let slot = first; slot < poured - SPILL; slot++) {
        channelOfSlot[slot] = channel
        offers[radio].push({ slot, cost: costs[radio][channel] })
      }
    }
  }
  return cheapestMatching(offers, channelOfSlot.length).map((slot) => channelOfSlot[slot])
}

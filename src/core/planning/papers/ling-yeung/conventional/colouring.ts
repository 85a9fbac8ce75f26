import { Crowding } from './crowding'
import type { Choice, Scene } from './scene'

/** For all placements together, about a second. Colouring is NP-complete, so some limit is needed. */
const MAX_STEPS = 1e6

/** Finds channels on which no two overlapping cells meet, by backtracking. */
export class Colouring {
  private readonly bands: readonly Crowding[]
  private steps = 0

  constructor({ spectra }: Scene) {
    this.bands = spectra.map((spectrum) => new Crowding(spectrum))
  }

  /** From then on, null proves nothing. */
  get hasGivenUp(): boolean {
    return this.steps > MAX_STEPS
  }

  /** Null if there are no such channels. */
  of(spots: readonly number[]): Choice[] | null {
    const byBand: ReadonlyMap<number, number>[] = []
    for (const crowding of this.bands) {
      const channels = this.onBand(crowding, spots)
      if (!channels) return null
      byBand.push(channels)
    }
    return spots.map((spot) => ({ spot, channels: byBand.map((channels) => channels.get(spot) ?? 0) }))
  }

  private onBand(crowding: Crowding, spots: readonly number[]): ReadonlyMap<number, number> | null {
    const chosen = new Map<number, number>()
    const uses = crowding.channels.map(() => 0)
    const isUnblocked = crowding.channels.map((channel) => spots.every((spot) => !crowding.at(spot, channel)))
    const isFresh = (channel: number): boolean => isUnblocked[channel] && uses[channel] === 0

    const extend = (left: readonly number[]): boolean => {
      if (left.length === 0) return true
      if (++this.steps > MAX_STEPS) return false
      // The spot with the fewest open channels goes first (Brélaz's rule), so dead ends show early.
      const { spot, open } = left
        .map((spot) => ({ spot, open: crowding.channels.filter((channel) => !crowding.at(spot, channel)) }))
        .reduce((a, b) => (b.open.length < a.open.length ? b : a))
      // Fresh channels are all alike, so one stands for them. The least used come first, to spread the plan.
      const fresh = open.find(isFresh)
      const tries = open.filter((one) => one === fresh || !isFresh(one)).sort((a, b) => uses[a] - uses[b])
      const others = left.filter((other) => other !== spot)
      return tries.some((channel) => {
        chosen.set(spot, channel)
        uses[channel]++
        crowding.join(spot, channel)
        const isComplete = extend(others)
        crowding.leave(spot, channel)
        uses[channel]--
        return isComplete
      })
    }
    return extend(spots) ? chosen : null
  }
}

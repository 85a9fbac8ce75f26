/**
 * Packs access points from the left, each at the first place where its channels are free.
 *
 * Interference may reach past the widest gap, twice the range. The excess is a debt: the next access point
 * cannot use that channel, and wherever it stands, the channel stays blocked that far beyond it. This allows
 * for earlier access points being drawn after it to keep the line covered.
 */
import { type CorridorProblem, SLACK_M } from './problem'
import { emptyPrefix, type Prefix, type Tuning } from './sweep'

/** Its prefixes' costs are where each channel is free again, then each one's debt if there can be any. */
export class Packing {
  readonly start: Prefix
  private readonly lengthM: number
  private readonly widestM: number
  private readonly channelCount: number
  private readonly hasDebts: boolean

  constructor({ lengthM, settings }: CorridorProblem) {
    this.lengthM = lengthM
    this.widestM = 2 * settings.rangeM
    this.channelCount = settings.channels.length
    this.hasDebts = settings.interferenceM[0] > this.widestM
    this.start = emptyPrefix((this.hasDebts ? 2 : 1) * this.channelCount)
  }

  /** Where the next access point goes if it has this tuning, or null if it cannot have it. */
  placeM(before: Prefix, { indices }: Tuning): number | null {
    let atM = before.atM
    for (const i of indices) {
      if (this.debtM(before, i) > SLACK_M) return null
      atM = Math.max(atM, before.costs[i])
    }
    return atM > this.lengthM + SLACK_M ? null : atM
  }

  extended(before: Prefix, { channels, blocksM }: Tuning, atM: number): Prefix {
    const costs = before.costs.slice()
    for (let i = 0; i < this.channelCount; i++) {
      const aheadM = Math.max(blocksM[i], this.debtM(before, i))
      const freeM = Math.max(costs[i], atM + aheadM)
      // All places past the end are alike.
      costs[i] = freeM > this.lengthM + SLACK_M ? this.lengthM + 1 : freeM
      if (this.hasDebts) costs[this.channelCount + i] = Math.max(0, aheadM - this.widestM)
    }
    return { atM, channels, before, transmissions: before.transmissions + channels.length, costs }
  }

  private debtM({ costs }: Prefix, channel: number): number {
    return this.hasDebts ? costs[this.channelCount + channel] : 0
  }
}

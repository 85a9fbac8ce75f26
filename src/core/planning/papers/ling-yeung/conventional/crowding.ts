import type { FixedRadio, Spectrum } from './spectrum'

/**
 * For each free spot and channel of one band, the summed weight of the cells on that channel that overlap the
 * spot's own. With weights of 1 it counts clashes; with loads it is the traffic that the spot would share.
 */
export class Crowding {
  readonly channels: readonly number[]
  private readonly sums: Float64Array

  constructor(
    private readonly spectrum: Spectrum,
    weightOf: (radio: FixedRadio) => number = () => 1,
  ) {
    this.channels = [...spectrum.channels.keys()]
    this.sums = new Float64Array(spectrum.overlaps.length * this.channels.length)
    for (const radio of spectrum.fixed) {
      for (const channel of radio.channels) this.spread(radio.overlaps, channel, weightOf(radio))
    }
  }

  at(spot: number, channel: number): number {
    return this.sums[spot * this.channels.length + channel]
  }

  join(spot: number, channel: number, weight = 1): void {
    this.spread(this.spectrum.overlaps[spot], channel, weight)
  }

  leave(spot: number, channel: number, weight = 1): void {
    this.join(spot, channel, -weight)
  }

  /** The least crowded channel at a spot. Among equals, the first from `from` on, going round. */
  quietest(spot: number, from: number): number {
    const { length } = this.channels
    let best = from
    for (let step = 1; step < length; step++) {
      const channel = (from + step) % length
      if (this.at(spot, channel) < this.at(spot, best)) best = channel
    }
    return best
  }

  private spread(spots: readonly number[], channel: number, weight: number): void {
    const { sums, channels } = this
    for (const spot of spots) sums[spot * channels.length + channel] += weight
  }
}

/** Leung and Kim's random channel convergence, on one band. */
import { beats } from '../../../../prediction/capacity/objective'
import type { Random } from '../../../../util/random'
import { Crowding } from '../conventional/crowding'
import type { Spectrum } from '../conventional/spectrum'

/** A neighbour's clients are unknown. As in the restrainer model, it counts as having one. */
const NEIGHBOUR_LOAD = 1

/** An access point's burden is its own clients and those of the others that it senses on its channel. */
export class Convergence {
  /** By spot, or −1 where there is no new access point. */
  readonly channels: Int32Array
  private readonly crowding: Crowding

  /** Starts from random channels. `load` holds each spot's clients. */
  constructor(
    private readonly spectrum: Spectrum,
    private readonly spots: readonly number[],
    private readonly load: Float64Array,
    private readonly random: Random,
  ) {
    this.channels = new Int32Array(load.length).fill(-1)
    this.crowding = new Crowding(spectrum, ({ spot, isNeighbour }) =>
      isNeighbour ? NEIGHBOUR_LOAD : load[spot],
    )
    for (const spot of spots) {
      this.channels[spot] = random.pick(this.crowding.channels)
      this.crowding.join(spot, this.channels[spot], load[spot])
    }
  }

  get heaviestBurden(): number {
    return this.spots.reduce((most, spot) => Math.max(most, this.burden(spot)), 0)
  }

  /** Takes, at random, one change of channel that lightens a bottleneck. False if there is none. */
  relieveBottleneck(): boolean {
    const heaviest = this.heaviestBurden
    const moves = this.spots
      .filter((spot) => !beats(heaviest, this.burden(spot)))
      .flatMap((bottleneck) => [
        bottleneck,
        ...this.rivals(bottleneck, this.channels[bottleneck]).filter((spot) => this.load[spot] > 0),
      ])
      .flatMap((spot) => this.crowding.channels.map((channel) => ({ spot, channel })))
      .filter(({ spot, channel }) => channel !== this.channels[spot])
    const move = this.random
      .shuffled(moves)
      .find(({ spot, channel }) => this.staysUnder(heaviest, spot, channel))
    if (!move) return false

    const { spot, channel } = move
    this.crowding.leave(spot, this.channels[spot], this.load[spot])
    this.crowding.join(spot, channel, this.load[spot])
    this.channels[spot] = channel
    return true
  }

  /** Whether a spot and all that it would disturb on a channel stay under `limit`, so no new bottleneck arises. */
  private staysUnder(limit: number, spot: number, channel: number): boolean {
    return (
      beats(limit, this.burden(spot, channel)) &&
      this.rivals(spot, channel).every((rival) => beats(limit, this.burden(rival) + this.load[spot]))
    )
  }

  private burden(spot: number, channel = this.channels[spot]): number {
    return this.load[spot] + this.crowding.at(spot, channel)
  }

  private rivals(spot: number, channel: number): number[] {
    return this.spectrum.overlaps[spot].filter((other) => this.channels[other] === channel)
  }
}

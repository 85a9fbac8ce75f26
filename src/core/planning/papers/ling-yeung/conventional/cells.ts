import { REACH_DBM } from '../../../../prediction/site/trace'
import { type Scene, type Signal, strongerFirst } from './scene'

/** Every client on its strongest access point, kept up to date while access points come and go. */
export class Cells {
  /** By spot, the clients that it serves. */
  readonly load: Float64Array
  /** Groups of clients that no access point serves. */
  unserved: number
  private readonly isPlaced: Uint8Array
  private readonly strongest: (Signal | undefined)[]
  /** Over all clients, how far each one's signal is above `REACH_DBM`. */
  private aboveReachSumDb = 0

  /** Starts with the fixed access points and those on `spots`. */
  constructor(
    private readonly scene: Scene,
    spots: readonly number[] = [],
  ) {
    const { site } = scene
    this.load = new Float64Array(site.spots.length)
    this.unserved = site.demand.size
    this.isPlaced = new Uint8Array(site.spots.length)
    this.strongest = Array.from({ length: site.demand.size }, () => undefined)
    for (const spot of [...site.fixedAps.map(({ spot }) => spot), ...spots]) this.add(spot)
  }

  /** A client out of all reach counts as at `REACH_DBM`. */
  get meanSignalDbm(): number {
    return REACH_DBM + this.aboveReachSumDb / this.scene.site.demand.clients
  }

  has(spot: number): boolean {
    return this.isPlaced[spot] === 1
  }

  add(spot: number): void {
    this.isPlaced[spot] = 1
    for (const signal of this.scene.fromSpot[spot]) {
      const held = this.strongest[signal.group]
      if (!held || strongerFirst(signal, held) < 0) this.hand(signal.group, signal)
    }
  }

  remove(spot: number): void {
    this.isPlaced[spot] = 0
    for (const signal of this.scene.fromSpot[spot]) {
      if (this.strongest[signal.group] === signal) this.hand(signal.group, this.nextAfter(signal))
    }
  }

  /** By how much the clients' signals would fall, in sum, without the access point on `spot`. */
  worthDb(spot: number): number {
    let worthDb = 0
    for (const signal of this.scene.fromSpot[spot]) {
      if (this.strongest[signal.group] !== signal) continue
      worthDb +=
        this.scene.site.demand.count[signal.group] *
        (aboveReachDb(signal) - aboveReachDb(this.nextAfter(signal)))
    }
    return worthDb
  }

  private nextAfter(strongest: Signal): Signal | undefined {
    return this.scene.atGroup[strongest.group].find((signal) => signal !== strongest && this.has(signal.spot))
  }

  private hand(group: number, to: Signal | undefined): void {
    const count = this.scene.site.demand.count[group]
    const from = this.strongest[group]
    this.strongest[group] = to
    this.aboveReachSumDb += count * (aboveReachDb(to) - aboveReachDb(from))
    if (from?.serves) {
      this.load[from.spot] -= count
      this.unserved++
    }
    if (to?.serves) {
      this.load[to.spot] += count
      this.unserved--
    }
  }
}

function aboveReachDb(signal: Signal | undefined): number {
  return signal ? Math.max(0, signal.rssiDbm - REACH_DBM) : 0
}

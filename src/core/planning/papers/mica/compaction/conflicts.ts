/**
 * How many radios interfere with each client, kept up to date as radios move.
 *
 * Of two sorted vectors of conflicts, the lexicographically lower has fewer clients at the highest count
 * where they differ. So a histogram of clients by count stands for the vector, and nothing is sorted.
 */
import type { Assignment, BandNetwork } from '../network'
import type { Exposure, Reach } from './exposure'

/** Groups hold fractions of clients, so tallies that are equal may differ by rounding. */
const SAME_CLIENTS = 1e-6

export class Conflicts {
  private readonly ofGroup: Int32Array
  /** Per count of conflicts, the clients that have it. Those that have none are not tracked. */
  private readonly histogram: Float64Array
  private readonly clients: Float64Array

  /** `assignment` is changed in place. */
  constructor(
    private readonly network: BandNetwork,
    private readonly exposure: Exposure,
    private readonly assignment: Assignment,
  ) {
    this.clients = network.site.demand.count
    this.ofGroup = new Int32Array(this.clients.length)
    this.histogram = new Float64Array(network.nodes.length)
    exposure.reaches.forEach((reaches, node) => {
      for (const reach of reaches) if (reach.sender === node) this.count(reach, 1)
    })
  }

  /** Moves a node to the channel that gives the lowest vector. False if it is there already. */
  compact(node: number): boolean {
    const before = this.assignment[node]
    let best = { channel: before, histogram: this.histogram.slice() }
    this.countAll(node, -1)
    for (const channel of this.network.nodes[node].options) {
      this.assignment[node] = channel
      this.countAll(node, 1)
      if (isLower(this.histogram, best.histogram)) best = { channel, histogram: this.histogram.slice() }
      this.countAll(node, -1)
    }
    this.assignment[node] = best.channel
    this.countAll(node, 1)
    return best.channel !== before
  }

  /** The highest count, then the histogram from the top down: these order assignments as their vectors do. */
  costs(): number[] {
    const histogram = new Float64Array(this.histogram.length)
    this.ofGroup.forEach((conflicts, group) => (histogram[conflicts] += this.clients[group]))
    return [histogram.findLastIndex((clients) => clients > 0), ...histogram.reverse()]
  }

  private countAll(node: number, change: 1 | -1): void {
    for (const reach of this.exposure.reaches[node]) this.count(reach, change)
  }

  private count({ sender, cell, groups, leastOverlap }: Reach, change: 1 | -1): void {
    const { assignment, ofGroup, histogram, clients } = this
    const overlap = this.exposure.overlaps[assignment[sender]][assignment[cell]]
    for (let i = 0; i < groups.length && leastOverlap[i] <= overlap; i++) {
      const group = groups[i]
      histogram[ofGroup[group]] -= clients[group]
      ofGroup[group] += change
      histogram[ofGroup[group]] += clients[group]
    }
  }
}

function isLower(histogram: Float64Array, other: Float64Array): boolean {
  for (let conflicts = histogram.length - 1; conflicts > 0; conflicts--) {
    const more = histogram[conflicts] - other[conflicts]
    if (Math.abs(more) > SAME_CLIENTS) return more < 0
  }
  return false
}

import {
  type Bsses,
  noRestraint,
  type Restraint,
  type Restraints,
} from '../../../../prediction/capacity/restrainer/restraints'

/**
 * Under the restrainer model, a client's throughput depends only on which access points share its channel.
 * For each set of a placement's access points, as a bit mask, this holds ΣTHR and ΣTHR² over their clients
 * when just that set shares a channel.
 */
export class SubsetTable {
  readonly sum: Float64Array
  readonly squares: Float64Array
  /** The same two sums for one cell's clients, by the set of its rivals on the channel. */
  private readonly cellSum: Float64Array
  private readonly cellSquares: Float64Array
  /** One group's restrainers, by that set. */
  private readonly restraint: Restraint
  /** That group's throughput, by that set. */
  private readonly mbps: Float64Array
  /** Per access point, what its cell lays on each group. */
  private readonly laidBy: Restraint[]

  constructor(
    private readonly restraints: Restraints,
    readonly aps: number,
  ) {
    this.sum = new Float64Array(2 ** aps)
    this.squares = new Float64Array(2 ** aps)
    this.cellSum = new Float64Array(2 ** aps)
    this.cellSquares = new Float64Array(2 ** aps)
    this.restraint = noRestraint(2 ** aps)
    this.mbps = new Float64Array(2 ** aps)
    this.laidBy = Array.from({ length: aps }, () => noRestraint(restraints.site.demand.size))
  }

  fill(cells: Bsses): void {
    this.laidBy.forEach((laid, other) => {
      laid.stations.fill(0)
      laid.busyUs.fill(0)
      for (let own = 0; own < this.aps; own++) this.restraints.add(cells, own, other, laid)
    })
    this.sum.fill(0)
    this.squares.fill(0)
    for (let own = 0; own < this.aps; own++) this.addCell(cells, own)
  }

  private addCell(cells: Bsses, own: number): void {
    const { sum, squares, cellSum, cellSquares } = this
    const groups = cells.members[own]
    let rivals = 0
    this.laidBy.forEach(({ stations }, other) => {
      if (other !== own && groups.some((group) => stations[group] > 0)) rivals |= 1 << other
    })

    cellSum.fill(0, 0, rivals + 1)
    cellSquares.fill(0, 0, rivals + 1)
    for (const group of groups) this.addGroup(group, own, rivals, cells.holdingUs[group])

    const ownBit = 1 << own
    for (let set = ownBit; set < sum.length; set = (set + 1) | ownBit) {
      sum[set] += cellSum[set & rivals]
      squares[set] += cellSquares[set & rivals]
    }
  }

  private addGroup(group: number, own: number, rivals: number, ownUs: number): void {
    const { cellSum, cellSquares, mbps } = this
    const count = this.restraints.site.demand.count[group]
    const felt = this.tabulate(group, own, ownUs)
    let set = 0
    do {
      const each = mbps[set & felt]
      cellSum[set] += count * each
      cellSquares[set] += count * each * each
      set = (set - rivals) & rivals
    } while (set !== 0)
  }

  /**
   * Fills `mbps` for the sets of those rivals that restrain a group, and returns them all. It walks the sets upwards,
   * so that each is an earlier one plus its lowest member.
   */
  private tabulate(group: number, own: number, ownUs: number): number {
    const { laidBy, mbps } = this
    const { contention } = this.restraints
    const { stations, busyUs } = this.restraint
    let felt = 0
    for (let other = 0; other < this.aps; other++) {
      if (other !== own && laidBy[other].stations[group] > 0) felt |= 1 << other
    }
    stations[0] = laidBy[own].stations[group]
    busyUs[0] = laidBy[own].busyUs[group]
    mbps[0] = contention.throughputMbps(stations[0], busyUs[0], ownUs)
    for (let set = felt & -felt; set !== 0; set = (set - felt) & felt) {
      const lowest = laidBy[31 - Math.clz32(set & -set)]
      stations[set] = stations[set & (set - 1)] + lowest.stations[group]
      busyUs[set] = busyUs[set & (set - 1)] + lowest.busyUs[group]
      mbps[set] = contention.throughputMbps(stations[set], busyUs[set], ownUs)
    }
    return felt
  }
}

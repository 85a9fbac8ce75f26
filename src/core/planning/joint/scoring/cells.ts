/** `associate` and the signal readings, kept up to date change by change. It knows nothing of steering. */
import { UNSERVED } from '../../../prediction/capacity/association'
import { noiseDbm, rateAtSignal } from '../../../wifi/rates'
import type { RadioConfig } from '../search-space'
import type { Change } from '../working-plan'
import type { CoverageConstraints } from './coverage'
import type { Paths } from './paths'
import { SparseSet } from './sparse-set'
import type { UndoableArray, UndoLog, UndoableNumbers } from './undo-log'

export class Cells {
  /** Per cell; null where there is no access point. */
  readonly config: UndoableArray<RadioConfig | null>
  readonly members: UndoableArray<readonly number[]>
  /** Per group: a cell or UNSERVED, the loss from it, and the rate that its level allows. */
  readonly serving: UndoableArray<number>
  readonly lossDb: UndoableNumbers
  readonly rateMbps: UndoableNumbers

  /** What the last change did: cells with another config; groups with another cell or rate, and their cells. */
  readonly reconfigured: SparseSet
  readonly moved: SparseSet
  readonly reshaped: SparseSet

  /** Per band and group: the level of the strongest cell. */
  private readonly leaderDbm: UndoableNumbers
  private readonly unsure: SparseSet
  private readonly former: (RadioConfig | null)[]
  private readonly groups: number

  constructor(
    readonly paths: Paths,
    private readonly constraints: CoverageConstraints,
    undoLog: UndoLog,
  ) {
    const groups = (this.groups = paths.space.problem.site.demand.size)
    this.config = undoLog.items<RadioConfig | null>(paths.cells, null)
    this.members = undoLog.items<readonly number[]>(paths.cells, [])
    this.serving = undoLog.items(groups, UNSERVED)
    this.lossDb = undoLog.numbers(groups, Infinity)
    this.rateMbps = undoLog.numbers(groups)
    this.leaderDbm = undoLog.numbers(paths.bands.length * groups, -Infinity)
    this.reconfigured = new SparseSet(paths.cells)
    this.reshaped = new SparseSet(paths.cells)
    this.moved = new SparseSet(groups)
    this.unsure = new SparseSet(groups)
    this.former = [...this.config.values]
  }

  /** Brings everything up to date but `members`, which a hopeless change does not need. */
  apply({ removed, added }: Change): void {
    const { reconfigured, unsure } = this
    const { firstCell } = this.paths
    reconfigured.clear()
    unsure.clear()
    this.moved.clear()
    this.reshaped.clear()
    for (const { spot, configs } of added) {
      for (let slot = 0; slot < configs.length; slot++) this.configure(firstCell[spot] + slot, configs[slot])
    }
    for (const { spot } of removed) {
      if (added.some((ap) => ap.spot === spot)) continue
      for (let cell = firstCell[spot]; cell < firstCell[spot + 1]; cell++) this.configure(cell, null)
    }
    for (let i = 0; i < reconfigured.size; i++) this.unsettle(reconfigured.list[i])
    for (let i = 0; i < unsure.size; i++) this.join(unsure.list[i])
  }

  listMembers(): void {
    const { start, target, lossDb } = this.paths.toGroups
    const serving = this.serving.values
    for (let i = 0; i < this.reshaped.size; i++) {
      const cell = this.reshaped.list[i]
      const budgetDb = (this.config.values[cell]?.powerDbm ?? -Infinity) - this.paths.floorDbm
      const members: number[] = []
      for (let link = start[cell]; link < start[cell + 1] && lossDb[link] <= budgetDb; link++) {
        if (serving[target[link]] === cell) members.push(target[link])
      }
      this.members.set(cell, members)
    }
  }

  /** The config of a cell that is on the air: a neighbour's, or one with clients. */
  onAir(cell: number): RadioConfig | null {
    const isBusy = this.members.values[cell].length > 0 || this.paths.isNeighbour[cell] === 1
    return isBusy ? this.config.values[cell] : null
  }

  private configure(cell: number, config: RadioConfig | null): void {
    if (config === this.config.values[cell]) return
    this.former[cell] = this.config.values[cell]
    this.config.set(cell, config)
    this.reconfigured.add(cell)
  }

  /** Marks the groups whose choice of cell, or whose readings, a reconfigured cell may have changed. */
  private unsettle(cell: number): void {
    const { paths, unsure } = this
    const before = this.former[cell]
    const after = this.config.values[cell]
    if (paths.isNeighbour[cell] || (before?.powerDbm === after?.powerDbm && before?.rates === after?.rates))
      return
    const { start, target, lossDb } = paths.toGroups
    const powerDbm = Math.max(before?.powerDbm ?? -Infinity, after?.powerDbm ?? -Infinity)
    const offset = paths.band[cell] * this.groups
    const leaderDbm = this.leaderDbm.values
    const { isAsked, threshold } = this.constraints.secondSignal
    for (let link = start[cell]; link < start[cell + 1]; link++) {
      const levelDbm = powerDbm - lossDb[link]
      if (levelDbm < paths.floorDbm) break
      const group = target[link]
      if (levelDbm >= leaderDbm[offset + group] || (isAsked && levelDbm >= threshold[group]))
        unsure.add(group)
    }
  }

  /** Of each band's strongest cell, a group joins the fastest; a tie goes to the higher band. */
  private join(group: number): void {
    const { target, lossDb } = this.paths.fromGroups
    const { signal, secondSignal, snr } = this.constraints
    let joined = -1
    let bestMbps = 0
    let strongestDbm = -Infinity
    for (let source = group; source < this.leaderDbm.values.length; source += this.groups) {
      const link = this.findLeader(source)
      const config = link < 0 ? null : this.config.values[target[link]]
      if (!config) continue
      const levelDbm = config.powerDbm - lossDb[link]
      const mbps = rateAtSignal(config.rates, levelDbm)
      strongestDbm = Math.max(strongestDbm, levelDbm)
      if (mbps === 0 || mbps < bestMbps) continue
      joined = link
      bestMbps = mbps
    }
    const cell = joined < 0 ? UNSERVED : target[joined]
    this.seat(group, cell, joined < 0 ? Infinity : lossDb[joined], bestMbps)
    signal.read(group, strongestDbm)
    if (secondSignal.isAsked) secondSignal.read(group, this.hearsTwo(group) ? Infinity : -Infinity)
    if (snr.isAsked) snr.read(group, this.snrDb(group))
  }

  private seat(group: number, cell: number, lossDb: number, rateMbps: number): void {
    const left = this.serving.values[group]
    if (left === cell && rateMbps === this.rateMbps.values[group]) return
    this.serving.set(group, cell)
    this.lossDb.set(group, lossDb)
    this.rateMbps.set(group, rateMbps)
    this.moved.add(group)
    if (left !== UNSERVED) this.reshaped.add(left)
    if (cell !== UNSERVED) this.reshaped.add(cell)
  }

  /** The link in `fromGroups` to a band's strongest cell, or −1. */
  private findLeader(source: number): number {
    const { fromGroups, topPowerDbm, floorDbm, isNeighbour, spot } = this.paths
    const { start, target, lossDb } = fromGroups
    const configs = this.config.values
    let leader = -1
    let bestDbm = floorDbm
    for (
      let link = start[source];
      link < start[source + 1] && topPowerDbm - lossDb[link] >= bestDbm;
      link++
    ) {
      const cell = target[link]
      const config = configs[cell]
      if (config === null || isNeighbour[cell]) continue
      const levelDbm = config.powerDbm - lossDb[link]
      if (levelDbm < bestDbm) continue
      if (levelDbm === bestDbm && leader >= 0) {
        // A tie goes to the first spot. Twin radios on one spot take every other group.
        const wins = spot[cell] === spot[target[leader]] ? source % 2 === 1 : cell < target[leader]
        if (!wins) continue
      }
      leader = link
      bestDbm = levelDbm
    }
    this.leaderDbm.set(source, leader < 0 ? -Infinity : bestDbm)
    return leader
  }

  /** Whether two access points reach the group's threshold for the second-best signal. */
  private hearsTwo(group: number): boolean {
    const { fromGroups, topPowerDbm, isNeighbour, spot } = this.paths
    const { start, target, lossDb } = fromGroups
    const thresholdDbm = this.constraints.secondSignal.threshold[group]
    let first = -1
    for (let source = group; source < this.leaderDbm.values.length; source += this.groups) {
      for (let link = start[source]; link < start[source + 1]; link++) {
        if (topPowerDbm - lossDb[link] < thresholdDbm) break
        const cell = target[link]
        const config = this.config.values[cell]
        if (config === null || isNeighbour[cell] || config.powerDbm - lossDb[link] < thresholdDbm) continue
        if (first >= 0 && first !== spot[cell]) return true
        first = spot[cell]
      }
    }
    return false
  }

  private snrDb(group: number): number {
    const cell = this.serving.values[group]
    const config = cell === UNSERVED ? null : this.config.values[cell]
    return config ? config.powerDbm - this.lossDb.values[group] - noiseDbm(config.radio.widthMhz) : -Infinity
  }
}

/** The restrainer model, exactly: only BSSs that share a channel with a changed one are worked out again. */
import type { Transmitter } from '../../../prediction/capacity/association'
import {
  type Loads,
  noRestraint,
  type Restraint,
  Restraints,
} from '../../../prediction/capacity/restrainer/restraints'
import { holdingTimeUs } from '../../../prediction/capacity/restrainer/timing'
import type { RadioConfig } from '../radio-configs'
import type { Bsses } from './associations'
import type { LiveModel, Throughputs } from './incremental'
import type { Paths } from './paths'
import { SparseSet } from './sparse-set'
import type { ScoreTotals } from './totals'
import type { UndoableArray, UndoLog, UndoableNumbers } from './undo-log'

/** What does not change with the plan. */
interface Scene {
  readonly restraints: Restraints
  /** By pair of the search space's channels. */
  readonly overlaps: readonly Uint8Array[]
  /** The BSSs that may restrain a BSS or be restrained by it, whatever their configs. */
  around(bss: number): readonly number[]
}

export function liveRestrainer(paths: Paths): LiveModel {
  const { problem } = paths.space
  const restraints = new Restraints(problem.site)
  const known: (number[] | undefined)[] = []
  const scene: Scene = {
    restraints,
    overlaps: paths.space.configs.overlaps(),
    around: (bss) => (known[bss] ??= bssesAround(paths, restraints, bss)),
  }
  return { isExact: true, follow: (bsses, totals, undoLog) => new Rounds(scene, bsses, totals, undoLog) }
}

function bssesAround(paths: Paths, restraints: Restraints, own: number): number[] {
  const { toGroups, fromGroups, toBsses, topPowerDbm, floorDbm } = paths
  const { demand, project } = restraints.site
  const { hearingDbm } = restraints.contention.timing
  const budgetDb = Math.max(
    topPowerDbm - Math.min(floorDbm, hearingDbm),
    project.network.terminalPowerDbm - hearingDbm,
  )
  const within = ({ start, target, lossDb }: typeof toGroups, source: number): Int32Array =>
    target.subarray(start[source], start[source + 1]).filter((_, i) => lossDb[start[source] + i] <= budgetDb)

  const hearing = restraints.hearingOn(paths.bands[paths.band[own]])
  const near = within(toGroups, own)
  const around = new Set(within(toBsses, own))
  for (let group = 0; group < demand.size; group++) {
    if (!near.some((member) => hearing.groupHearsGroup(member, group) || member === group)) continue
    for (const bss of within(fromGroups, paths.band[own] * demand.size + group)) around.add(bss)
  }
  return [...around.add(own)].sort((a, b) => a - b)
}

class Rounds implements Throughputs {
  /** Per BSS, as of the last update. */
  private readonly aired: UndoableArray<RadioConfig | null>
  private readonly transmitters: UndoableArray<Transmitter>
  private readonly stations: UndoableNumbers
  private readonly busyUs: UndoableNumbers
  private readonly holdingUs: UndoableNumbers
  private readonly stale: SparseSet
  private readonly sums: Restraint
  private readonly view: Loads

  constructor(
    private readonly scene: Scene,
    private readonly bsses: Bsses,
    private readonly totals: ScoreTotals,
    undoLog: UndoLog,
  ) {
    const { paths } = bsses
    const groups = scene.restraints.site.demand.size
    this.aired = undoLog.items<RadioConfig | null>(paths.bsses, null)
    this.transmitters = undoLog.track<Transmitter>([])
    this.stations = undoLog.numbers(paths.bsses)
    this.busyUs = undoLog.numbers(paths.bsses)
    this.holdingUs = undoLog.numbers(groups)
    this.stale = new SparseSet(paths.bsses)
    this.sums = noRestraint(groups)
    this.view = {
      association: { transmitters: this.transmitters.values },
      members: bsses.members.values,
      stations: this.stations.values,
      busyUs: this.busyUs.values,
      holdingUs: this.holdingUs.values,
    }
  }

  update(): void {
    const { moved, reconfigured, reshaped, rateMbps } = this.bsses
    const { timing } = this.scene.restraints.contention
    this.stale.clear()
    for (let i = 0; i < moved.size; i++) {
      this.holdingUs.set(moved.list[i], holdingTimeUs(timing, rateMbps.values[moved.list[i]]))
    }
    for (let i = 0; i < reconfigured.size; i++) this.load(reconfigured.list[i])
    for (let i = 0; i < reshaped.size; i++)
      if (!reconfigured.has(reshaped.list[i])) this.load(reshaped.list[i])
    for (let i = 0; i < this.stale.size; i++) this.serve(this.stale.list[i])
  }

  private load(bss: number): void {
    const { restraints, overlaps } = this.scene
    const { paths, members, config: configs } = this.bsses
    const before = this.aired.values[bss]
    const after = configs.values[bss]
    for (const other of this.scene.around(bss)) {
      const config = configs.values[other]
      if (config === null) continue
      const shared = overlaps[config.channel]
      if ((before && shared[before.channel]) || (after && shared[after.channel])) this.stale.add(other)
    }
    this.aired.set(bss, after)
    if (after === null) return

    const isNeighbour = paths.isNeighbour[bss] === 1
    const { count } = restraints.site.demand
    let stations = isNeighbour ? 1 : 0
    let busyUs = isNeighbour ? restraints.neighbourUs : 0
    for (const group of members.values[bss]) {
      stations += count[group]
      busyUs += count[group] * this.holdingUs.values[group]
    }
    this.stations.set(bss, stations)
    this.busyUs.set(bss, busyUs)
    this.transmitters.set(bss, {
      spot: paths.spot[bss],
      radio: after.radio,
      rates: after.rates,
      isNeighbour,
    })
  }

  private serve(own: number): void {
    const { restraints, overlaps } = this.scene
    const { stations, busyUs } = this.sums
    const configs = this.bsses.config.values
    const members = this.bsses.members.values[own]
    const config = configs[own]
    if (config === null || members.length === 0) return
    for (const group of members) stations[group] = busyUs[group] = 0
    const shared = overlaps[config.channel]
    for (const other of this.scene.around(own)) {
      const theirs = configs[other]
      if (theirs !== null && shared[theirs.channel]) restraints.add(this.view, own, other, this.sums)
    }
    for (const group of members) {
      const ownUs = this.holdingUs.values[group]
      this.totals.give(group, restraints.contention.throughputMbps(stations[group], busyUs[group], ownUs))
    }
  }
}

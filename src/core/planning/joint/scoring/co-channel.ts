/** How many other radios each group hears on its own radio's channel. */
import { UNSERVED } from '../../../prediction/capacity/association'
import { coChannelDbmOf } from '../../../prediction/capacity/criteria'
import type { RadioConfig } from '../radio-configs'
import type { Bsses } from './associations'
import type { CoverageConstraint } from './coverage'
import { PerChange } from './per-change'
import type { Follower } from './scoring'
import { SparseSet } from './sparse-set'
import type { UndoableNumbers, UndoLog } from './undo-log'

export class CoChannel implements Follower {
  private readonly heard: UndoableNumbers
  /** Per group: the level from which a radio counts. */
  private readonly fromDbm: Float64Array
  private readonly weakestDbm: number
  private readonly overlaps: readonly Uint8Array[]
  /** Groups with another radio, or whose radio has another config. */
  private readonly fresh: SparseSet
  private readonly overlapping: PerChange

  constructor(
    private readonly bsses: Bsses,
    private readonly constraint: CoverageConstraint,
    undoLog: UndoLog,
  ) {
    const { space, floorDbm } = bsses.paths
    const { demand, scopes } = space.problem.site
    this.heard = undoLog.numbers(demand.size)
    this.fromDbm = Float64Array.from(demand.scope, (scope, group) =>
      constraint.threshold[group] < Infinity ? coChannelDbmOf(scopes[scope].requirements) : Infinity,
    )
    this.weakestDbm = this.fromDbm.reduce((least, dbm) => Math.min(least, dbm), floorDbm)
    this.overlaps = space.configs.overlaps()
    this.fresh = new SparseSet(demand.size)
    const channelOf = (bss: number): number => (bsses.config.values[bss] as RadioConfig).channel
    this.overlapping = new PerChange(bsses.paths.bsses, (host) =>
      bsses.present.filter((other) => other !== host && this.overlaps[channelOf(other)][channelOf(host)]),
    )
  }

  follow(): void {
    const { fresh } = this
    const { moved, reconfigured } = this.bsses
    fresh.clear()
    this.overlapping.forget()
    for (let i = 0; i < moved.size; i++) fresh.add(moved.list[i])
    for (let i = 0; i < reconfigured.size; i++) this.announce(reconfigured.list[i])
    for (let i = 0; i < fresh.size; i++) this.read(fresh.list[i], this.recount(fresh.list[i]))
  }

  private announce(bss: number): void {
    const { paths, config, former, serving } = this.bsses
    const { start, target, lossDb } = paths.toGroups
    const [before, after] = [former[bss], config.values[bss]]
    const powerDbm = Math.max(before?.powerDbm ?? -Infinity, after?.powerDbm ?? -Infinity)
    for (let link = start[bss]; link < start[bss + 1] && powerDbm - lossDb[link] >= this.weakestDbm; link++) {
      const group = target[link]
      const host = serving.values[group]
      if (host === bss) this.fresh.add(group)
      const own = host === UNSERVED || host === bss ? null : config.values[host]
      if (!own) continue
      const more =
        this.counts(after, lossDb[link], own, group) - this.counts(before, lossDb[link], own, group)
      if (more !== 0) this.read(group, this.heard.values[group] + more)
    }
  }

  private recount(group: number): number {
    const { paths, config, serving } = this.bsses
    const host = serving.values[group]
    const own = host === UNSERVED ? null : config.values[host]
    if (!own) return 0
    let heard = 0
    for (const other of this.overlapping.of(host)) {
      const link = paths.linkBetween(other, group)
      if (link >= 0) heard += this.counts(config.values[other], paths.toGroups.lossDb[link], own, group)
    }
    return heard
  }

  private counts(other: RadioConfig | null, lossDb: number, own: RadioConfig, group: number): number {
    return other !== null && other.powerDbm - lossDb >= this.fromDbm[group]
      ? this.overlaps[other.channel][own.channel]
      : 0
  }

  private read(group: number, heard: number): void {
    if (heard === this.heard.values[group]) return
    this.heard.set(group, heard)
    this.constraint.read(group, heard)
  }
}

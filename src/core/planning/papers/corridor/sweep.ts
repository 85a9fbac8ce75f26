/** What the exact methods share: plans grown from the left, one access point at a time. */
import type { Effort } from './effort'
import { Frontier } from './frontier'
import type { CorridorAp } from './problem'
import { channelSets, clearanceM, type CorridorSettings } from './settings'

/** A set of channels for one access point. */
export interface Tuning {
  readonly channels: number[]
  /** Its place among the tunings, or its mirror image's if that comes first. */
  readonly kind: number
  /** Where the channels stand among the settings' channels. */
  readonly indices: readonly number[]
  /** For each of the settings' channels, how far from the access point it is blocked. */
  readonly blocksM: readonly number[]
}

/** The left part of a plan, known by its last access point. */
export interface Prefix extends CorridorAp {
  readonly before: Prefix | null
  readonly transmissions: number
  /** All else that matters to the rest of the plan, in runs of one number per channel. Lower is better. */
  readonly costs: readonly number[]
}

export function tuningsOf(settings: CorridorSettings): Tuning[] {
  const all = settings.channels
  const sets = channelSets(settings)
  const names = sets.map((set) => set.join())
  return sets.map((channels, index) => {
    const indices = channels.map((channel) => all.indexOf(channel))
    const mirrored = indices.map((i) => all[all.length - 1 - i]).reverse()
    return {
      channels,
      kind: isSymmetric(all) ? Math.min(index, names.indexOf(mirrored.join())) : index,
      indices,
      blocksM: all.map((channel) => clearanceM(settings, channels, channel)),
    }
  })
}

export function emptyPrefix(costs: number): Prefix {
  return { atM: 0, channels: [], before: null, transmissions: 0, costs: Array<number>(costs).fill(0) }
}

/** Drops every prefix that another can replace: one with as many transmissions, and no higher cost. */
export class Sieve {
  private readonly frontier: Frontier
  private offered: { readonly prefix: Prefix; readonly total: number }[] = []

  constructor(
    private readonly settings: CorridorSettings,
    private readonly effort: Effort,
  ) {
    this.frontier = new Frontier(effort)
  }

  offer(prefix: Prefix): void {
    this.effort.hold(this.offered.push({ prefix, total: prefix.costs.reduce((sum, cost) => sum + cost) }))
  }

  /** What is left of the offers, the most transmissions first. These go on to sift later offers too. */
  drain(): Prefix[] {
    const { channels } = this.settings
    const mirrors = isSymmetric(channels)
    // In this order a prefix comes after all that can replace it.
    this.offered.sort((a, b) => b.prefix.transmissions - a.prefix.transmissions || a.total - b.total)
    const kept: Prefix[] = []
    for (const { prefix } of this.offered) {
      const { transmissions, costs } = prefix
      const point = [-transmissions, ...costs]
      if (this.frontier.dominates(point)) continue
      kept.push(prefix)
      this.frontier.add(point)
      if (mirrors) this.frontier.add([-transmissions, ...mirroredCosts(costs, channels.length)])
    }
    this.offered = []
    return kept
  }
}

export function apsOf(last: Prefix): CorridorAp[] {
  const aps: CorridorAp[] = []
  for (let prefix = last; prefix.before; prefix = prefix.before) {
    aps.push({ atM: prefix.atM, channels: [...prefix.channels] })
  }
  return aps.reverse()
}

/** Whether every plan has a mirror image, in which the lowest channels swap with the highest. */
function isSymmetric(channels: readonly number[]): boolean {
  const last = channels.length - 1
  return channels.every((channel, i) => channel + channels[last - i] === channels[0] + channels[last])
}

function mirroredCosts(costs: readonly number[], channels: number): number[] {
  return costs.map((_, i) => costs[i + channels - 1 - 2 * (i % channels)])
}

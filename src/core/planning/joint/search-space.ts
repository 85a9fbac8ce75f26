/** Everything that the search may choose from, worked out once. */
import type { Plan } from '../../prediction/site/site'
import type { Channel, Radio } from '../../project/schema/index'
import { channelIndexIn } from '../../wifi/channels'
import { isLocked } from '../../wifi/mounting'
import { sameTuning, type Tuning } from '../../wifi/primary'
import { type RateTable, rateTable } from '../../wifi/rates'
import type { PlanningProblem } from '../planner'

const POWER_STEP_DB = 1

/** How many of the nearest spots count as a spot's surroundings. */
const NEARBY = 32

/** One setting of a radio. Equal settings are one object. */
export interface RadioConfig {
  readonly id: number
  readonly radio: Radio
  /** An index into `SearchSpace.channels`. */
  readonly channel: number
  /** An index into `SearchSpace.tunings`, which tell a channel's primaries apart. */
  readonly tuning: number
  readonly powerDbm: number
  readonly powerMw: number
  readonly rates: RateTable
}

export interface Ap {
  readonly spot: number
  readonly configs: readonly RadioConfig[]
}

/** One channel at each power that it may have, the highest first. */
export type PowerLevels = readonly RadioConfig[]

export class SearchSpace {
  readonly channels: Channel[] = []
  readonly tunings: Tuning[] = []
  readonly locked: readonly Ap[]
  readonly neighbours: readonly Ap[]
  /** By spot: the access points that may be reconfigured, as the file has them. */
  readonly existing = new Map<number, Ap>()
  /** By spot and radio: the power levels for each channel. */
  readonly powerLevels: (readonly (readonly PowerLevels[])[])[] = []
  /** The spots that may be filled and emptied. */
  readonly open: readonly number[]

  private readonly configs = new Map<string, RadioConfig>()
  private readonly surroundings: (number[] | undefined)[] = []

  constructor(readonly problem: PlanningProblem) {
    const { site, pinned, task } = problem
    const apOf = (spot: number, radios: readonly Radio[]): Ap => ({
      spot,
      configs: radios.map((radio) => this.configOf(radio)),
    })
    this.open = task === 'plan' ? site.free : []
    this.locked = site.fixedAps
      .filter(({ spot }) => isLocked(site.spots[spot].item))
      .map(({ spot, radios }) => apOf(spot, radios))
    this.neighbours = site.neighbours.map(({ spot, radios }) => apOf(spot, radios))
    for (const spot of [...pinned, ...site.free]) {
      const { item } = site.spots[spot]
      if ('radios' in item) this.existing.set(spot, apOf(spot, item.radios))
      this.powerLevels[spot] = problem
        .choicesAt(spot)
        .map((radios) => radios.map((top) => this.buildPowerLevels(top)))
    }
  }

  /** `aps` are all but the locked ones. */
  planOf(aps: readonly Ap[]): Plan {
    const { fixedAps } = this.problem.site
    return [...this.locked, ...aps].map(({ spot, configs }) => ({
      spot,
      radios: configs.map(({ radio }) => radio),
      steered: fixedAps.find((placement) => placement.spot === spot)?.steered,
    }))
  }

  isNew({ spot }: Ap): boolean {
    return !this.existing.has(spot)
  }

  /** Whether it is an existing access point with other radios than in the file. */
  isChanged({ spot, configs }: Ap): boolean {
    return this.existing.get(spot)?.configs.some((config, slot) => config !== configs[slot]) ?? false
  }

  /** The power levels of a channel, if one of a spot's radios may use it. */
  powerLevelsOn(spot: number, slot: number, channel: number): PowerLevels | undefined {
    return this.powerLevels[spot][slot].find(([top]) => top.channel === channel)
  }

  /** The open and existing spots that a spot hears best, the nearest first. */
  nearby(spot: number): readonly number[] {
    return (this.surroundings[spot] ??= this.findNearby(spot))
  }

  private findNearby(spot: number): number[] {
    const { site } = this.problem
    const { start, target, lossDb } = site.links(site.project.network.bands[0]).toSpots
    return Array.from({ length: start[spot + 1] - start[spot] }, (_, i) => start[spot] + i)
      .filter((link) => target[link] !== spot && target[link] in this.powerLevels)
      .sort((a, b) => lossDb[a] - lossDb[b])
      .slice(0, NEARBY)
      .map((link) => target[link])
  }

  private buildPowerLevels(top: Radio): PowerLevels {
    const { apMinPowerDbm = top.txPowerDbm } = this.problem.site.project.network
    const steps = Math.max(0, Math.ceil((top.txPowerDbm - apMinPowerDbm) / POWER_STEP_DB))
    return Array.from({ length: steps + 1 }, (_, step) =>
      this.configOf(
        step === 0
          ? top
          : { ...top, txPowerDbm: Math.max(apMinPowerDbm, top.txPowerDbm - step * POWER_STEP_DB) },
      ),
    )
  }

  private configOf(radio: Radio): RadioConfig {
    const key = JSON.stringify(radio, Object.keys(radio).sort())
    let config = this.configs.get(key)
    if (!config) {
      config = {
        id: this.configs.size,
        radio,
        channel: channelIndexIn(this.channels, radio),
        tuning: channelIndexIn(this.tunings, radio, sameTuning),
        powerDbm: radio.txPowerDbm,
        powerMw: 10 ** (radio.txPowerDbm / 10),
        rates: rateTable(this.problem.site.project.network, radio),
      }
      this.configs.set(key, config)
    }
    return config
  }
}

/** The highest power level that is not above a power, or else the lowest. */
export function highestPowerAtMost(levels: PowerLevels, powerDbm: number): RadioConfig {
  return levels.find((config) => config.powerDbm <= powerDbm) ?? levels[levels.length - 1]
}

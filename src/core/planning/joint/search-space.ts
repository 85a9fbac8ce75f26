/** Everything that the search may choose from, worked out once. */
import type { Placement, Plan } from '../../prediction/site/site'
import { type Band, BANDS, type Channel, type Radio } from '../../project/schema/index'
import { channelIndexIn, channelsOverlap } from '../../wifi/channels'
import { isLocked } from '../../wifi/mounting'
import { sameTuning, type Tuning } from '../../wifi/primary'
import { clientRateTable, type RateTable } from '../../wifi/rates'
import { isDsss } from '../../wifi/standards'
import type { Choices, PlanningProblem } from '../planner'

/** Where a network gives a band its own power, the steps are the halvings that controllers offer. */
const POWER_STEP_DB = { fine: 1, byBand: 3 }

/** Far from every real one. */
const NO_CHANNEL = -100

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
  /** By type of client. Configs of one band and width share the list. */
  readonly rates: readonly RateTable[]
}

/** A radio that is switched off has no power, and a channel index of its own, so that every move can choose it. */
export const isOff = ({ powerMw }: RadioConfig): boolean => powerMw === 0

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
  private readonly rates = new Map<string, RateTable[]>()
  private readonly surroundings: (number[] | undefined)[] = []

  /** Radios on other bands than `bands` are left out, of the plans too. */
  constructor(
    readonly problem: PlanningProblem,
    private readonly bands: readonly Band[] = BANDS,
  ) {
    const { site, pinned, task } = problem
    const asGiven = ({ spot, radios }: Placement): Ap => ({
      spot,
      configs: radios.filter(({ band }) => bands.includes(band)).map((radio) => this.configOf(radio)),
    })
    this.open = task === 'plan' ? site.free : []
    this.locked = site.fixedAps.filter(({ spot }) => isLocked(site.spots[spot].item)).map(asGiven)
    this.neighbours = site.neighbours.map(asGiven)
    for (const spot of [...pinned, ...site.free]) {
      const { item } = site.spots[spot]
      if ('radios' in item) this.existing.set(spot, this.apOf({ spot, radios: item.radios }))
      this.powerLevels[spot] = this.slotsAt(spot).map((radios, slot) => {
        const ownDbm = this.existing.get(spot)?.configs[slot].powerDbm
        const levels = radios.map((top) => this.buildPowerLevels(top, ownDbm))
        return this.maySwitchOff(spot, radios[0].band) ? [...levels, [this.offOn(radios[0].band)]] : levels
      })
    }
  }

  /** `aps` are all but the locked ones. */
  planOf(aps: readonly Ap[]): Plan {
    const { fixedAps } = this.problem.site
    return [...this.locked, ...aps].map(({ spot, configs }) => ({
      spot,
      radios: configs.filter((config) => !isOff(config)).map(({ radio }) => radio),
      steered: fixedAps.find((placement) => placement.spot === spot)?.steered,
    }))
  }

  /** An access point that is not locked. Any of its spot's radios that it lacks is off. */
  apOf({ spot, radios }: Placement): Ap {
    const left = [...radios]
    const configs = this.slotsAt(spot).map(([{ band }]) => {
      const index = left.findIndex((radio) => radio.band === band)
      return index < 0 ? this.offOn(band) : this.configOf(left.splice(index, 1)[0])
    })
    return { spot, configs }
  }

  /** Whether the network allows one of a spot's radios a config. An existing radio's own may not be. */
  allows(spot: number, slot: number, config: RadioConfig): boolean {
    return this.powerLevelsOn(spot, slot, config.channel)?.includes(config) ?? false
  }

  /** By two indexes into `channels`: 1 if they share any frequency. A radio that is off overlaps nothing. */
  overlaps(): Uint8Array[] {
    const dsss = isDsss(this.problem.site.project.network)
    return this.channels.map((a) =>
      Uint8Array.from(this.channels, (b) =>
        Number(a.channel !== NO_CHANNEL && a.band === b.band && channelsOverlap(a, b, dsss)),
      ),
    )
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
    const { start, target, lossDb } = site.links(
      site.project.network.bands.find((band) => this.bands.includes(band)) ?? this.bands[0],
    ).toSpots
    return Array.from({ length: start[spot + 1] - start[spot] }, (_, i) => start[spot] + i)
      .filter((link) => target[link] !== spot && target[link] in this.powerLevels)
      .sort((a, b) => lossDb[a] - lossDb[b])
      .slice(0, NEARBY)
      .map((link) => target[link])
  }

  private slotsAt(spot: number): Choices {
    return this.problem.choicesAt(spot).filter(([{ band }]) => this.bands.includes(band))
  }

  /** An access point is never left without a radio. */
  private maySwitchOff(spot: number, band: Band): boolean {
    const hasOther = this.problem.choicesAt(spot).some(([radio]) => radio.band !== band)
    return band === '2.4' && hasOther && this.problem.site.project.network.switchOff24 === true
  }

  /** A radio's own power is among them if it is within the range, so that it can stay as it is. */
  private buildPowerLevels(top: Radio, ownDbm = top.txPowerDbm): PowerLevels {
    const { apMinPowerDbm = top.txPowerDbm, bandPowerDbm } = this.problem.site.project.network
    const stepDb = POWER_STEP_DB[bandPowerDbm?.[top.band] === undefined ? 'fine' : 'byBand']
    const steps = Math.max(0, Math.ceil((top.txPowerDbm - apMinPowerDbm) / stepDb))
    const lower = Array.from({ length: steps }, (_, step) =>
      Math.max(apMinPowerDbm, top.txPowerDbm - (step + 1) * stepDb),
    )
    const own = ownDbm > -Infinity && ownDbm < top.txPowerDbm ? [ownDbm] : []
    return [...new Set([top.txPowerDbm, ...lower, ...own])]
      .sort((a, b) => b - a)
      .map((txPowerDbm) => this.configOf({ ...top, txPowerDbm }))
  }

  private offOn(band: Band): RadioConfig {
    return this.configOf({ band, channel: NO_CHANNEL, widthMhz: 20, txPowerDbm: -Infinity })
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
        rates: this.ratesOf(radio),
      }
      this.configs.set(key, config)
    }
    return config
  }

  private ratesOf(radio: Radio): RateTable[] {
    const { project, demand } = this.problem.site
    const key = `${radio.band} ${radio.widthMhz}`
    const rates =
      this.rates.get(key) ?? demand.types.map((type) => clientRateTable(project.network, type, radio))
    this.rates.set(key, rates)
    return rates
  }
}

/** The highest power level that is not above a power, or else the lowest. */
export function highestPowerAtMost(levels: PowerLevels, powerDbm: number): RadioConfig {
  return levels.find((config) => config.powerDbm <= powerDbm) ?? levels[levels.length - 1]
}

/** A change of channel alone leaves an access point's reach as it is. */
export function reachAlike(a: Ap, b: Ap): boolean {
  return a.spot === b.spot && a.configs.every(({ powerDbm }, slot) => powerDbm === b.configs[slot].powerDbm)
}

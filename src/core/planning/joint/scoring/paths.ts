/** A site's links, laid out for incremental scoring. A BSS is one radio of one spot, on the air or not. */
import { fromDb } from '../../../prediction/capacity/airtime/gains'
import type { Links } from '../../../prediction/site/links'
import { type Band, BANDS } from '../../../project/schema/index'
import type { RadioConfig } from '../radio-configs'
import type { SearchSpace } from '../search-space'

/** Links with each source's strongest first, so that a scan can stop early. */
export interface Fans extends Links {
  readonly gain: Float64Array
}

export class Paths {
  readonly bsses: number
  /** Per spot: its first BSS. The others follow it. */
  readonly firstBss: Int32Array
  readonly spot: Int32Array
  /** Per BSS: an index into `bands`. */
  readonly band: Uint8Array
  readonly isNeighbour: Uint8Array
  /** The bands in use, from the lowest. */
  readonly bands: readonly Band[]
  readonly topPowerDbm: number
  /** No weaker signal gives a rate or meets a requirement. */
  readonly floorDbm: number

  readonly toGroups: Fans
  /** The same without the probes. */
  readonly toClients: Fans
  /** The source is `band × groups + group`. */
  readonly fromGroups: Fans
  readonly toBsses: Fans
  private readonly indexes: (Index | undefined)[]

  constructor(readonly space: SearchSpace) {
    const { site } = space.problem
    const radios = site.spots.map((_, spot) => configsAt(space, spot))
    const bsses = radios.flatMap((slots, spot) => slots.map(([{ radio }]) => ({ spot, band: radio.band })))
    const neighbours = new Set(space.neighbours.map(({ spot }) => spot))
    this.bsses = bsses.length
    this.indexes = bsses.map(() => undefined)
    this.bands = BANDS.filter((band) => bsses.some((bss) => bss.band === band))
    this.firstBss = new Int32Array(site.spots.length + 1)
    radios.forEach((slots, spot) => (this.firstBss[spot + 1] = this.firstBss[spot] + slots.length))
    this.spot = Int32Array.from(bsses, ({ spot }) => spot)
    this.band = Uint8Array.from(bsses, ({ band }) => this.bands.indexOf(band))
    this.isNeighbour = Uint8Array.from(bsses, ({ spot }) => Number(neighbours.has(spot)))

    const configs = [...new Set(radios.flat(2))]
    this.topPowerDbm = Math.max(...configs.map(({ powerDbm }) => powerDbm))
    this.floorDbm = Math.min(
      ...configs.map(({ rates }) => Math.min(...rates.map(([slowest]) => slowest.minRssiDbm))),
      ...site.scopes.map(({ requirements }) => requirements.minRssiDbm),
    )

    const eachLink = (kind: 'toDemand' | 'toSpots', visit: Visit): void =>
      bsses.forEach(({ spot, band }, bss) => {
        const { start, target, lossDb } = site.links(band)[kind]
        for (let link = start[spot]; link < start[spot + 1]; link++) visit(bss, target[link], lossDb[link])
      })
    const groups = site.demand.size
    this.toGroups = fansOf(this.bsses, (add) => eachLink('toDemand', add))
    const { count } = site.demand
    this.toClients = count.includes(0)
      ? fansOf(this.bsses, (add) =>
          eachLink('toDemand', (bss, group, lossDb) => count[group] > 0 && add(bss, group, lossDb)),
        )
      : this.toGroups
    this.fromGroups = fansOf(this.bands.length * groups, (add) =>
      eachLink('toDemand', (bss, group, lossDb) => add(this.band[bss] * groups + group, bss, lossDb)),
    )
    this.toBsses = fansOf(this.bsses, (add) =>
      eachLink('toSpots', (bss, spot, lossDb) => {
        for (let other = this.firstBss[spot]; other < this.firstBss[spot + 1]; other++) {
          if (other !== bss && this.band[other] === this.band[bss]) add(bss, other, lossDb)
        }
      }),
    )
  }

  /** The link in `toGroups` from a BSS to a group, or −1. Few BSSs are ever on the air, so each is indexed on first use. */
  linkBetween(bss: number, group: number): number {
    const { first, links } = (this.indexes[bss] ??= indexOf(this.toGroups, bss))
    return group >= first && group - first < links.length ? links[group - first] : -1
  }
}

/** One source's links, by their targets from `first` on. */
interface Index {
  readonly first: number
  readonly links: Int32Array
}

function indexOf({ start, target }: Links, source: number): Index {
  const targets = target.subarray(start[source], start[source + 1])
  const first = targets.reduce((least, one) => Math.min(least, one), targets.at(0) ?? 0)
  const links = new Int32Array(targets.reduce((most, one) => Math.max(most, one + 1), first) - first).fill(-1)
  targets.forEach((one, i) => (links[one - first] = start[source] + i))
  return { first, links }
}

/** For each radio of a spot, its strongest configs. */
function configsAt(space: SearchSpace, spot: number): RadioConfig[][] {
  const fixed = [...space.locked, ...space.neighbours].find((ap) => ap.spot === spot)
  if (fixed) return fixed.configs.map((config) => [config])
  const existing = space.existing.get(spot)
  return (space.powerLevels.at(spot) ?? []).map((powerLevels, slot) => [
    ...powerLevels.map(([top]) => top),
    ...(existing ? [existing.configs[slot]] : []),
  ])
}

type Visit = (source: number, target: number, lossDb: number) => void

/** `each` is called twice: to count the links, and to place them. */
function fansOf(sources: number, each: (visit: Visit) => void): Fans {
  const start = new Int32Array(sources + 1)
  each((source) => start[source + 1]++)
  for (let source = 0; source < sources; source++) start[source + 1] += start[source]

  const next = start.slice()
  const targets = new Int32Array(start[sources])
  const losses = new Float64Array(targets.length)
  each((source, target, lossDb) => {
    targets[next[source]] = target
    losses[next[source]++] = lossDb
  })

  const order = targets.map((_, link) => link)
  for (let source = 0; source < sources; source++) {
    order.subarray(start[source], start[source + 1]).sort((a, b) => losses[a] - losses[b] || a - b)
  }
  const lossDb = losses.map((_, link) => losses[order[link]])
  return { start, target: order.map((link) => targets[link]), lossDb, gain: lossDb.map((db) => fromDb(-db)) }
}

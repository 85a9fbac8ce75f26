/** The radios of a plan, each with its clients and with the others whose signals reach into its channel. */
import type { Channel } from '../../../project/schema/index'
import { channelsOverlap } from '../../../wifi/channels'
import { rateTable } from '../../../wifi/rates'
import { lowestPart, spectralOverlap } from '../../../wifi/spectrum'
import { isDsss } from '../../../wifi/standards'
import type { Site } from '../../site/site'
import { type Association, cellsOf, type Transmitter } from '../association'
import { calmBackoffSlots, exchangeFor, type Phy, phyOf } from './exchange'
import { fromDb, type Gains } from './gains'
import { DETECTION_MW, levelMw, usedChannel } from './hearing'
import { RivalGraph } from './rivals'

/** Another busy radio, as one cell meets it. */
export interface Source {
  readonly cell: Cell
  /** The share of its power that falls in the channel. */
  readonly overlap: number
  /** The share that falls in the primary channel, or 0 if that is only leakage, with no preamble to detect. */
  readonly preamble: number
  /** What the cell's radio senses of it in the primary channel. */
  readonly sensedMw: number
  /** The chance that it sends while the cell does. Set by `contend`. */
  chance: number
}

export interface Cell {
  /** An index into the association's transmitters. */
  readonly index: number
  readonly transmitter: Transmitter
  /** The part of its channel that it gets to use. */
  readonly channel: Channel
  readonly phy: Phy
  readonly powerMw: number
  /** To each group of clients. */
  readonly gains: Float32Array
  /** The groups that it serves and hears back. */
  readonly groups: readonly number[]
  /** The chance that it has something to send: 1, unless it serves less than one client. */
  readonly presence: number
  /** The same for all the cells of a plan. */
  readonly graph: RivalGraph

  /** The radios that defer to it and it to them. They send together only by picking the same slot. */
  readonly rivals: Source[]
  /** The other sources, which start when they like. Those that it senses best come first. */
  readonly hidden: Source[]

  /** The means over its turns. */
  holdUs: number
  backoffSlots: number
  /** How fast hidden radios let it count down: 1 if they never make the channel seem busy. */
  pace: number
  /** The share of time in which it holds the channel, when it has something to send. */
  share: number
  /** The same, were no turn ever lost. */
  calmShare: number
}

/** Per transmitter, its cell. Only the busy ones have met their sources. */
export function buildCells(site: Site, gains: Gains, association: Association): Cell[] {
  const { network } = site.project
  const { transmitters } = association
  const members = cellsOf(association).map((groups, index) => {
    const { spot, radio } = transmitters[index]
    const row = gains.from(spot, radio.band)
    const leastGain = leastAudibleGain(site, radio)
    return groups.filter((group) => row[group] >= leastGain)
  })
  const onAir = transmitters.filter(({ isNeighbour }, index) => isNeighbour || members[index].length > 0)

  const graph = new RivalGraph(transmitters.length)
  const cells = transmitters.map((transmitter, index): Cell => {
    const { spot, radio, isNeighbour } = transmitter
    const channel = usedChannel(site, transmitter, onAir)
    // What a neighbour speaks is not known, so its turns are taken to be like those of our narrowest channel.
    const phy = phyOf(network, isNeighbour ? lowestPart(channel, 20) : channel)
    const groups = members[index]
    const clients = groups.reduce((sum, group) => sum + site.demand.count[group], 0)
    return {
      index,
      transmitter,
      channel,
      phy,
      powerMw: fromDb(radio.txPowerDbm),
      gains: gains.from(spot, radio.band),
      groups,
      presence: isNeighbour ? 1 : Math.min(1, clients),
      graph,
      rivals: [],
      hidden: [],
      holdUs: exchangeFor(phy, Infinity).holdUs,
      backoffSlots: calmBackoffSlots(phy.mac),
      pace: 1,
      share: 1,
      calmShare: 1,
    }
  })
  const busy = cells.filter(isBusy)
  for (const cell of busy) meetSources(site, cell, busy)
  return cells
}

export const isBusy = (cell: Cell): boolean => cell.presence > 0

export const areRivals = (a: Cell, b: Cell): boolean => a.graph.hasRival(a.index, b.index)

/** Over a path with less gain, a client's acknowledgements do not arrive, and it gets nothing. */
export function leastAudibleGain({ project: { network } }: Site, channel: Channel): number {
  return fromDb(rateTable(network, lowestPart(channel, 20))[0].minRssiDbm - network.terminalPowerDbm)
}

/** Fills in a cell's rivals and hidden radios. The other cells stay as they are. */
export function meetSources(site: Site, own: Cell, busy: readonly Cell[]): void {
  const dsss = isDsss(site.project.network)
  const primary = lowestPart(own.channel, 20)
  for (const cell of busy) {
    const overlap = cell === own ? 0 : spectralOverlap(cell.channel, own.channel, dsss)
    if (overlap === 0) continue
    const inPrimary = spectralOverlap(cell.channel, primary, dsss)
    const sensedMw = inPrimary * levelMw(site, cell.transmitter, own.transmitter)
    const preamble = channelsOverlap(cell.channel, primary, dsss) ? inPrimary : 0
    const isRival =
      sensedMw >= DETECTION_MW &&
      spectralOverlap(own.channel, lowestPart(cell.channel, 20), dsss) *
        levelMw(site, own.transmitter, cell.transmitter) >=
        DETECTION_MW
    const sources = isRival ? own.rivals : own.hidden
    sources.push({ cell, overlap, preamble, sensedMw, chance: 0 })
  }
  const rivals = own.rivals.map(({ cell }) => cell.index)
  own.graph.setRivals(own.index, rivals)
  own.hidden.sort((a, b) => b.sensedMw - a.sensedMw)
}

/** One band's radios and their users: what MICA and its baselines choose channels for. */
import { associate, UNSERVED } from '../../../prediction/capacity/association'
import type { Plan, Site } from '../../../prediction/site/site'
import { type Band, BANDS, type Channel, type Radio } from '../../../project/schema/index'
import { channelIndexIn } from '../../../wifi/channels'
import { spectralOverlap } from '../../../wifi/spectrum'
import { isDsss } from '../../../wifi/standards'
import type { Choices } from '../../planner'

/** A radio, as a node of the interference graph. */
export interface Node {
  readonly spot: number
  /** What it may be: just one thing, if it is locked or a neighbour's. */
  readonly choices: readonly Radio[]
  /** The same choices, as indexes into the network's channels. */
  readonly options: readonly number[]
  /** The paper's power does not depend on the channel, so this is the most that any choice allows. */
  readonly powerDbm: number
}

export interface BandNetwork {
  readonly site: Site
  readonly band: Band
  readonly channels: readonly Channel[]
  /** In the order of their spots, then the neighbours'. */
  readonly nodes: readonly Node[]
  /** The nodes that have a choice. */
  readonly free: readonly number[]
  /** Per group of clients: the node that is strongest on this band, or UNSERVED. */
  readonly serving: Int32Array
  /** Per group: that node's level. */
  readonly rssiDbm: Float64Array
}

/** Per node, an index into the network's channels. */
export type Assignment = Int32Array

type Tunable = Pick<Node, 'spot' | 'choices'>

/** A network for each band in use. `choicesAt` gives what the radios on a free spot may be. */
export function bandNetworks(site: Site, choicesAt: (spot: number) => Choices = () => []): BandNetwork[] {
  const retuned = site.free.flatMap((spot) => choicesAt(spot).map((choices) => ({ spot, choices })))
  const own = [...fixed(site.fixedAps), ...retuned].sort((a, b) => a.spot - b.spot)
  return BANDS.flatMap((band) => {
    const onBand = ({ choices }: Tunable): boolean => choices[0].band === band
    return own.some(onBand)
      ? [bandNetwork(site, band, own.filter(onBand), fixed(site.neighbours).filter(onBand))]
      : []
  })
}

function fixed(plan: Plan): Tunable[] {
  return plan.flatMap(({ spot, radios }) => radios.map((radio) => ({ spot, choices: [radio] })))
}

function bandNetwork(site: Site, band: Band, own: Tunable[], neighbours: Tunable[]): BandNetwork {
  const channels: Channel[] = []
  const nodes = [...own, ...neighbours].map((radio) => ({
    ...radio,
    options: radio.choices.map((choice) => channelIndexIn(channels, choice)),
    powerDbm: farthestReaching(radio.choices).txPowerDbm,
  }))
  const free = [...nodes.keys()].filter((node) => nodes[node].options.length > 1)
  const plan = own.map(({ spot, choices }) => ({ spot, radios: [farthestReaching(choices)] }))
  const { serving, rssiDbm } = associate(site, plan)
  return { site, band, channels, nodes, free, serving, rssiDbm }
}

function farthestReaching(choices: readonly Radio[]): Radio {
  return choices.toSorted((a, b) => b.txPowerDbm - a.txPowerDbm || a.widthMhz - b.widthMhz)[0]
}

/** Visits each group that another node serves and that `node` reaches, with `node`'s level there. */
export function forEachDisturbed(
  { site, band, nodes, serving }: BandNetwork,
  node: number,
  visit: (group: number, rssiDbm: number) => void,
): void {
  const { start, target, lossDb } = site.links(band).toDemand
  const { spot, powerDbm } = nodes[node]
  for (let link = start[spot]; link < start[spot + 1]; link++) {
    const group = target[link]
    if (serving[group] !== UNSERVED && serving[group] !== node) visit(group, powerDbm - lossDb[link])
  }
}

/** The paper's adjacency degree φ: `[sender][receiver]` is the share of power that crosses between channels. */
export function overlapsOf({ site, channels }: BandNetwork): number[][] {
  const dsss = isDsss(site.project.network)
  return channels.map((sender) => channels.map((receiver) => spectralOverlap(sender, receiver, dsss)))
}

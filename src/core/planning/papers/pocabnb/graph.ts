/** The paper's step 1: each radio's hosts and communication time, and who interferes with whom. */
import { associate, membersByBss } from '../../../prediction/capacity/association'
import { openDistance, propagationOn } from '../../../prediction/propagation/distance'
import { linkLossDb } from '../../../prediction/site/links'
import type { Site } from '../../../prediction/site/site'
import type { Radio } from '../../../project/schema/index'
import { channelIndexIn } from '../../../wifi/channels'
import type { PlanningProblem } from '../../planner'
import { linkSpeedMbps, overlapDegree } from './link'

const INTERFERES_FROM_DBM = -82

/** One channel that a radio may take. */
export interface Option {
  readonly radio: Radio
  /** An index into `Graph.overlap`. */
  readonly channel: number
  /** τ: the time to send one bit to each of the radio's hosts (eq. 5). */
  readonly timeUs: number
  /** d_max. */
  readonly rangeM: number
}

export interface Edge {
  readonly node: number
  /** d: the distance in open space that loses as much as the real path does. */
  readonly distanceM: number
}

/** One radio. A kept access point's or a neighbour's has one option. */
export interface Node {
  readonly spot: number
  readonly isFree: boolean
  readonly isNeighbour: boolean
  /** The groups of clients that it serves before any is steered. */
  readonly hosts: readonly number[]
  readonly options: readonly Option[]
  /** The radios that it may hear, and those of the network that may hear it. */
  readonly senders: readonly Edge[]
  readonly victims: readonly Edge[]
}

export interface Graph {
  readonly site: Site
  readonly nodes: readonly Node[]
  /** ρ, by the sender's channel and then the victim's. */
  readonly overlap: readonly Float64Array[]
}

export function buildGraph(problem: PlanningProblem): Graph {
  const { site } = problem
  // The paper fixes who joins whom before it chooses channels. The narrowest channel reaches the most hosts.
  const choicesOf = new Map<Radio, readonly Radio[]>()
  const free = site.free.map((spot) => ({
    spot,
    radios: problem.choicesAt(spot).map((choices) => {
      const standIn = { ...choices.reduce((a, b) => (b.widthMhz < a.widthMhz ? b : a)) }
      choicesOf.set(standIn, choices)
      return standIn
    }),
  }))
  const association = associate(site, [...site.fixedAps, ...free])
  const cells = membersByBss(site, association)

  const channels: Radio[] = []
  const nodes = association.transmitters.map(({ spot, radio: standIn, isNeighbour }, node) => ({
    spot,
    isFree: choicesOf.has(standIn),
    isNeighbour,
    hosts: cells[node],
    options: (choicesOf.get(standIn) ?? [standIn]).map((radio) => ({
      radio,
      channel: channelIndexIn(channels, radio),
      timeUs: isNeighbour ? neighbourTimeUs(radio) : timeToServeUs(site, spot, radio, cells[node]),
      rangeM: openDistance(
        propagationOn(site.project, radio.band),
        radio.band,
      )(radio.txPowerDbm - INTERFERES_FROM_DBM),
    })),
    senders: [] as Edge[],
    victims: [] as Edge[],
  }))

  nodes.forEach((sender, from) => {
    const { band } = sender.options[0].radio
    const { toSpots } = site.links(band)
    const distanceAt = openDistance(propagationOn(site.project, band), band)
    const budgetDb = Math.max(...sender.options.map(({ radio }) => radio.txPowerDbm)) - INTERFERES_FROM_DBM
    nodes.forEach((victim, to) => {
      if (to === from || victim.isNeighbour || victim.options[0].radio.band !== band) return
      const lossDb = linkLossDb(toSpots, sender.spot, victim.spot)
      if (lossDb >= budgetDb) return
      const distanceM = distanceAt(lossDb)
      sender.victims.push({ node: to, distanceM })
      victim.senders.push({ node: from, distanceM })
    })
  })

  const overlap = channels.map((sender) => Float64Array.from(channels, (one) => overlapDegree(sender, one)))
  return { site, nodes, overlap }
}

export function rssiDbm(site: Site, spot: number, radio: Radio, group: number): number {
  return radio.txPowerDbm - linkLossDb(site.links(radio.band).toDemand, spot, group)
}

export function timeToServeUs(site: Site, spot: number, radio: Radio, groups: readonly number[]): number {
  return groups.reduce(
    (sum, group) =>
      sum + site.demand.count[group] / linkSpeedMbps(rssiDbm(site, spot, radio, group), radio.widthMhz),
    0,
  )
}

/** A neighbour's hosts are unknown. As in the restrainer model, it counts as having one, on a good link. */
function neighbourTimeUs({ widthMhz }: Radio): number {
  return 1 / linkSpeedMbps(Infinity, widthMhz)
}

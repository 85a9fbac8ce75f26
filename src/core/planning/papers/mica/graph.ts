/** The weighted interference graph (Cui, Li and Cheng, section III-B). */
import { fromDb } from '../../../prediction/capacity/airtime/gains'
import { openDistance, propagationOn } from '../../../prediction/propagation/distance'
import { linkLossDb } from '../../../prediction/site/links'
import type { Site } from '../../../prediction/site/site'
import type { Band } from '../../../project/schema/index'
import { type BandNetwork, bandNetworks, forEachDisturbed } from './network'
import { DEFAULT_RANGES, interferenceFactor, separation } from './orthogonality'

/** What one radio does to another's cell. */
export interface Arc {
  /** w of eq. 8: over the cell's users, the sender's power divided by their own radio's. */
  readonly weight: number
  /** How far apart the radios are, as a share of the sender's range. */
  readonly distance: number
}

/** An edge, seen from one of its ends. */
export interface Edge {
  readonly other: number
  readonly suffered: Arc
  readonly caused: Arc
}

/** Per node, its edges of any weight. */
export type Graph = readonly (readonly Edge[])[]

export function buildGraph(network: BandNetwork, thresholdDbm = DEFAULT_RANGES.thresholdDbm): Graph {
  const { site, band, nodes } = network
  const { toSpots } = site.links(band)
  const metresFor = openDistance(propagationOn(site.project, band), band)
  const rangesM = nodes.map(({ powerDbm }) => metresFor(powerDbm - thresholdDbm))
  const weights = nodes.map((_, sender) => weightsFrom(network, sender))

  const graph = nodes.map((): Edge[] => [])
  for (let a = 0; a < nodes.length; a++) {
    for (let b = a + 1; b < nodes.length; b++) {
      if (weights[a][b] + weights[b][a] === 0) continue
      const apartM = metresFor(linkLossDb(toSpots, nodes[a].spot, nodes[b].spot))
      const fromA = { weight: weights[a][b], distance: apartM / rangesM[a] }
      const fromB = { weight: weights[b][a], distance: apartM / rangesM[b] }
      graph[a].push({ other: b, suffered: fromB, caused: fromA })
      graph[b].push({ other: a, suffered: fromA, caused: fromB })
    }
  }
  return graph
}

function weightsFrom(network: BandNetwork, sender: number): Float64Array {
  const { site, nodes, serving, rssiDbm } = network
  const weights = new Float64Array(nodes.length)
  forEachDisturbed(network, sender, (group, interferenceDbm) => {
    weights[serving[group]] += site.demand.count[group] * fromDb(interferenceDbm - rssiDbm[group])
  })
  return weights
}

/** One term of eq. 8a, for channels whose range coefficient is given. */
export function weightedInterference({ weight, distance }: Arc, coefficient: number): number {
  return weight * interferenceFactor(distance, coefficient)
}

/** Two radios that would disturb each other's clients on one channel. */
export interface InterferenceEdge {
  /** Indexes into `Site.spots`, the lower first. */
  readonly from: number
  readonly to: number
  readonly band: Band
  /** Both directions, summed. */
  readonly weight: number
  /** From 0 to 1: how much they interfere on their present channels. Times `weight`, their part of eq. 8a. */
  readonly factor: number
}

/** One client that hears the other radio 20 dB under its own. */
const NEGLIGIBLE_WEIGHT = 0.01

/** The graph of an `installedSite`, neighbours included, under the default ranges. */
export function interferenceGraph(site: Site): InterferenceEdge[] {
  return bandNetworks(site).flatMap((network) =>
    buildGraph(network).flatMap((edges, node) =>
      edges.flatMap(({ other, suffered, caused }) => {
        const [from, to] = [network.nodes[node], network.nodes[other]]
        const weight = suffered.weight + caused.weight
        if (from.spot >= to.spot || weight < NEGLIGIBLE_WEIGHT) return []
        const coefficient = DEFAULT_RANGES.coefficients.at(separation(from.choices[0], to.choices[0])) ?? 0
        const cost = weightedInterference(suffered, coefficient) + weightedInterference(caused, coefficient)
        return [{ from: from.spot, to: to.spot, band: network.band, weight, factor: cost / weight }]
      }),
    ),
  )
}

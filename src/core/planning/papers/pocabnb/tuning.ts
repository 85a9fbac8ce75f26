/** A channel for each radio, and the paper's objective over them. */
import type { Plan } from '../../../prediction/site/site'
import type { RankedPlan, Planner } from '../../planner'
import type { Graph, Option } from './graph'

export const INTERFERED_TIME: Planner['aim'] = { name: 'Interfered time per bit (µs)', minimises: true }

/** Per node, the option that it has taken. */
export type Tuning = readonly Option[]

/** The share of a sender's time that is lost at a distance, on the same channel (eq. 2). */
export function nearness({ rangeM }: Option, distanceM: number): number {
  return Math.max(0, 1 - distanceM / rangeM)
}

function shareLost({ overlap }: Graph, sender: Option, victim: Option, distanceM: number): number {
  return nearness(sender, distanceM) * overlap[sender.channel][victim.channel]
}

/** τ̂ of a node if it took `option` (eq. 4). Radios that have no channel yet do not count. */
export function interferedTimeUs(
  graph: Graph,
  tuning: readonly (Option | undefined)[],
  node: number,
  option: Option,
): number {
  let timeUs = option.timeUs
  for (const { node: other, distanceM } of graph.nodes[node].senders) {
    const sender = tuning[other]
    if (sender) timeUs += sender.timeUs * shareLost(graph, sender, option, distanceM)
  }
  return timeUs
}

/** How much time other radios lose, in sum, for each unit that a node spends sending on `option`. */
export function disturbance(graph: Graph, tuning: Tuning, node: number, option: Option): number {
  let lost = 0
  for (const { node: other, distanceM } of graph.nodes[node].victims) {
    lost += shareLost(graph, option, tuning[other], distanceM)
  }
  return lost
}

/** F = Σ τ̂, over the network's own radios (eq. 3). */
export function totalTimeUs(graph: Graph, tuning: Tuning): number {
  return tuning.reduce(
    (sum, option, node) =>
      graph.nodes[node].isNeighbour ? sum : sum + interferedTimeUs(graph, tuning, node, option),
    0,
  )
}

/** The terms of F that depend on one node's channel. */
export function ownTermsUs(graph: Graph, tuning: Tuning, node: number, option: Option): number {
  return (
    interferedTimeUs(graph, tuning, node, option) + option.timeUs * disturbance(graph, tuning, node, option)
  )
}

/** `steered` holds, by spot, the groups of clients that are told to join it. */
export function rankedPlanOf(
  graph: Graph,
  tuning: Tuning,
  steered?: ReadonlyMap<number, readonly number[]>,
): RankedPlan {
  const { site, nodes } = graph
  const tuned: Plan = site.free.map((spot) => ({
    spot,
    radios: tuning.filter((_, node) => nodes[node].spot === spot).map(({ radio }) => radio),
    steered: steered?.get(spot),
  }))
  return { plan: [...site.fixedAps, ...tuned], score: -totalTimeUs(graph, tuning), order: 0 }
}

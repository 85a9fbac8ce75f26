/** The search of the baselines: radios take turns to move to the channel that suits them best. */
import { beats } from '../../../prediction/capacity/objective'
import type { Random } from '../../../util/random'
import { type Edge, buildGraph } from './graph'
import { type Assignment, type BandNetwork, overlapsOf } from './network'
import type { Descent } from './restarts'

export function randomAssignment({ nodes }: BandNetwork, random: Random): Assignment {
  return Int32Array.from(nodes, ({ options }) => random.pick(options))
}

/** Gives the free nodes turns in a random order until none moves. `respond` says whether its node did. */
export function takeTurns(
  { free }: BandNetwork,
  random: Random,
  shouldStop: () => boolean,
  respond: (node: number) => boolean,
): void {
  const order = random.shuffled(free)
  let moved: boolean
  do moved = order.filter(respond).length > 0
  while (moved && !shouldStop())
}

/**
 * An edge costs its weight times the overlap of its ends' channels, and each radio minimises `fold` over its
 * own edges. With a sum, every move lowers the total; with a maximum, the sorted costs. So the turns end.
 */
export function edgeDescent(network: BandNetwork, fold: (costs: number, cost: number) => number): Descent {
  const graph = buildGraph(network)
  const overlaps = overlapsOf(network)

  return (random, shouldStop) => {
    const assignment = randomAssignment(network, random)
    const costOf = ({ other, suffered, caused }: Edge, channel: number): number =>
      suffered.weight * overlaps[assignment[other]][channel] +
      caused.weight * overlaps[channel][assignment[other]]

    takeTurns(network, random, shouldStop, (node) => {
      const costOn = (channel: number): number =>
        graph[node].reduce((costs, edge) => fold(costs, costOf(edge, channel)), 0)
      const before = assignment[node]
      let least = costOn(before)
      for (const channel of network.nodes[node].options) {
        const cost = costOn(channel)
        if (beats(least, cost)) [least, assignment[node]] = [cost, channel]
      }
      return assignment[node] !== before
    })

    const edgeCosts = graph.flatMap((edges, node) =>
      edges.filter(({ other }) => other > node).map((edge) => costOf(edge, assignment[node])),
    )
    const total = edgeCosts.reduce((a, b) => a + b, 0)
    return { assignment, costs: [edgeCosts.reduce((costs, cost) => fold(costs, cost), 0), total] }
  }
}

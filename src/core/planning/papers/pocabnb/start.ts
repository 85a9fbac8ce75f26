/** The paper's step 2: the greedy start. */
import { beats } from '../../../prediction/capacity/objective'
import type { Graph, Option } from './graph'
import { interferedTimeUs, nearness, type Tuning } from './tuning'

export interface Tuned {
  readonly tuning: Tuning
  /** Channels tried. */
  readonly visited: number
}

/** Each radio in turn takes the channel that makes its own τ̂ least, given the radios before it. */
export function greedyStart(graph: Graph): Tuned {
  const { nodes } = graph
  const taken = nodes.map(({ isFree, options }): Option | undefined => (isFree ? undefined : options[0]))
  let visited = 0
  for (const node of mostInterferedFirst(graph)) {
    const tried = nodes[node].options.map((option) => ({
      option,
      timeUs: interferedTimeUs(graph, taken, node, option),
    }))
    taken[node] = tried.reduce((best, one) => (beats(best.timeUs, one.timeUs) ? one : best)).option
    visited += tried.length
  }
  return { tuning: taken.filter((option) => option !== undefined), visited }
}

/** By τ̂ and then τ. No channel is known yet, so these are taken at their worst: all on one narrow channel. */
function mostInterferedFirst({ nodes }: Graph): number[] {
  const slowest = nodes.map(({ options }) => options.reduce((a, b) => (b.timeUs > a.timeUs ? b : a)))
  const worstUs = nodes.map(({ senders }, node) =>
    senders.reduce(
      (sum, { node: other, distanceM }) => sum + slowest[other].timeUs * nearness(slowest[other], distanceM),
      slowest[node].timeUs,
    ),
  )
  return [...nodes.keys()]
    .filter((node) => nodes[node].isFree)
    .sort((a, b) => worstUs[b] - worstUs[a] || slowest[b].timeUs - slowest[a].timeUs)
}

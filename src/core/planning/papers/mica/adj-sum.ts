/** ADJ-sum, a baseline of Cui, Li and Cheng. See docs/models/papers/overlapping-channels.md. */
import type { Planner } from '../../planner'
import { edgeDescent } from './best-response'
import { searchFromStarts } from './restarts'

export const adjSum: Planner = {
  id: 'adj-sum',
  name: 'ADJ-sum',
  summary: 'Moves each radio in turn to the channel on which its overlap with the others sums to the least.',
  tasks: ['assign'],
  aim: { name: 'Total weighted overlap', minimises: true },
  divisible: false,
  search: (problem, control) =>
    searchFromStarts(problem, control, {
      prepare: (network) => edgeDescent(network, (costs, cost) => costs + cost),
      overBands: 'sum',
    }),
}

/** ADJ-minmax, a baseline of Cui, Li and Cheng. See docs/models/papers/overlapping-channels.md. */
import type { Planner } from '../../planner'
import { edgeDescent } from './best-response'
import { searchFromStarts } from './restarts'

export const adjMinmax: Planner = {
  id: 'adj-minmax',
  name: 'ADJ-minmax',
  summary: 'Moves each radio in turn to the channel on which its worst overlap with another is the least.',
  tasks: ['assign'],
  aim: { name: 'Worst weighted overlap', minimises: true },
  divisible: false,
  search: (problem, control) =>
    searchFromStarts(problem, control, {
      prepare: (network) => edgeDescent(network, Math.max),
      overBands: 'worst',
    }),
}

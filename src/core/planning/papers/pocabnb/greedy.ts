/** A baseline of the POCABnB paper: its greedy start alone. See docs/models/papers/overlapping-channels.md. */
import type { Planner } from '../../planner'
import { buildGraph } from './graph'
import { greedyStart } from './start'
import { rankedPlanOf, INTERFERED_TIME } from './tuning'

export const greedy: Planner = {
  id: 'greedy',
  name: 'Greedy',
  summary: 'Gives each access point in turn, the most disturbed first, the channel that is best for itself.',
  tasks: ['assign'],
  aim: INTERFERED_TIME,
  divisible: false,
  search(problem, control) {
    const graph = buildGraph(problem)
    // One quick pass, with no plan to return from the middle of it, so it is not stopped.
    const { tuning, visited } = greedyStart(graph)
    const state = { best: rankedPlanOf(graph, tuning), visited, done: 1 }
    control.report(state)
    return state
  },
}

/** Partially overlapping channel assignment with bonded and non-bonded channels. See docs/models/papers/overlapping-channels.md. */
import { Random } from '../../../util/random'
import type { Planner } from '../../planner'
import { Annealer } from './anneal'
import { Balancer } from './balance'
import { buildGraph } from './graph'
import { greedyStart } from './start'
import { rankedPlanOf, INTERFERED_TIME } from './tuning'

/** A report builds a whole plan, so there are only this many. */
const REPORTS = 50

export const pocabnb: Planner = {
  id: 'pocabnb',
  name: 'POCABnB',
  summary:
    'Anneals channels and widths to cut the time lost to interference, then steers some clients to other access points.',
  tasks: ['assign'],
  aim: INTERFERED_TIME,
  // The paper gives no values. It keeps one temperature, but none suits every network: a cooling of 1 is that.
  settings: [
    {
      id: 'host-mbps',
      name: 'Least throughput after steering',
      unit: 'Mbit/s',
      default: 1,
      min: 0,
      max: 1e4,
    },
    {
      id: 'link-mbps',
      name: 'Least link speed after steering',
      unit: 'Mbit/s',
      default: 10,
      min: 0,
      max: 1e4,
    },
    { id: 'temperature', name: 'First annealing temperature', unit: '%', default: 100, min: 0, max: 1000 },
    { id: 'cooling', name: 'First temperature over the last', default: 1000, min: 1, max: 1e6 },
    { id: 'trials', name: 'Annealing trials per radio', default: 5000, min: 0, max: 1e6 },
  ],
  divisible: false,
  search(problem, control) {
    const { settings, seed } = problem
    const graph = buildGraph(problem)
    const start = greedyStart(graph)

    const annealer = new Annealer(graph, start.tuning, new Random(seed))
    const trials = Math.round(settings.trials * annealer.movable.length)
    const reportEvery = Math.ceil(trials / REPORTS)
    for (let trial = 0; trial < trials; trial++) {
      const isStopped = control.shouldStop()
      if (isStopped || trial % reportEvery === 0) {
        const best = rankedPlanOf(graph, annealer.best)
        const state = { best, visited: start.visited + trial, done: trial / trials }
        if (isStopped) return state
        control.report(state)
      }
      annealer.step(settings.temperature / 100 / settings.cooling ** (trial / trials))
    }

    const thresholds = { hostMbps: settings['host-mbps'], linkMbps: settings['link-mbps'] }
    const balancer = new Balancer(graph, annealer.best, thresholds)
    let isStopped = false
    while (!isStopped && balancer.relieveNext()) isStopped = control.shouldStop()
    return {
      best: rankedPlanOf(graph, balancer.tuning, balancer.steered),
      visited: start.visited + trials + balancer.visited,
      done: isStopped ? 0.99 : 1,
    }
  },
}

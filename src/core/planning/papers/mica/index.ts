/** Cui, Li and Cheng's Minimum Interference for Channel Allocation (their algorithm 1). See docs/models/papers/overlapping-channels.md. */
import type { Planner } from '../../planner'
import { Interference } from './interference'
import type { BandNetwork } from './network'
import { RANGE_SETTINGS, type Ranges, rangesOf, THRESHOLD } from './orthogonality'
import { randomShares, relax } from './relaxation'
import { type Descent, searchFromStarts } from './restarts'
import { roundShares } from './rounding'

export const mica: Planner = {
  id: 'mica',
  name: 'MICA',
  summary:
    'Minimises weighted interference, using partly overlapping channels where radios are far enough apart.',
  tasks: ['assign'],
  aim: { name: 'Weighted interference', minimises: true },
  settings: [THRESHOLD, ...RANGE_SETTINGS],
  divisible: false,
  search: (problem, control) =>
    searchFromStarts(problem, control, {
      prepare: (network) => relaxAndRound(network, rangesOf(problem.settings)),
      overBands: 'sum',
    }),
}

function relaxAndRound(network: BandNetwork, ranges: Ranges): Descent {
  const { nodes, free } = network
  const interference = new Interference(network, ranges)
  return (random, shouldStop) => {
    const shares = randomShares(network, random)
    relax(network, interference, shares, shouldStop)
    const rounded = roundShares(
      free.map((node) => shares[node]),
      free.map((node) => interference.experienced(node, shares)),
    )
    const assignment = Int32Array.from(nodes, ({ options }) => options[0])
    free.forEach((node, i) => (assignment[node] = rounded[i]))
    return { assignment, costs: [interference.total(assignment)] }
  }
}

/** Randomized compaction, a baseline of Cui, Li and Cheng. See docs/models/papers/overlapping-channels.md. */
import { CONTENTION_DBM } from '../../../../wifi/channels'
import type { Planner, Setting } from '../../../planner'
import { randomAssignment, takeTurns } from '../best-response'
import type { BandNetwork } from '../network'
import { THRESHOLD } from '../orthogonality'
import { type Descent, searchFromStarts } from '../restarts'
import { Conflicts } from './conflicts'
import { exposureOf } from './exposure'

/** The level of carrier sense. Counted down to the noise, as MICA weighs them, far radios crowd out near ones. */
const CONFLICT_THRESHOLD: Setting = { ...THRESHOLD, default: CONTENTION_DBM }

export const compaction: Planner = {
  id: 'compaction',
  name: 'Randomized compaction',
  summary:
    'Moves each radio in turn to the channel that most relieves the clients with the most interferers.',
  tasks: ['assign'],
  aim: { name: 'Most interferers at a client', minimises: true },
  settings: [CONFLICT_THRESHOLD],
  divisible: false,
  search: (problem, control) =>
    searchFromStarts(problem, control, {
      prepare: (network) => compactionDescent(network, problem.settings[CONFLICT_THRESHOLD.id]),
      overBands: 'worst',
    }),
}

function compactionDescent(network: BandNetwork, thresholdDbm: number): Descent {
  const exposure = exposureOf(network, thresholdDbm)
  return (random, shouldStop) => {
    const assignment = randomAssignment(network, random)
    const conflicts = new Conflicts(network, exposure, assignment)
    takeTurns(network, random, shouldStop, (node) => conflicts.compact(node))
    return { assignment, costs: conflicts.costs() }
  }
}

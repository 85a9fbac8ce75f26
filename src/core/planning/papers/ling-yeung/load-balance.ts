/** Lee, Kim and Choi's objective, a baseline of Ling and Yeung (their OF₂). See docs/models/papers/ling-yeung.md. */
import type { Planner } from '../../planner'
import type { Cells } from './conventional/cells'
import type { Goal } from './conventional/goal'
import { searchOverlapFree } from './conventional/overlap-free'

const EVEN_LOADS: Goal = {
  servesEveryone: true,
  score: (cells, spots) => -busiestLoad(cells, spots),
  // A norm that is near the maximum, but also rewards easing the next busiest, which makes room for the busiest.
  guide: ({ load }, spots) => -Math.sqrt(Math.sqrt(spots.reduce((sum, spot) => sum + load[spot] ** 4, 0))),
}

export const loadBalance: Planner = {
  id: 'load-balance',
  name: 'Load balance',
  summary:
    'Serves every client with the fewest on the busiest access point, and lets no two cells on one channel overlap.',
  tasks: ['plan'],
  aim: { name: 'Clients on the busiest access point', minimises: true },
  divisible: false,
  search: (problem, control) => searchOverlapFree(problem, control, EVEN_LOADS),
}

function busiestLoad({ load }: Cells, spots: readonly number[]): number {
  return spots.reduce((most, spot) => Math.max(most, load[spot]), 0)
}

/** Rodrigues, Mateus and Loureiro's objective, a baseline of Ling and Yeung (their OF₃). See docs/models/papers/ling-yeung.md. */
import type { Planner } from '../../planner'
import type { Goal } from './conventional/goal'
import { searchOverlapFree } from './conventional/overlap-free'

/** The mean ranks plans as the sum does, and can be read as a level. */
const STRONG_SIGNALS: Goal = { servesEveryone: false, score: (cells) => cells.meanSignalDbm }

export const signalSum: Planner = {
  id: 'signal-sum',
  name: 'Signal sum',
  summary: 'Makes the clients’ signals strongest in sum, and lets no two cells on one channel overlap.',
  tasks: ['plan'],
  aim: { name: 'Mean signal (dBm)' },
  divisible: false,
  search: (problem, control) => searchOverlapFree(problem, control, STRONG_SIGNALS),
}

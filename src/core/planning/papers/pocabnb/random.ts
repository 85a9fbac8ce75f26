/** A baseline of the POCABnB paper. See docs/models/papers/overlapping-channels.md. */
import { Random } from '../../../util/random'
import type { Planner } from '../../planner'

export const random: Planner = {
  id: 'random',
  name: 'Random',
  summary: 'Draws every channel by lot, which shows what the other methods gain.',
  tasks: ['assign'],
  aim: null,
  divisible: false,
  search(problem, control) {
    const { site, seed } = problem
    const lots = new Random(seed)
    const tuned = site.free.map((spot) => ({
      spot,
      radios: problem.choicesAt(spot).map((choices) => lots.pick(choices)),
    }))
    const state = { best: { plan: [...site.fixedAps, ...tuned], score: 0, order: 0 }, visited: 1, done: 1 }
    control.report(state)
    return state
  },
}

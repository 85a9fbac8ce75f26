/** Ling and Yeung's two-phase baseline: spots by path loss, and then channels. See docs/models/papers/ling-yeung.md. */
import { Random } from '../../../../util/random'
import type { RankedPlan, Planner } from '../../../planner'
import { Cells } from '../conventional/cells'
import { Effort } from '../conventional/effort'
import { fewestThatSuffice } from '../conventional/fewest'
import { apSensesAp } from '../conventional/overlap'
import { pruningOrder } from '../conventional/pruning'
import { planOf, type Scene, buildScene } from '../conventional/scene'
import { Convergence } from './convergence'

export const pruneRcc: Planner = {
  id: 'prune-rcc',
  name: 'Prune + RCC',
  summary:
    'Starts from every spot and drops those that matter least to the signal, then changes channels at random around the busiest access point.',
  tasks: ['plan'],
  aim: { name: 'Clients sharing the bottleneck’s channel', minimises: true },
  divisible: false,
  search(problem, control) {
    const scene = buildScene(problem, apSensesAp)
    const order = pruningOrder(scene)
    const effort = new Effort(control)
    const attempt = (count: number): RankedPlan =>
      (effort.best = converge(scene, order.slice(0, count), new Random(problem.seed, count), effort))
    return effort.result(
      problem.toAdd === null ? fewestThatSuffice(problem, effort, attempt) : attempt(problem.toAdd),
    )
  },
}

function converge(scene: Scene, spots: readonly number[], random: Random, effort: Effort): RankedPlan {
  const { load } = new Cells(scene, spots)
  const bands = scene.spectra.map((spectrum) => new Convergence(spectrum, spots, load, random))
  bands.forEach((band, index) => {
    while (effort.step(index / bands.length) && band.relieveBottleneck());
  })
  const choices = spots.map((spot) => ({ spot, channels: bands.map(({ channels }) => channels[spot]) }))
  const score = -Math.max(...bands.map(({ heaviestBurden }) => heaviestBurden))
  return { plan: planOf(scene, choices), score, order: 0 }
}

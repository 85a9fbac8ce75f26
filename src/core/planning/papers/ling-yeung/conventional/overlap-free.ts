/** What load balancing and the signal sum share: the best placement whose co-channel cells do not overlap. */
import { InputError } from '../../../../util/errors'
import { Random } from '../../../../util/random'
import { countOf } from '../../../../util/text'
import type { Control, PlanningProblem, SearchState } from '../../../planner'
import { fewestToServeAll, mostWithoutOverlap, clientsOutOfReach } from './bounds'
import { Effort } from './effort'
import { canEnumerate, enumerate } from './enumerate'
import { fewestThatSuffice } from './fewest'
import { type Failure, type Goal, isFailure, type Outcome } from './goal'
import { clientSensesBoth } from './overlap'
import { pruningOrder } from './pruning'
import { explainCount, explainEveryCount } from './reasons'
import { type Scene, buildScene } from './scene'
import { walk } from './walk'

/** A local search's length. It is cut shorter where a dozen numbers of access points may have to be tried. */
const STEPS = { perAp: 2500, most: 150_000, mostPerTry: 40_000 }

export function searchOverlapFree(problem: PlanningProblem, control: Control, goal: Goal): SearchState {
  const scene = buildScene(problem, clientSensesBoth)
  if (goal.servesEveryone) refuseIfOutOfReach(scene)
  const effort = new Effort(control)
  const attempt = attempter(problem, scene, goal, effort)

  if (problem.toAdd !== null) {
    const outcome = attempt(problem.toAdd)
    if (outcome && !isFailure(outcome)) return effort.result(outcome)
    if (!outcome || effort.isStopped) return effort.result(null)
    throw new InputError(explainCount(scene, goal, problem.toAdd, outcome))
  }

  const failures = new Map<number, Failure>()
  const best = fewestThatSuffice(problem, effort, (count) => {
    const outcome = attempt(count)
    if (outcome && isFailure(outcome)) failures.set(count, outcome)
    return outcome
  })
  if (best || effort.isStopped) return effort.result(best)
  throw new InputError(explainEveryCount(scene, goal, failures))
}

function refuseIfOutOfReach(scene: Scene): void {
  const clients = clientsOutOfReach(scene)
  if (clients === 0) return
  throw new InputError(
    `There is no solution: this method must serve every client, and no spot reaches ${countOf(clients, 'client')}.`,
  )
}

/** Plans a number of new access points: by a bound, exactly, or by local search. Null if stopped too early. */
function attempter(
  { seed, toAdd }: PlanningProblem,
  scene: Scene,
  goal: Goal,
  effort: Effort,
): (count: number) => Outcome | null {
  const fewest = goal.servesEveryone ? fewestToServeAll(scene) : 0
  const most = mostWithoutOverlap(scene)
  let pruned: readonly number[] | undefined
  return (count) => {
    if (count < fewest) return { fault: 'unserved', isProven: true }
    if (count > most) return { fault: 'overlap', isProven: true }
    const random = new Random(seed, count)
    const exact = canEnumerate(scene, count) ? enumerate(scene, goal, count, random, effort) : null
    if (exact || effort.isStopped) return exact
    pruned ??= pruningOrder(scene)
    const steps = Math.min(STEPS.perAp * count, toAdd === null ? STEPS.mostPerTry : STEPS.most)
    return walk(scene, goal, pruned.slice(0, count), steps, random, effort)
  }
}

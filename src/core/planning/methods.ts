import { InputError } from '../util/errors'
import { listOf } from '../util/text'
import { joint } from './joint/index'
import { exhaustive } from './papers/ling-yeung/exhaustive/index'
import { loadBalance } from './papers/ling-yeung/load-balance'
import { patching } from './papers/ling-yeung/patching'
import { pruneRcc } from './papers/ling-yeung/prune-rcc/index'
import { signalSum } from './papers/ling-yeung/signal-sum'
import { adjMinmax } from './papers/mica/adj-minmax'
import { adjSum } from './papers/mica/adj-sum'
import { compaction } from './papers/mica/compaction/index'
import { mica } from './papers/mica/index'
import { greedy } from './papers/pocabnb/greedy'
import { pocabnb } from './papers/pocabnb/index'
import { random } from './papers/pocabnb/random'
import type { Planner, Task } from './planner'
import type { PlanRequest } from './request'

/** The window, the command line and the comparison all read this. A task's first method is its default. */
export const PLANNERS: readonly Planner[] = [
  joint,
  patching,
  exhaustive,
  loadBalance,
  signalSum,
  pruneRcc,
  mica,
  pocabnb,
  adjSum,
  adjMinmax,
  compaction,
  greedy,
  random,
]

export function plannersFor(task: Task): Planner[] {
  return PLANNERS.filter(({ tasks }) => tasks.includes(task))
}

export function plannerFor({ task = 'plan', method }: PlanRequest): Planner {
  const planners = plannersFor(task)
  const planner = planners.find(({ id }) => id === (method ?? id))
  if (planner) return planner
  const known = planners.map(({ id }) => id)
  throw new InputError(`There is no method "${method ?? ''}" to ${task} with. Use ${listOf(known, 'or')}.`)
}

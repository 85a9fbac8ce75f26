/** How much searching a problem gets. It depends on the problem alone, never on the machine. */
import type { PlanningProblem, Setting } from '../planner'

export const EFFORT: Setting = {
  id: 'effort',
  name: 'Length of the search, as a multiple of the usual',
  default: 1,
  min: 0.001,
  max: 1000,
}

/** One chain's steps: with incremental scoring, then with the full model. */
export interface Steps {
  readonly incremental: number
  readonly full: number
}

const STEPS_PER_AP = 3000
/** Even one access point has many spots and channels to try; past the most, a chain would take minutes. */
const STEPS = { least: 12_000, most: 400_000 }

/** Steps with the full model, times the groups that each must score. */
const FULL_WORK = 150_000
/** Fewer steps than this with the full model seldom find anything. */
const LEAST_FULL_STEPS_PER_AP = 20

/** The checking mode scores every plan twice more, in full. */
const CHECKED_EFFORT = 0.02

const SMALL_SITE_GROUPS = 150

export const isSmall = ({ site }: PlanningProblem): boolean => site.demand.size <= SMALL_SITE_GROUPS

/** On a small site chains are quick and end far apart, so there are more of them. */
export const chainsFor = (problem: PlanningProblem): number => (isSmall(problem) ? 16 : 8)

export function stepsFor({ settings, check, site }: PlanningProblem, aps: number): Steps {
  const effort = settings[EFFORT.id] * (check ? CHECKED_EFFORT : 1)
  const incremental = effort * Math.min(Math.max(STEPS_PER_AP * aps, STEPS.least), STEPS.most)
  const full = Math.min(incremental / 4, (effort * FULL_WORK) / site.demand.size)
  return { incremental, full: full < LEAST_FULL_STEPS_PER_AP * aps ? 0 : full }
}

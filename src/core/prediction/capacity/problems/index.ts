/** What is wrong with a plan, as a short list of places to go and look. */
import { numberedAps } from '../../../project/naming/names'
import type { Analysis } from '../evaluate'
import { clashes } from './clashes'
import { deadSpots } from './dead-spots'
import { overloads } from './overloads'
import type { NetworkProblem } from './problem'
import { unheard } from './unheard'

export type { NetworkProblem }

/** Kind by kind, and the worst first within each. */
export function findProblems(analysis: Analysis): NetworkProblem[] {
  const { project, fixedAps } = analysis.site
  const numbered = numberedAps(project)
  const aps = new Map(fixedAps.map(({ spot }, index) => [spot, numbered[index]]))
  return [deadSpots, overloads, clashes, unheard].flatMap((find) => find(analysis, aps))
}

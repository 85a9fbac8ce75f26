import { InputError } from '../../../util/errors'
import { listOf } from '../../../util/text'
import { Effort } from './effort'
import { exact } from './exact'
import { greedy } from './greedy'
import { checkedProblem, type CorridorAp, type CorridorProblem } from './problem'
import { uniform, uniformOrthogonal } from './uniform'

export interface CorridorRequest extends CorridorProblem {
  readonly method?: string
}

export interface CorridorPlan {
  /** How many radios can send at once: all of them. */
  readonly transmissions: number
  /** In their order along the line. */
  readonly aps: CorridorAp[]
}

export interface CorridorMethod {
  readonly id: string
  readonly name: string
  readonly summary: string
  solve(problem: CorridorProblem, effort: Effort): CorridorAp[]
}

/** The first is the default. */
export const CORRIDOR_METHODS: readonly CorridorMethod[] = [
  {
    id: 'exact',
    name: 'Exact',
    summary: 'The best positions and channels there are, with every access point on the air.',
    solve: exact,
  },
  {
    id: 'greedy',
    name: 'Greedy',
    summary: 'Puts each access point where it adds the most transmissions per metre (Zhao et al.).',
    solve: greedy,
  },
  {
    id: 'uniform',
    name: 'Uniform',
    summary: 'Even spacing, with an access point at each end, and the best channels for it.',
    solve: uniform,
  },
  {
    id: 'uniform-orthogonal',
    name: 'Uniform, orthogonal channels',
    summary: 'Even spacing, and only channels that do not overlap, such as 1, 6 and 11.',
    solve: uniformOrthogonal,
  },
]

/** Throws an InputError if there is no plan, if the problem is too large, or if it is stopped. */
export function planCorridor(
  request: CorridorRequest,
  shouldStop: () => boolean = () => false,
): CorridorPlan {
  const method = CORRIDOR_METHODS.find(({ id }) => id === (request.method ?? id))
  if (!method) {
    const known = CORRIDOR_METHODS.map(({ id }) => id)
    throw new InputError(`There is no corridor method "${request.method ?? ''}". Use ${listOf(known, 'or')}.`)
  }
  const aps = method.solve(checkedProblem(request), new Effort(shouldStop))
  return { transmissions: aps.reduce((sum, { channels }) => sum + channels.length, 0), aps }
}

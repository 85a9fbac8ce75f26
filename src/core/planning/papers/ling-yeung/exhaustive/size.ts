import { InputError } from '../../../../util/errors'
import { countOf, formatNumber } from '../../../../util/text'
import type { PlanningProblem, Setting } from '../../../planner'
import type { Colourer } from './colourer'
import { binomial } from './counting'

/** It is a count and not a time, so every machine refuses the same searches. */
const STEPS_PER_MINUTE = 2e10

export const MINUTES: Setting = {
  id: 'minutes',
  name: 'Longest search that is begun, about, on one core',
  unit: 'min',
  default: 10,
  min: 0.01,
  max: 100_000,
}

function fits({ site, settings }: PlanningProblem, colourer: Colourer, aps: number): boolean {
  const minutes = MINUTES.id in settings ? settings[MINUTES.id] : MINUTES.default
  return Number(binomial(site.free.length, aps)) * colourer.steps(aps) <= minutes * STEPS_PER_MINUTE
}

function describeCount(count: bigint): string {
  const digits = count.toString()
  return digits.length <= 15
    ? formatNumber(Number(count))
    : `about ${digits[0]}.${digits[1]} × 10^${digits.length - 1}`
}

export function refuseIfTooLarge(problem: PlanningProblem, colourer: Colourer, aps: number): void {
  if (fits(problem, colourer, aps)) return
  const { free, fixedAps } = problem.site
  let most = 0
  while (fits(problem, colourer, most + 1)) most++
  const smaller = most > 0 ? `, or search for at most ${countOf(fixedAps.length + most, 'access point')}` : ''
  const plans = describeCount(binomial(free.length, aps) * colourer.plans(aps))
  const reason =
    problem.toAdd === null
      ? `The requirements need at least ${countOf(fixedAps.length + aps, 'access point')}. `
      : ''
  throw new InputError(
    `${reason}An exhaustive search for ${countOf(aps, 'access point')} on ${countOf(free.length, 'spot')} would ` +
      `score ${plans} plans, too many to finish. Use the joint or the patching method${smaller}.`,
  )
}

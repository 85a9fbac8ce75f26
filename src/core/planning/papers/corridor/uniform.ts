/** The paper's baselines: evenly spaced access points, one at each end, on the best channels there are. */
import { InputError } from '../../../util/errors'
import { countOf } from '../../../util/text'
import type { Effort } from './effort'
import { type CorridorAp, type CorridorProblem, fewestToCover, formatMetres, SLACK_M } from './problem'
import { orthogonalAmong } from './settings'
import { apsOf, emptyPrefix, Sieve, tuningsOf } from './sweep'

/** Here a channel's cost is the index of the first access point that may use it. */
export function uniform(problem: CorridorProblem, effort: Effort): CorridorAp[] {
  const { lengthM, aps, settings } = problem
  const spacingM = checkedSpacingM(problem)
  const tunings = tuningsOf(settings).map((tuning) => ({
    ...tuning,
    blocksAps: tuning.blocksM.map((metres) => Math.max(1, Math.ceil((metres - SLACK_M) / spacingM))),
  }))
  let prefixes = [emptyPrefix(settings.channels.length)]
  for (let ap = 0; ap < aps; ap++) {
    const atM = aps === 1 ? lengthM / 2 : Math.min(lengthM, (ap * lengthM) / (aps - 1))
    const sieve = new Sieve(settings, effort)
    for (const before of prefixes) {
      effort.spend(tunings.length)
      for (const { channels, indices, blocksAps } of tunings) {
        if (indices.some((i) => before.costs[i] > ap)) continue
        const transmissions = before.transmissions + channels.length
        const costs = blocksAps.map((blocked, i) => Math.min(aps, Math.max(before.costs[i], ap + blocked)))
        sieve.offer({ atM, channels, before, transmissions, costs })
      }
    }
    prefixes = sieve.drain()
  }
  return apsOf(prefixes[0])
}

export function uniformOrthogonal(problem: CorridorProblem, effort: Effort): CorridorAp[] {
  const channels = orthogonalAmong(problem.settings.channels)
  return uniform({ ...problem, settings: { ...problem.settings, channels } }, effort)
}

function checkedSpacingM({ lengthM, aps, settings }: CorridorProblem): number {
  // A lone access point stands in the middle, and has no neighbour to keep near.
  if (aps === 1) return lengthM
  const spacingM = lengthM / (aps - 1)
  const fewest = fewestToCover(lengthM, settings) + 1
  if (aps >= fewest) return spacingM
  throw new InputError(
    `With one at each end, ${countOf(aps, 'access point')} stand ${formatMetres(spacingM)} apart, which is ` +
      `over twice their range of ${formatMetres(settings.rangeM)}. Use at least ${fewest}, or the exact method.`,
  )
}

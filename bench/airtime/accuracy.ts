/** How closely the airtime model follows the simulator. */
import { evaluate } from '#core/prediction/capacity/evaluate'
import { type Score, scoreOf } from '#core/prediction/capacity/objective'
import type { Case } from './cases'

export interface Comparison {
  readonly office: string
  readonly standard: string
  readonly predicted: Score
  readonly simulated: Score
  /** Each client's error, as a share of the simulated mean per client: some clients get nothing. */
  readonly clientErrors: readonly number[]
}

export function compare({ name, project, simulatedMbps }: Case): Comparison {
  const predicted = evaluate(project, 'airtime')
  const simulated = scoreOf(
    Float64Array.from(simulatedMbps, () => 1),
    Float64Array.from(simulatedMbps),
  )
  const meanMbps = simulated.totalMbps / simulatedMbps.length
  return {
    office: name.slice(0, name.lastIndexOf('-')),
    standard: project.network.standard,
    predicted,
    simulated,
    clientErrors: predicted.terminals.map(({ mbps }, i) => Math.abs(mbps - simulatedMbps[i]) / meanMbps),
  }
}

/** By nearest rank. */
function spread(values: readonly number[]): { median: number; p90: number } {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (share: number) => sorted[Math.ceil(share * sorted.length) - 1]
  return { median: at(0.5), p90: at(0.9) }
}

/** For the plans of one standard, or of all. */
export function errorsOf(comparisons: readonly Comparison[], standard?: string) {
  const plans = comparisons.filter((comparison) => comparison.standard === (standard ?? comparison.standard))
  return {
    total: spread(
      plans.map(({ predicted, simulated }) => Math.abs(predicted.totalMbps / simulated.totalMbps - 1)),
    ),
    client: spread(plans.flatMap(({ clientErrors }) => clientErrors)),
  }
}

/** Of the pairs of plans for one office whose simulated objectives differ by over 10%, those ranked alike. */
export function rankingOf(comparisons: readonly Comparison[]): { pairs: number; agreed: number } {
  const verdicts = comparisons.flatMap((better) =>
    comparisons
      .filter(
        ({ office, simulated }) =>
          office === better.office && better.simulated.objective > 1.1 * simulated.objective,
      )
      .map((worse) => better.predicted.objective > worse.predicted.objective),
  )
  return { pairs: verdicts.length, agreed: verdicts.filter(Boolean).length }
}

/** How far one building's coverage may fall under what is expected. See docs/models/as-built.md. */
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { SHADOW_M } from './doubt'
import type { Tally } from './tally'

/** Nine values in ten of a normal distribution are under this many standard deviations. */
const NINE_IN_TEN = 1.2816

/** The share of the floor that is covered, or bettered, nine times in ten. What is missed is taken as log-normal. */
export function lowShareOf({ samples, light, heavy }: Tally): number {
  const { weight, positions } = samples
  const [inLight, inHeavy] = [light, heavy].map((missed) => sum([...missed]))
  const mean = inLight + inHeavy
  if (inLight === 0 || inHeavy === 0) return 1

  const patches = groupedBy(weight.keys(), (sample) => {
    const [x, y, z] = positions[sample]
    return `${Math.floor(x / SHADOW_M)} ${Math.floor(y / SHADOW_M)} ${z}`
  })
  const chanceAt = (sample: number): number => (light[sample] + heavy[sample]) / weight[sample]
  const variance = sum([...patches.values()].map((patch) => varianceOf(patch, chanceAt, weight)))
  const spread = Math.sqrt((Math.log(inHeavy / inLight) / 2) ** 2 + Math.log(1 + variance / mean ** 2))
  const missed = mean * Math.max(1, Math.exp(NINE_IN_TEN * spread - spread ** 2 / 2))
  return Math.max(0, 1 - missed / sum([...weight]))
}

/** The samples of a patch share their luck: if one misses the signal, so do all that were likelier to. */
function varianceOf(
  patch: readonly number[],
  chanceAt: (sample: number) => number,
  weight: Float64Array,
): number {
  let [likelier, mean, meanSquare] = [0, 0, 0]
  for (const sample of patch.toSorted((a, b) => chanceAt(b) - chanceAt(a))) {
    const missed = chanceAt(sample) * weight[sample]
    mean += missed
    meanSquare += missed * (2 * likelier + weight[sample])
    likelier += weight[sample]
  }
  return Math.max(0, meanSquare - mean ** 2)
}

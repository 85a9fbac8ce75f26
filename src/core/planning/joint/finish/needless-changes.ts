/** A retune changes only what gains something. */
import { UNWATCHED } from '../../planner'
import { SearchContext } from '../context'
import { fullScoresFor } from '../effort'
import { onChannel } from '../moves/move'
import { outranks } from '../objectives'
import type { Ap, SearchSpace } from '../search-space'
import { WorkingPlan } from '../working-plan'

/** A score that is lower by less than this share has lost only by leakage or rounding. */
const NOTHING = 1e-6

/**
 * A search names its channels at random, so two are first exchanged throughout wherever that leaves more radios as
 * they were. Then each radio gets its old setting back, if nothing is lost by it.
 */
export function undoNeedlessChanges(
  space: SearchSpace,
  aps: readonly Ap[],
  mustStop: () => boolean,
): readonly Ap[] {
  if (changedRadios(space, aps) === 0) return aps
  const context = new SearchContext(space, UNWATCHED)
  let best = context.offer(aps)
  let scoresLeft = fullScoresFor(space.problem)
  function tryOut(trial: readonly Ap[]): boolean {
    const isFewer = changedRadios(space, trial) < changedRadios(space, best.aps)
    if (
      !isFewer ||
      new WorkingPlan(space, trial).changes > space.problem.maxChanges ||
      scoresLeft-- <= 0 ||
      mustStop()
    )
      return false
    const scored = context.offer(trial)
    if (outranks({ ...best, score: best.score * (1 - NOTHING) }, scored)) return false
    best = scored
    return true
  }
  for (let isGaining = true; isGaining;) {
    isGaining = false
    for (const [index, { spot, configs }] of aps.entries()) {
      for (const slot of configs.keys()) {
        const [now, before] = [best.aps[index].configs[slot], space.existing.get(spot)?.configs[slot]]
        if (!before || before === now || !space.allows(spot, slot, before)) continue
        const restored = best.aps.with(index, { spot, configs: best.aps[index].configs.with(slot, before) })
        if (tryOut(exchanged(space, best.aps, now.channel, before.channel)) || tryOut(restored))
          isGaining = true
      }
    }
  }
  return best.aps
}

function changedRadios({ existing }: SearchSpace, aps: readonly Ap[]): number {
  return aps.flatMap(
    ({ spot, configs }) =>
      existing.get(spot)?.configs.filter((config, slot) => config !== configs[slot]) ?? [],
  ).length
}

function exchanged(space: SearchSpace, aps: readonly Ap[], a: number, b: number): Ap[] {
  return aps.map((ap) =>
    ap.configs.reduce(
      (own, { channel }, slot) =>
        channel === a || channel === b ? (onChannel(space, own, slot, a + b - channel) ?? own) : own,
      ap,
    ),
  )
}

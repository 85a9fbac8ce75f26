import type { Random } from '../../../util/random'
import type { Change, WorkingPlan } from '../working-plan'
import type { Move } from './move'

const NOTHING: Change = { removed: [], added: [] }

/** Gives a reconfigured access point back the radios that it has in the file. */
export const restore: Move = (working, random) => withRestored(working, NOTHING, random)

/** Adds a restoring to a change, which makes room for it under the limit on changes. */
export function withRestored(
  { space, aps }: WorkingPlan,
  { removed, added }: Change,
  random: Random,
): Change | null {
  const changed = aps.filter((ap) => space.isChanged(ap) && !removed.includes(ap))
  const ap = changed.length > 0 ? random.pick(changed) : undefined
  const original = ap && space.existing.get(ap.spot)
  return original ? { removed: [...removed, ap], added: [...added, original] } : null
}

import { anyNewAp, apNear, carried, type Move, vacancyNear } from './move'

/** Replaces two access points near each other by one. */
export const merge: Move = (draft, random) => {
  const one = anyNewAp(draft, random)
  const other = one && apNear(draft, one, random)
  if (!one || !other || !draft.space.isNew(other)) return null
  const spot = vacancyNear(draft, one.spot, random)
  return spot < 0 ? null : { removed: [one, other], added: [carried(draft.space, one, spot)] }
}

import { anyNewAp, apNear, carried, type Move, vacancyNear } from './move'

/** Shifts two access points at once, so that one can take over the clients that the other leaves. */
export const shiftPair: Move = (draft, random) => {
  const { space } = draft
  const one = anyNewAp(draft, random)
  const other = one && apNear(draft, one, random)
  if (!one || !other || !space.isNew(other)) return null
  const first = vacancyNear(draft, one.spot, random)
  const second = vacancyNear(draft, other.spot, random)
  if (first < 0 || second < 0 || first === second) return null
  return { removed: [one, other], added: [carried(space, one, first), carried(space, other, second)] }
}

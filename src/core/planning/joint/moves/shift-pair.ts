import { anyNewAp, apNear, carried, type Move, vacancyNear } from './move'

/** Shifts two access points at once, so that one can take over the clients that the other leaves. */
export const shiftPair: Move = (working, random) => {
  const { space } = working
  const one = anyNewAp(working, random)
  const other = one && apNear(working, one, random)
  if (!one || !other || !space.isNew(other)) return null
  const first = vacancyNear(working, one.spot, random)
  const second = vacancyNear(working, other.spot, random)
  if (first < 0 || second < 0 || first === second) return null
  return { removed: [one, other], added: [carried(space, one, first), carried(space, other, second)] }
}

import { anyNewAp, apNear, carried, type Move, vacancyNear } from './move'

/** Replaces two access points near each other by one. */
export const merge: Move = (working, random) => {
  const one = anyNewAp(working, random)
  const other = one && apNear(working, one, random)
  if (!one || !other || !working.space.isNew(other)) return null
  const spot = vacancyNear(working, one.spot, random)
  return spot < 0 ? null : { removed: [one, other], added: [carried(working.space, one, spot)] }
}

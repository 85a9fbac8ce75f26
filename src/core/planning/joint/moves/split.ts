import { anyNewAp, carried, freshAp, type Move, vacancyNear } from './move'

/** Replaces an access point by two nearby, which may cost less or serve better. */
export const split: Move = (working, random) => {
  const ap = anyNewAp(working, random)
  if (!ap) return null
  const first = vacancyNear(working, ap.spot, random)
  const second = vacancyNear(working, ap.spot, random)
  if (first < 0 || second < 0 || first === second) return null
  return { removed: [ap], added: [carried(working.space, ap, first), freshAp(working.space, second, random)] }
}

import { anyNewAp, carried, freshAp, type Move, vacancyNear } from './move'

/** Replaces an access point by two nearby, which may cost less or serve better. */
export const split: Move = (draft, random) => {
  const ap = anyNewAp(draft, random)
  if (!ap) return null
  const first = vacancyNear(draft, ap.spot, random)
  const second = vacancyNear(draft, ap.spot, random)
  if (first < 0 || second < 0 || first === second) return null
  return { removed: [ap], added: [carried(draft.space, ap, first), freshAp(draft.space, second, random)] }
}

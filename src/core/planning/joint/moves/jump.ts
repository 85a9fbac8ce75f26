import { anyNewAp, anyVacancy, freshAp, type Move, vacancyNear } from './move'

/** Replaces an access point by a fresh one, nearby or anywhere. */
export const jump: Move = (draft, random) => {
  const ap = anyNewAp(draft, random)
  if (!ap) return null
  const spot = random.next() < 0.5 ? vacancyNear(draft, ap.spot, random) : anyVacancy(draft, random)
  return spot < 0 ? null : { removed: [ap], added: [freshAp(draft.space, spot, random)] }
}

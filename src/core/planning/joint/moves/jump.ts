import { anyNewAp, anyVacancy, freshAp, type Move, vacancyNear } from './move'

/** Replaces an access point by a fresh one, nearby or anywhere. */
export const jump: Move = (working, random) => {
  const ap = anyNewAp(working, random)
  if (!ap) return null
  const spot = random.next() < 0.5 ? vacancyNear(working, ap.spot, random) : anyVacancy(working, random)
  return spot < 0 ? null : { removed: [ap], added: [freshAp(working.space, spot, random)] }
}

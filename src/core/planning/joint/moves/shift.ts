import { anyNewAp, carried, type Move, vacancyNear } from './move'

/** Moves an access point to a spot nearby, with its radios as they are. */
export const shift: Move = (draft, random) => {
  const ap = anyNewAp(draft, random)
  const spot = ap ? vacancyNear(draft, ap.spot, random) : -1
  return ap && spot >= 0 ? { removed: [ap], added: [carried(draft.space, ap, spot)] } : null
}

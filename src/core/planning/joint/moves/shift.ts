import { anyNewAp, carried, type Move, vacancyNear } from './move'

/** Moves an access point to a spot nearby, with its radios as they are. */
export const shift: Move = (working, random) => {
  const ap = anyNewAp(working, random)
  const spot = ap ? vacancyNear(working, ap.spot, random) : -1
  return ap && spot >= 0 ? { removed: [ap], added: [carried(working.space, ap, spot)] } : null
}

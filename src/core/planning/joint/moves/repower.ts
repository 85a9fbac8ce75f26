import { anyAp, type Move } from './move'

/** Gives one radio another power. */
export const repower: Move = (draft, random) => {
  const ap = anyAp(draft, random)
  if (!ap || ap.tunings.length === 0) return null
  const slot = random.below(ap.tunings.length)
  const ladder = draft.menu.ladderOn(ap.spot, slot, ap.tunings[slot].channel)
  const tuning = ladder && random.pick(ladder)
  if (!tuning || tuning === ap.tunings[slot]) return null
  return { removed: [ap], added: [{ spot: ap.spot, tunings: ap.tunings.with(slot, tuning) }] }
}

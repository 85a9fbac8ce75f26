import { anyAp, apNear, type Move, onChannel } from './move'

/** Two access points near each other exchange their channels on one band. */
export const trade: Move = (draft, random) => {
  const one = anyAp(draft, random)
  const other = one && apNear(draft, one, random)
  if (!one || !other || one.tunings.length === 0) return null
  const slot = random.below(one.tunings.length)
  const given = one.tunings[slot]
  const otherSlot = other.tunings.findIndex(({ radio }) => radio.band === given.radio.band)
  if (otherSlot < 0 || other.tunings[otherSlot].channel === given.channel) return null
  const first = onChannel(draft.menu, one, slot, other.tunings[otherSlot].channel)
  const second = onChannel(draft.menu, other, otherSlot, given.channel)
  return first && second && { removed: [one, other], added: [first, second] }
}

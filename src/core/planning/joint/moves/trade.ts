import { anyAp, apNear, type Move, onChannel } from './move'

/** Two access points near each other exchange their channels on one band. */
export const trade: Move = (working, random) => {
  const one = anyAp(working, random)
  const other = one && apNear(working, one, random)
  if (!one || !other || one.configs.length === 0) return null
  const slot = random.below(one.configs.length)
  const given = one.configs[slot]
  const otherSlot = other.configs.findIndex(({ radio }) => radio.band === given.radio.band)
  if (otherSlot < 0 || other.configs[otherSlot].channel === given.channel) return null
  const first = onChannel(working.space, one, slot, other.configs[otherSlot].channel)
  const second = onChannel(working.space, other, otherSlot, given.channel)
  return first && second && { removed: [one, other], added: [first, second] }
}

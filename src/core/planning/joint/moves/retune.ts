import { anyAp, type Move, onChannel } from './move'

/** Gives one radio another channel, of any width. */
export const retune: Move = (draft, random) => {
  const ap = anyAp(draft, random)
  if (!ap || ap.tunings.length === 0) return null
  const slot = random.below(ap.tunings.length)
  const [{ channel }] = random.pick(draft.menu.ladders[ap.spot][slot])
  const retuned = channel === ap.tunings[slot].channel ? null : onChannel(draft.menu, ap, slot, channel)
  return retuned && { removed: [ap], added: [retuned] }
}

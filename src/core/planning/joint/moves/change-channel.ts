import { anyAp, type Move, onChannel } from './move'

/** Gives one radio another channel, of any width. */
export const changeChannel: Move = (draft, random) => {
  const ap = anyAp(draft, random)
  if (!ap || ap.configs.length === 0) return null
  const slot = random.below(ap.configs.length)
  const [{ channel }] = random.pick(draft.space.powerLevels[ap.spot][slot])
  const reconfigured = channel === ap.configs[slot].channel ? null : onChannel(draft.space, ap, slot, channel)
  return reconfigured && { removed: [ap], added: [reconfigured] }
}

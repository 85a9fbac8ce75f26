import { anyAp, type Move, onChannel } from './move'

/** Gives one radio another channel, of any width. */
export const changeChannel: Move = (working, random) => {
  const ap = anyAp(working, random)
  if (!ap || ap.configs.length === 0) return null
  const slot = random.below(ap.configs.length)
  const [{ channel }] = random.pick(working.space.powerLevels[ap.spot][slot])
  const reconfigured =
    channel === ap.configs[slot].channel ? null : onChannel(working.space, ap, slot, channel)
  return reconfigured && { removed: [ap], added: [reconfigured] }
}

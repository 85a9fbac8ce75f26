import { anyAp, type Move } from './move'

/** Gives one radio another power. */
export const changePower: Move = (working, random) => {
  const ap = anyAp(working, random)
  if (!ap || ap.configs.length === 0) return null
  const slot = random.below(ap.configs.length)
  const levels = working.space.powerLevelsOn(ap.spot, slot, ap.configs[slot].channel)
  const config = levels && random.pick(levels)
  if (!config || config === ap.configs[slot]) return null
  return { removed: [ap], added: [{ spot: ap.spot, configs: ap.configs.with(slot, config) }] }
}

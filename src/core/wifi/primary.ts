import type { Channel } from '../project/schema/index'

/** The 20 MHz channels that clients look on first: in 6 GHz, the preferred scanning channels of 802.11ax. */
const IS_PREFERRED = {
  '2.4': (number: number) => number % 5 === 1,
  '5': () => true,
  '6': (number: number) => number % 16 === 5,
}

/** The 20 MHz channel by which a controller knows a bonded one: its lowest preferred one, or else its lowest. */
export function primaryChannel({ band, channel, widthMhz }: Channel): number {
  const lowest = channel - (widthMhz - 20) / 10
  const parts = Array.from({ length: widthMhz / 20 }, (_, i) => lowest + 4 * i)
  return parts.find(IS_PREFERRED[band]) ?? lowest
}

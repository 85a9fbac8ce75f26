import { toHundredths } from '../util/rounding'

/** The same direction, from 0 up to 360. */
export function bearing(degrees: number): number {
  return toHundredths(((degrees % 360) + 360) % 360) % 360
}

/** To two decimals, which is as finely as heights, powers and losses are known. */
export function toHundredths(value: number): number {
  return Math.round(value * 100) / 100 + 0
}

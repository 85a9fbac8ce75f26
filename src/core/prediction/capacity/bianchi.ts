export interface Backoff {
  /** W: the contention window after a success, in slots. */
  readonly window: number
  /** m: how many collisions in a row double it. */
  readonly doublings: number
}

/** Chance that one of `stations` saturated stations sends in a slot (Bianchi 2000, eq. 7 and 9). */
export function attemptProbability(stations: number, { window, doublings }: Backoff): number {
  const implied = (tau: number): number => {
    const p = 1 - (1 - tau) ** (stations - 1)
    let series = 0
    for (let k = 0; k < doublings; k++) series += (2 * p) ** k
    return 2 / (1 + window + p * window * series)
  }
  // The implied value falls as τ rises, so bisection finds the one fixed point.
  let [low, high] = [0, 1]
  for (let step = 0; step < 64; step++) {
    const middle = (low + high) / 2
    if (implied(middle) > middle) low = middle
    else high = middle
  }
  return high
}

/**
 * RMin-Ic (Cui, Li and Cheng, eq. 10) in its bilinear form, with each radio's shares summing to 1. That is not
 * convex, so projected gradient descent finds a local minimum.
 */
import type { Random } from '../../../util/random'
import type { Interference, Shares } from './interference'
import type { BandNetwork } from './network'

/**
 * A step is the share that moves between a radio's dearest channel and its cheapest. Short ones let all the
 * radios settle together; long ones then resolve slopes that differ only slightly.
 */
const FIRST_STEP = 0.2
const STEP_GROWTH = 1.3
const LONGEST_STEP = 1e6
const MAX_SWEEPS = 100
const SETTLED_SHARE = 1e-9

export function randomShares({ nodes, channels }: BandNetwork, random: Random): Shares {
  return nodes.map(({ options }) => {
    const draws = options.map(() => 1 - random.next())
    const total = draws.reduce((a, b) => a + b)
    const shares = new Float64Array(channels.length)
    options.forEach((channel, i) => (shares[channel] += draws[i] / total))
    return shares
  })
}

/** Lowers `shares` in place. The objective is linear in one radio's shares, so no step is too long. */
export function relax(
  { nodes, free }: BandNetwork,
  interference: Interference,
  shares: Shares,
  shouldStop: () => boolean,
): void {
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const step = Math.min(FIRST_STEP * STEP_GROWTH ** sweep, LONGEST_STEP)
    let moved = 0
    for (const node of free) {
      moved += stepDown(shares[node], nodes[node].options, interference.slopes(node, shares), step)
    }
    if (moved < SETTLED_SHARE || shouldStop()) return
  }
}

/** Returns how much share moved. */
function stepDown(shares: Float64Array, options: readonly number[], slopes: number[], step: number): number {
  const allowed = options.map((channel) => slopes[channel])
  const least = Math.min(...allowed)
  const spread = Math.max(...allowed) - least
  if (spread === 0) return 0
  const next = ontoSimplex(
    options.map((channel, i) => shares[channel] - (step * (allowed[i] - least)) / spread),
  )
  let moved = 0
  options.forEach((channel, i) => {
    moved += Math.abs(next[i] - shares[channel])
    shares[channel] = next[i]
  })
  return moved
}

/** The nearest point with no negative part and a sum of 1: all parts sink by one amount, and stop at 0. */
export function ontoSimplex(point: readonly number[]): number[] {
  let sum = 0
  let sunk = -Infinity
  for (const [rank, part] of point.toSorted((a, b) => b - a).entries()) {
    if (part <= sunk) break
    sum += part
    sunk = (sum - 1) / (rank + 1)
  }
  return point.map((part) => Math.max(0, part - sunk))
}

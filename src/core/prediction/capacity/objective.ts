export interface Score {
  readonly totalMbps: number
  /** Jain's index over all clients, served or not: 1 when all get the same, 1/N when one gets it all. */
  readonly fairness: number
  /** Throughput × fairness (Ling and Yeung, eq. 13). */
  readonly objective: number
}

/** `count[i]` clients each get `mbps[i]`. */
export function scoreOf(count: Float64Array, mbps: Float64Array): Score {
  let clients = 0
  let totalMbps = 0
  let squares = 0
  for (let i = 0; i < count.length; i++) {
    clients += count[i]
    totalMbps += count[i] * mbps[i]
    squares += count[i] * mbps[i] * mbps[i]
  }
  const fairness = squares > 0 ? (totalMbps * totalMbps) / (clients * squares) : 0
  return { totalMbps, fairness, objective: totalMbps * fairness }
}

/** Keeps the logarithm finite for a client that gets nothing. */
const NEXT_TO_NOTHING_MBPS = 0.01

/** A client's term in proportional fairness (Kelly 1997). It is 0 for one that gets nothing, and rises with any gain. */
export const utilityOf = (mbps: number): number => Math.log1p(mbps / NEXT_TO_NOTHING_MBPS)

/** The throughput that has a utility. */
export const mbpsWorth = (utility: number): number => NEXT_TO_NOTHING_MBPS * Math.expm1(utility)

/** The geometric mean of what clients get: proportional fairness, in Mbit/s. */
export function typicalMbpsOf(count: Float64Array, mbps: Float64Array): number {
  let clients = 0
  let utility = 0
  for (let i = 0; i < count.length; i++) {
    clients += count[i]
    utility += count[i] * utilityOf(mbps[i])
  }
  return clients > 0 ? mbpsWorth(utility / clients) : 0
}

const TIE = 1e-12

/** Whether one objective is higher than another by more than rounding could explain. */
export function beats(objective: number, other: number): boolean {
  return objective > other + TIE * Math.abs(objective)
}

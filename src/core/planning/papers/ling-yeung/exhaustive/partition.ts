import type { SubsetTable } from './subsets'

export interface Partition {
  /** Per channel used, the set of access points on it. */
  readonly sets: readonly number[]
  /** (ΣTHR)³ / ΣTHR²: the objective times the number of clients. */
  readonly value: number
  readonly visited: number
}

/** Tries every way to split the access points among interchangeable channels, by look-ups alone. */
export function bestPartition({ sum, squares, aps }: SubsetTable, channels: number): Partition {
  const everyone = 2 ** aps - 1
  const chosen: number[] = []
  let best = { sets: [everyone], value: 0 }
  let visited = 0

  /** The next channel takes the lowest access point left, so no split is met twice under other names. */
  function split(left: number, channelsLeft: number, sumSoFar: number, squaresSoFar: number): void {
    const lowest = left & -left
    const others = channelsLeft > 1 ? left ^ lowest : 0
    for (let later = others; ; later = (later - 1) & others) {
      const now = left ^ later
      if (channelsLeft > 2 && later !== 0) {
        chosen.push(now)
        split(later, channelsLeft - 1, sumSoFar + sum[now], squaresSoFar + squares[now])
        chosen.pop()
      } else {
        const total = sumSoFar + sum[now] + sum[later]
        const totalSquares = squaresSoFar + squares[now] + squares[later]
        if (total * total * total > best.value * totalSquares) {
          best = { sets: [...chosen, now, later], value: (total * total * total) / totalSquares }
        }
        visited++
      }
      if (later === 0) return
    }
  }

  split(everyone, channels, 0, 0)
  return { ...best, visited }
}

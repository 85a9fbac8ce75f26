export function binomial(n: number, k: number): bigint {
  let count = 1n
  for (let i = 1; i <= k; i++) count = (count * BigInt(n - k + i)) / BigInt(i)
  return count
}

/** Ways to give `aps` access points `channels` interchangeable channels: a sum of Stirling numbers. */
export function colouringCount(aps: number, channels: number): bigint {
  let byChannelsUsed = [1n, ...Array<bigint>(channels).fill(0n)]
  for (let ap = 0; ap < aps; ap++) {
    byChannelsUsed = byChannelsUsed.map((ways, used, before) =>
      used === 0 ? 0n : BigInt(used) * ways + before[used - 1],
    )
  }
  return byChannelsUsed.reduce((sum, ways) => sum + ways)
}

/** Every choice of `size` items, in lexicographic order. */
export function* combinations<T>(items: readonly T[], size: number): Generator<T[]> {
  const picks = Array.from({ length: size }, (_, i) => i)
  for (;;) {
    yield picks.map((pick) => items[pick])
    const last = picks.findLastIndex((pick, i) => pick < items.length - size + i)
    if (last < 0) return
    picks[last]++
    for (let i = last + 1; i < size; i++) picks[i] = picks[i - 1] + 1
  }
}

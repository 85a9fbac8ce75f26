/**
 * Losses from some sources to the targets within their reach, as a sparse matrix. The links of source `s`
 * are those from `start[s]` up to `start[s + 1]`, in the order of their targets.
 */
export interface Links {
  readonly start: Int32Array
  readonly target: Int32Array
  readonly lossDb: Float64Array
}

/** Keeps the links that lose at most `budgetDb`. `row` gives one source's loss to each target. */
export function buildLinks(
  sources: number,
  targets: number,
  budgetDb: number,
  row: (source: number) => (target: number) => number,
): Links {
  const start = new Int32Array(sources + 1)
  const kept: number[] = []
  const losses: number[] = []
  for (let source = 0; source < sources; source++) {
    const lossTo = row(source)
    for (let target = 0; target < targets; target++) {
      const lossDb = lossTo(target)
      if (lossDb > budgetDb) continue
      kept.push(target)
      losses.push(lossDb)
    }
    start[source + 1] = kept.length
  }
  return { start, target: Int32Array.from(kept), lossDb: Float64Array.from(losses) }
}

/** Infinity for a pair that is out of reach. */
export function linkLossDb(links: Links, source: number, target: number): number {
  let low = links.start[source]
  let high = links.start[source + 1]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (links.target[middle] === target) return links.lossDb[middle]
    if (links.target[middle] < target) low = middle + 1
    else high = middle
  }
  return Infinity
}

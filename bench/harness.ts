/** What every benchmark shares. A suite is a module in suites/ whose default export yields figures. */

export interface Figure {
  readonly name: string
  readonly value: string
  /** A stated aim, and whether this run reached it. */
  readonly target?: { readonly text: string; readonly met: boolean }
}

export interface Suite {
  /** A suite that stands on other people's buildings, beside the checkout, is skipped without them. */
  readonly needsShared?: true
  run(): Iterable<Figure> | AsyncIterable<Figure>
}

/** Stands in for the figures on one of other people's buildings. */
export const skipped = (name: string): Figure => ({ name, value: 'skipped, because ../shared is absent' })

/** The median time of one call in milliseconds, after a first call that warms the code up. */
export function medianMs(work: () => unknown, runs = 5): number {
  work()
  const times = Array.from({ length: runs }, () => {
    const start = performance.now()
    work()
    return performance.now() - start
  })
  return times.sort((a, b) => a - b)[runs >> 1]
}

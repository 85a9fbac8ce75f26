import { SLACK_M } from './problem'
import type { Tuning } from './sweep'

/**
 * The most that the rest of a plan can add. Read backwards, the rest is itself a prefix, one that ends in the
 * tuning at which the two parts join. So the first half of a sweep tabulates a bound for its second half.
 */
export class Ceiling {
  /** By access points at most, last tuning and transmissions at least: the shortest span. */
  private readonly spansM: number[][][]

  constructor(tunings: readonly Tuning[]) {
    this.spansM = [tunings.map(() => [])]
  }

  /** Prefixes must come in order of their number of access points. */
  record(aps: number, last: Tuning, transmissions: number, spanM: number): void {
    this.spansM[aps] ??= this.spansM[aps - 1].map((row) => [...row])
    const row = this.spansM[aps][last.kind]
    // Nothing fixes the place of a silent access point, so a dropped prefix may have been shorter.
    const leastM = last.channels.length === 0 ? 0 : spanM
    for (let t = transmissions; t >= 0 && leastM < (row[t] ?? Infinity); t--) row[t] = leastM
  }

  /** The most transmissions from `aps` access points in `roomM`, counting the first, which has `first`. */
  most(aps: number, first: Tuning, roomM: number): number {
    return this.spansM[aps][first.kind].findLastIndex((spanM) => spanM <= roomM + 2 * SLACK_M)
  }
}

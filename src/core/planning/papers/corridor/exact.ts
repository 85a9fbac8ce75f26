/**
 * The best positions and channels, by a sweep from the left. Widening a gap, up to twice the range, never
 * adds interference. So it is enough to pack each sequence of tunings as tightly as it will go, and to spread
 * the best one over the line afterwards.
 */
import { InputError } from '../../../util/errors'
import { Ceiling } from './ceiling'
import type { Effort } from './effort'
import { Packing } from './packing'
import { type CorridorAp, type CorridorProblem, fewestToCover, formatMetres } from './problem'
import { orthogonalAmong } from './settings'
import { spread } from './spread'
import { apsOf, type Prefix, Sieve, type Tuning, tuningsOf } from './sweep'

interface Stage {
  /** How many access points each of the prefixes has. */
  readonly aps: number
  readonly prefixes: readonly Prefix[]
  /** The best so far that has enough access points to cover the line. */
  readonly best: Prefix | null
}

/** Whether a prefix is worth making, given its size, its last access point and its transmissions. */
type Filter = (aps: number, last: Tuning, transmissions: number, atM: number) => boolean

/** Among the plans with the most transmissions, one with the fewest access points. */
export function exact(problem: CorridorProblem, effort: Effort): CorridorAp[] {
  const { lengthM, settings } = problem
  const search = new Search(problem, effort)
  const best = search.best()
  if (!best) throw new InputError(whyUncovered(problem))
  return spread(apsOf(best), lengthM, settings.rangeM)
}

class Search {
  private readonly tunings: Tuning[]
  private readonly packing: Packing

  constructor(
    private readonly problem: CorridorProblem,
    private readonly effort: Effort,
  ) {
    this.tunings = tuningsOf(problem.settings).filter(
      ({ channels }) => problem.allowSilent || channels.length > 0,
    )
    this.packing = new Packing(problem)
  }

  /** Sweeps half way in full. Then finishes only what might reach a target, lowering that until it is reached. */
  best(): Prefix | null {
    const { aps: allAps, lengthM, settings } = this.problem
    const ceiling = new Ceiling(tuningsOf(settings))
    const start = { aps: 0, prefixes: [this.packing.start], best: null }
    const half = this.sweep(start, Math.ceil(allAps / 2), (...prefix) => {
      ceiling.record(...prefix)
      return true
    })
    for (let target = Infinity; ;) {
      let bestDropped = 0
      const { best } = this.sweep(half, allAps, (aps, last, transmissions, atM) => {
        const most =
          transmissions - last.channels.length + ceiling.most(allAps - aps + 1, last, lengthM - atM)
        if (most < target) bestDropped = Math.max(bestDropped, most)
        return most >= target
      })
      if (bestDropped === 0 || bestDropped < (best?.transmissions ?? 0)) return best
      target = bestDropped
    }
  }

  private sweep(from: Stage, toAps: number, filter: Filter): Stage {
    const { lengthM, settings } = this.problem
    const fewest = fewestToCover(lengthM, settings)
    let { aps, prefixes, best } = from
    let sieve = new Sieve(settings, this.effort)
    while (aps < toAps && prefixes.length > 0) {
      aps++
      // Once there are enough access points to cover the line, a prefix may also replace one that has more.
      if (aps <= fewest) sieve = new Sieve(settings, this.effort)
      for (const before of prefixes) {
        this.effort.spend(this.tunings.length)
        for (const tuning of this.tunings) {
          const atM = this.packing.placeM(before, tuning)
          if (atM !== null && filter(aps, tuning, before.transmissions + tuning.channels.length, atM)) {
            sieve.offer(this.packing.extended(before, tuning, atM))
          }
        }
      }
      prefixes = sieve.drain()
      const leader = prefixes.at(0)
      if (aps >= fewest && leader && leader.transmissions > (best?.transmissions ?? 0)) best = leader
    }
    return { aps, prefixes, best }
  }
}

function whyUncovered({ lengthM, settings }: CorridorProblem): string {
  const { rangeM, interferenceM, channels } = settings
  // With this range, access points can take the orthogonal channels in turn, or are too few to repeat one.
  const enoughM = Math.min(interferenceM[0], lengthM) / (2 * orthogonalAmong(channels).length)
  return (
    `Access points close enough to cover the line would interfere: they serve ${formatMetres(rangeM)} and ` +
    `interfere up to ${formatMetres(interferenceM[0])}. A range of ${formatMetres(Math.ceil(enoughM))} would do.`
  )
}

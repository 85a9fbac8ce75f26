import type { PlanMetrics } from '../objectives'
import type { Ap } from '../search-space'
import type { Change } from '../working-plan'
import type { Scoring } from './scoring'

/** A power of two. A newer plan takes the place of an older one. */
const PLACES = 1 << 13

/** Saves scoring a plan twice. A cool search of a small site proposes the same few plans again and again. */
export class CachedScoring implements Scoring {
  private readonly metricsByPlan = new Array<PlanMetrics | null>(PLACES).fill(null)
  /** A plan's key is two words, each the exclusive or of a hash of every radio (Zobrist hashing). */
  private readonly keys = new Int32Array(2 * PLACES)
  private readonly kept = new Int32Array(2)
  private readonly tried = new Int32Array(2)
  /** A change whose metrics was remembered, and which `scoring` has yet to see. */
  private unseen: Change | null = null

  constructor(private readonly scoring: Scoring) {}

  attempt(change: Change, tolerated: number): PlanMetrics | null {
    const { keys, tried } = this
    tried[0] = this.kept[0]
    tried[1] = this.kept[1]
    for (const ap of change.removed) this.toggle(ap)
    for (const ap of change.added) this.toggle(ap)
    const place = tried[0] & (PLACES - 1)
    const known =
      keys[2 * place] === tried[0] && keys[2 * place + 1] === tried[1] ? this.metricsByPlan[place] : null
    this.unseen = known && change
    if (known) return known
    keys[2 * place] = tried[0]
    keys[2 * place + 1] = tried[1]
    return (this.metricsByPlan[place] = this.scoring.attempt(change, tolerated))
  }

  keep(): void {
    if (this.unseen) this.scoring.attempt(this.unseen, Infinity)
    this.scoring.keep()
    this.kept.set(this.tried)
  }

  undo(): void {
    if (!this.unseen) this.scoring.undo()
  }

  private toggle({ spot, configs }: Ap): void {
    for (let word = 0; word < 2; word++) {
      let hash = stirred(2 * spot + word + 1)
      for (const { id } of configs) hash = stirred(hash + id)
      this.tried[word] ^= hash
    }
  }
}

/** Spreads every bit of a word over all the others (MurmurHash3's finaliser). */
function stirred(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}

import type { Ap, SearchSpace } from './search-space'

/** Retuning an access point removes it, and adds another on the same spot. */
export interface Change {
  readonly removed: readonly Ap[]
  readonly added: readonly Ap[]
}

/** The plan that a search stands on, without the locked access points. */
export class WorkingPlan {
  readonly aps: Ap[] = []
  /** By spot. */
  readonly at: (Ap | null)[]
  /** Of the new access points. */
  price = 0
  /** How many existing access points differ from the file. */
  changes = 0

  constructor(
    readonly space: SearchSpace,
    aps: readonly Ap[],
  ) {
    this.at = space.problem.site.spots.map(() => null)
    this.apply({ removed: [], added: aps })
  }

  apply(change: Change): void {
    const { aps, at } = this
    this.price = this.priceAfter(change)
    this.changes = this.changesAfter(change)
    for (const ap of change.removed) {
      aps[aps.indexOf(ap)] = aps[aps.length - 1]
      aps.pop()
      at[ap.spot] = null
    }
    for (const ap of change.added) {
      aps.push(ap)
      at[ap.spot] = ap
    }
  }

  priceAfter({ removed, added }: Change): number {
    const { space } = this
    const { budget, cheapest, priceAt } = space.problem
    if (budget === null && !cheapest) return 0
    let { price } = this
    for (const ap of removed) if (space.isNew(ap)) price -= priceAt(ap.spot)
    for (const ap of added) if (space.isNew(ap)) price += priceAt(ap.spot)
    return roundOffNoise(price)
  }

  changesAfter({ removed, added }: Change): number {
    let { changes } = this
    for (const ap of removed) if (this.space.isChanged(ap)) changes--
    for (const ap of added) if (this.space.isChanged(ap)) changes++
    return changes
  }

  /** Whether a change keeps to the budget and to the limit on changes, leaves some access point, and fills no awkward spot. */
  allows(change: Change): boolean {
    const { problem, locked } = this.space
    return (
      locked.length + this.aps.length + change.added.length > change.removed.length &&
      this.priceAfter(change) <= (problem.budget ?? Infinity) &&
      this.changesAfter(change) <= problem.maxChanges &&
      !this.isAwkward(change)
    )
  }

  private isAwkward({ removed, added }: Change): boolean {
    const { space, at } = this
    const isFilled = (other: number): boolean =>
      added.some(({ spot }) => spot === other) ||
      (at[other] !== null && !removed.some(({ spot }) => spot === other))
    return added.some(({ spot }) => at[spot] === null && space.isAwkward(spot, isFilled))
  }
}

/** Sums of the same terms must be equal in whatever order they were added. */
export const roundOffNoise = (sum: number): number => Math.round(sum * 1e6) / 1e6

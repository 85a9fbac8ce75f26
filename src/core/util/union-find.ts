import { groupedBy } from './groups'

/** Sets of numbers that are joined two at a time. */
export class UnionFind {
  readonly #parents: Int32Array

  constructor(count: number) {
    this.#parents = Int32Array.from({ length: count }, (_, i) => i)
  }

  join(a: number, b: number): void {
    this.#parents[this.#root(a)] = this.#root(b)
  }

  /** The items, by the set that each one's index is in. */
  sets<Item>(items: readonly Item[]): Item[][] {
    return [...groupedBy(items, (_, i) => this.#root(i)).values()]
  }

  #root(member: number): number {
    const parents = this.#parents
    let at = member
    while (parents[at] !== at) at = parents[at] = parents[parents[at]]
    return at
  }
}

import type { Effort } from './effort'
import { SLACK_M } from './problem'

interface Node {
  readonly costs: readonly number[]
  /** The least of each cost here and below. */
  readonly least: number[]
  lower: Node | null
  higher: Node | null
}

/** Lists of costs in a k-d tree, which finds quickly whether one is nowhere worse than another. */
export class Frontier {
  private root: Node | null = null

  constructor(private readonly effort: Effort) {}

  /** Whether it holds costs that are as low as these in every place. */
  dominates(costs: readonly number[]): boolean {
    const pending = this.root ? [this.root] : []
    let steps = 0
    let found = false
    for (let node = pending.pop(); node && !found; node = pending.pop()) {
      steps++
      if (!atMost(node.least, costs)) continue
      found = atMost(node.costs, costs)
      if (node.lower) pending.push(node.lower)
      if (node.higher) pending.push(node.higher)
    }
    this.effort.spend(steps)
    return found
  }

  add(costs: readonly number[]): void {
    const leaf: Node = { costs, least: [...costs], lower: null, higher: null }
    let node = (this.root ??= leaf)
    for (let axis = 0; node !== leaf; axis = (axis + 1) % costs.length) {
      for (let i = 0; i < costs.length; i++) node.least[i] = Math.min(node.least[i], costs[i])
      node = costs[axis] < node.costs[axis] ? (node.lower ??= leaf) : (node.higher ??= leaf)
    }
  }
}

function atMost(a: readonly number[], b: readonly number[]): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] > b[i] + SLACK_M) return false
  return true
}

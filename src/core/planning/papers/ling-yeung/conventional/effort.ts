import type { RankedPlan, Control, SearchState } from '../../../planner'

/** The running account of a search that may try several numbers of access points. */
export class Effort {
  /** The best plan of the number in hand, or else of an earlier one. */
  best: RankedPlan | null = null
  isStopped = false
  private visited = 0
  private done = 0
  private span = { from: 0, to: 1 }

  constructor(private readonly control: Control) {}

  /** The work that follows counts for this share of all that is left. */
  allot(share: number): void {
    this.span = { from: this.done, to: this.done + share * (1 - this.done) }
  }

  /** Counts one plan scored, with `part` of the allotted work behind it. False once the search is to stop. */
  step(part: number): boolean {
    const { from, to } = this.span
    this.visited++
    this.done = Math.min(0.99, Math.max(this.done, from + part * (to - from)))
    this.control.report({ best: this.best, visited: this.visited, done: this.done })
    this.isStopped ||= this.control.shouldStop()
    return !this.isStopped
  }

  result(best: RankedPlan | null): SearchState {
    return { best, visited: this.visited, done: this.isStopped ? this.done : 1 }
  }
}

/** The paper's step 3: simulated annealing. */
import { beats } from '../../../prediction/capacity/objective'
import type { Random } from '../../../util/random'
import type { Graph, Option } from './graph'
import { ownTermsUs, totalTimeUs, type Tuning } from './tuning'

export class Annealer {
  /** The radios that have a choice. */
  readonly movable: readonly number[]
  /** The best seen, which the paper's pseudo-code would lose at the next uphill step. */
  best: Tuning
  private bestUs: number
  private readonly current: Option[]
  private currentUs: number
  private readonly meanUs: number

  constructor(
    private readonly graph: Graph,
    start: Tuning,
    private readonly random: Random,
  ) {
    const { nodes } = graph
    this.movable = [...nodes.keys()].filter((node) => nodes[node].options.length > 1)
    this.best = start
    this.current = [...start]
    this.bestUs = this.currentUs = totalTimeUs(graph, start)
    this.meanUs = this.currentUs / nodes.filter(({ isNeighbour }) => !isNeighbour).length
  }

  /** Tries another channel on one radio. `temperature` is a share of the start's mean τ̂, so it has no unit. */
  step(temperature: number): void {
    const { graph, current, random } = this
    const node = random.pick(this.movable)
    const { options } = graph.nodes[node]
    const drawn = options[random.below(options.length - 1)]
    const option = drawn === current[node] ? options[options.length - 1] : drawn

    const riseUs = ownTermsUs(graph, current, node, option) - ownTermsUs(graph, current, node, current[node])
    if (riseUs > 0 && random.next() >= Math.exp(-riseUs / (temperature * this.meanUs))) return
    current[node] = option
    this.currentUs += riseUs
    if (beats(this.bestUs, this.currentUs)) [this.best, this.bestUs] = [[...current], this.currentUs]
  }
}

/** Who takes turns with whom, and the share of the air that this leaves each cell. */
import { DETECTION_MW } from '../../../prediction/capacity/airtime/hearing'
import type { RadioConfig } from '../search-space'
import type { Paths } from './paths'
import { SparseSet } from './sparse-set'
import type { UndoableArray, UndoLog, UndoableNumbers } from './undo-log'

/** A typical radio's time on the air over its time counting down. */
const INTENSITY = 15

/** By sender's and listener's channel: the share of the sender's power that makes the listener wait. */
export type Sensing = readonly Float64Array[]

export class Rivalry {
  readonly rivals: UndoableArray<readonly number[]>
  /** Per cell: its airtime over what it would have alone. */
  readonly share: UndoableNumbers
  /** The cells whose rivals the last change may have altered. */
  readonly shaken: SparseSet

  constructor(
    private readonly paths: Paths,
    private readonly sensing: Sensing,
    undoLog: UndoLog,
  ) {
    this.rivals = undoLog.items<readonly number[]>(paths.cells, [])
    this.share = undoLog.numbers(paths.cells, 1)
    this.shaken = new SparseSet(paths.cells)
  }

  /** `aired` holds each cell's config, or null if it is silent; those of `changed` are new. */
  update(changed: SparseSet, aired: readonly (RadioConfig | null)[]): void {
    const { shaken } = this
    shaken.clear()
    for (let i = 0; i < changed.size; i++) this.part(changed.list[i])
    for (let i = 0; i < changed.size; i++) this.meet(changed.list[i], aired)
    for (let i = 0; i < shaken.size; i++) this.share.set(shaken.list[i], this.shareOf(shaken.list[i]))
  }

  private part(cell: number): void {
    const { rivals, shaken } = this
    shaken.add(cell)
    if (rivals.values[cell].length === 0) return
    for (const rival of rivals.values[cell]) {
      rivals.set(
        rival,
        rivals.values[rival].filter((other) => other !== cell),
      )
      shaken.add(rival)
    }
    rivals.set(cell, [])
  }

  /** Two cells count as rivals if either senses the other. */
  private meet(cell: number, aired: readonly (RadioConfig | null)[]): void {
    const { rivals, sensing, paths } = this
    const { start, target, lossDb, gain } = paths.toCells
    const own = aired[cell]
    if (own === null) return
    const budgetDb = paths.topPowerDbm - 10 * Math.log10(DETECTION_MW)
    for (let link = start[cell]; link < start[cell + 1] && lossDb[link] <= budgetDb; link++) {
      const other = target[link]
      const theirs = aired[other]
      if (theirs === null) continue
      const sensedMw = Math.max(
        own.powerMw * sensing[own.channel][theirs.channel],
        theirs.powerMw * sensing[theirs.channel][own.channel],
      )
      if (sensedMw * gain[link] < DETECTION_MW || rivals.values[cell].includes(other)) continue
      rivals.set(cell, [...rivals.values[cell], other])
      rivals.set(other, [...rivals.values[other], cell])
      this.shaken.add(other)
    }
  }

  /** Ideal CSMA among a cell and its rivals alone. It is exact there if the rivals fall into separate cliques. */
  private shareOf(cell: number): number {
    const rivals = this.rivals.values
    let states = 1
    for (const rival of rivals[cell]) {
      let clique = 1
      for (const other of rivals[rival]) if (rivals[cell].includes(other)) clique++
      states *= clique === 1 ? 1 + INTENSITY : (1 + clique * INTENSITY) ** (1 / clique)
    }
    return (1 + INTENSITY) / (states + INTENSITY)
  }
}

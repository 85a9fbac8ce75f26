/** The noise and interference that a client meets while its cell sends, as a few levels with their chances. */
import { areRivals, type Cell, type Source } from './cell'

/** How many hidden radios are followed as they switch on and off. The weaker ones count by their mean power. */
const FOLLOWED = 4

/** Nor is one followed that raises the noise by less than 1 dB. */
const FAINT = 1 / 4

/** State s is that the s-th strongest followed radio sends, and no stronger one; the last, that none does. */
export class Interference {
  states = 0
  readonly chance = new Float64Array(FOLLOWED + 1)
  readonly powerMw = new Float64Array(FOLLOWED + 1)

  private readonly sources: Source[] = []
  private readonly sourceMw = new Float64Array(FOLLOWED + 1)

  /** `levelsMw` holds the whole level of each of the cell's sources at the client, by the cells' indexes. */
  meet({ hidden, phy: { noiseMw } }: Cell, levelsMw: Float64Array): void {
    const { sources, sourceMw } = this
    let floorMw = noiseMw
    let followed = 0
    for (const source of hidden) {
      const mw = source.overlap * levelsMw[source.cell.index]
      if (mw < FAINT * noiseMw) {
        floorMw += source.chance * mw
        continue
      }
      let at = followed
      for (; at > 0 && sourceMw[at - 1] < mw; at--) {
        sources[at] = sources[at - 1]
        sourceMw[at] = sourceMw[at - 1]
      }
      sources[at] = source
      sourceMw[at] = mw
      if (followed < FOLLOWED) followed++
      else floorMw += sources[FOLLOWED].chance * sourceMw[FOLLOWED]
    }
    this.fillStates(followed, floorMw)
  }

  /** Radios that are each other's rivals send in turn; the others, independently. */
  private fillStates(followed: number, floorMw: number): void {
    const { sources, sourceMw } = this
    let unclaimed = 1
    for (let state = 0; state < followed; state++) {
      const { cell, chance } = sources[state]
      let room = 1
      let mw = floorMw + sourceMw[state]
      for (let other = 0; other < followed; other++) {
        if (other === state) continue
        const inTurn = areRivals(cell, sources[other].cell)
        if (other < state && inTurn) room -= sources[other].chance
        if (other > state && !inTurn) mw += sources[other].chance * sourceMw[other]
      }
      this.chance[state] = room > chance ? (unclaimed * chance) / room : unclaimed
      this.powerMw[state] = mw
      unclaimed = Math.max(0, unclaimed - this.chance[state])
    }
    this.chance[followed] = unclaimed
    this.powerMw[followed] = floorMw
    this.states = followed + 1
  }
}

/** The noise and interference that a client meets while its BSS sends, as a few levels with their probabilities. */
import { areContenders, type Bss, type Source } from './bss'

/** How many hidden radios are followed as they switch on and off. The weaker ones count by their mean power. */
const FOLLOWED = 4

/** Nor is one followed that raises the noise by less than 1 dB. */
const FAINT = 1 / 4

/** State s is that the s-th strongest followed radio sends, and no stronger one; the last, that none does. */
export class Interference {
  states = 0
  readonly probability = new Float64Array(FOLLOWED + 1)
  readonly powerMw = new Float64Array(FOLLOWED + 1)

  private readonly sources: Source[] = []
  private readonly sourceMw = new Float64Array(FOLLOWED + 1)

  /** `rxPowersMw` holds the whole level of each of the BSS's sources at the client, by the BSSs' indexes. */
  meet({ hidden }: Bss, noiseMw: number, rxPowersMw: Float64Array): void {
    const { sources, sourceMw } = this
    let floorMw = noiseMw
    let followed = 0
    for (const source of hidden) {
      const mw = source.overlap * rxPowersMw[source.bss.index]
      if (mw < FAINT * noiseMw) {
        floorMw += source.probability * mw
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
      else floorMw += sources[FOLLOWED].probability * sourceMw[FOLLOWED]
    }
    this.fillStates(followed, floorMw)
  }

  /** Radios that are each other's contenders send in turn; the others, independently. */
  private fillStates(followed: number, floorMw: number): void {
    const { sources, sourceMw } = this
    let unclaimed = 1
    for (let state = 0; state < followed; state++) {
      const { bss, probability } = sources[state]
      let room = 1
      let mw = floorMw + sourceMw[state]
      for (let other = 0; other < followed; other++) {
        if (other === state) continue
        const inTurn = areContenders(bss, sources[other].bss)
        if (other < state && inTurn) room -= sources[other].probability
        if (other > state && !inTurn) mw += sources[other].probability * sourceMw[other]
      }
      this.probability[state] = room > probability ? (unclaimed * probability) / room : unclaimed
      this.powerMw[state] = mw
      unclaimed = Math.max(0, unclaimed - this.probability[state])
    }
    this.probability[followed] = unclaimed
    this.powerMw[followed] = floorMw
    this.states = followed + 1
  }
}

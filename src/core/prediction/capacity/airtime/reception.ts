/** What becomes of the turns that a radio spends on one client. */
import { areRivals, type Cell } from './cell'
import { backoffSlots, exchangeFor, MAX_ATTEMPTS } from './exchange'
import { fromDb } from './gains'
import { DETECTION_MW } from './hearing'
import { Interference } from './interference'

/** The SINR from which a preamble is detected. */
export const PREAMBLE_SINR = fromDb(4)

/** Frames go from all lost to all decoded between these margins to their rate's SINR, as in ns-3's tables. */
const NONE_DECODED = fromDb(-2.5)
const ALL_DECODED = fromDb(-0.5)

/** Fitted: the most that a cause which has kept a client from answering is likely to last to the next try. */
export const PERSISTENCE = 0.9

export interface Delivery {
  /** Against the mean interference. */
  readonly sinr: number
  /** Per frame that the radio is given for the client: the turns spent, and the chance that it arrives. */
  readonly turns: number
  readonly arrives: number
  /** Per turn. */
  readonly holdUs: number
  readonly backoffSlots: number
}

const interference = new Interference()

/**
 * The rate of a turn suits the SINR that the client last reported, and hidden radios have moved on since:
 * so the rate is drawn from the states of interference, and the frames meet a second draw.
 *
 * `levelsMw` holds the whole levels of the cell and its sources at the client, by the cells' indexes.
 */
export function deliver(cell: Cell, levelsMw: Float64Array): Delivery {
  const signalMw = levelsMw[cell.index]
  interference.meet(cell, levelsMw)
  const { states, chance, powerMw } = interference

  let meanMw = 0
  let drowned = 0
  for (let state = 0; state < states; state++) {
    meanMw += chance[state] * powerMw[state]
    if (signalMw < PREAMBLE_SINR * powerMw[state]) drowned += chance[state]
  }
  const detected = Math.max(0, 1 - drowned)
  const listening = detected * freeChance(cell, levelsMw, cell.calmShare)

  let sent = 0
  let delivered = 0
  let holdUs = 0
  let lost = 0
  for (let reported = 0; reported < states; reported++) {
    const exchange = exchangeFor(cell.phy, signalMw / powerMw[reported])
    const bearableMw = signalMw / exchange.minSinr
    const begun = listening * survivesRivals(cell, levelsMw, bearableMw, powerMw[reported])
    let decoded = 0
    for (let met = 0; met < states; met++) decoded += chance[met] * decodedShare(bearableMw / powerMw[met])
    // An aggregate is answered if any part of it arrives, and it spans about two draws.
    const answered = begun * Math.min(1, exchange.frames > 1 ? 2 * decoded : decoded)
    sent += chance[reported] * exchange.frames
    delivered += chance[reported] * exchange.frames * begun * decoded
    holdUs += chance[reported] * exchange.holdUs
    lost += chance[reported] * (1 - answered)
  }

  const again = listening < 1 ? PERSISTENCE * (1 - detected * freeChance(cell, levelsMw, 0)) : 0
  const turns = 1 / Math.max(delivered, sent / MAX_ATTEMPTS)
  return {
    sinr: signalMw / meanMw,
    turns,
    arrives: delivered * turns,
    holdUs,
    backoffSlots: backoffSlots(cell.phy.mac, lost, 1 - listening, again),
  }
}

function decodedShare(margin: number): number {
  return margin >= ALL_DECODED ? 1 : Math.max(0, (margin - NONE_DECODED) / (ALL_DECODED - NONE_DECODED))
}

/** The chance that no rival starts in the same slot and drowns the turn. */
function survivesRivals(cell: Cell, levelsMw: Float64Array, bearableMw: number, otherMw: number): number {
  let survives = 1
  for (const { cell: rival, overlap, chance } of cell.rivals) {
    survives *= 1 - chance * (1 - decodedShare(bearableMw / (otherMw + overlap * levelsMw[rival.index])))
  }
  return survives
}

/**
 * A client that has detected a hidden radio's preamble follows that frame to its end, and misses its own
 * however strong. This is the chance that it is free: preambles go undetected under the frames of its own
 * radio, for `ownShare` of the time, and under those of rivals that are about as strong.
 */
function freeChance(own: Cell, levelsMw: Float64Array, ownShare: number): number {
  let free = 1
  for (const { cell, overlap, preamble, sensedMw, chance } of own.hidden) {
    // A radio starts only in the gaps of one that it hears, and then its own preamble comes first.
    if (preamble * levelsMw[cell.index] < DETECTION_MW || sensedMw >= DETECTION_MW) continue
    const coveringMw = (overlap * levelsMw[cell.index]) / PREAMBLE_SINR
    let exposed = 1 - ownShare
    for (const rival of own.rivals) {
      const covers = rival.overlap * levelsMw[rival.cell.index] > coveringMw
      if (covers && !areRivals(cell, rival.cell)) exposed -= rival.cell.presence * rival.cell.share
    }
    free *= 1 - chance * Math.max(0, exposed)
  }
  return free
}

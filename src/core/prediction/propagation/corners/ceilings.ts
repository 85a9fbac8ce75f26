import { type Bend, detourDb, type Tariff } from './bend'
import { FULL_TURN, type Joint } from './joint'

const BIN_BITS = 4
const BINS = 1 << BIN_BITS
const BIN_RAD = FULL_TURN / BINS

/** Where the ceiling is kept for the paths that come to a joint from the direction `back`. */
export function slotOf(joint: number, back: number): number {
  return joint * BINS + (Math.floor(back / BIN_RAD) & (BINS - 1))
}

/** Per slot, the loss of circling its joint as far as where the slot's range of ways in starts. */
export function woundToSlotsDb(joints: readonly Joint[]): Float64Array {
  return Float64Array.from({ length: joints.length * BINS }, (_, slot) =>
    joints[Math.floor(slot / BINS)].woundDb((slot % BINS) * BIN_RAD),
  )
}

/**
 * For each joint and range of ways in, a payment at which a path is certainly beaten by one that is known. It
 * is a cruder test than `Bend.yieldTo`, but takes one comparison and disposes of most paths.
 */
export class Ceilings {
  readonly paidDb: Float64Array

  constructor(
    private readonly woundDb: Float64Array,
    private readonly tariff: Tariff,
  ) {
    this.paidDb = new Float64Array(woundDb.length).fill(Infinity)
  }

  /** The bend can stand in for another path by swinging round to it. No path there is under `shortestM`. */
  lowerTo(bend: Bend, shortestM: number): void {
    const { paidDb, woundDb, tariff } = this
    const { joint, back, backWoundDb } = bend
    const baseDb = bend.paidDb + detourDb(bend.lengthM, shortestM, tariff)
    const first = Math.floor(back / BIN_RAD) - BINS / 2
    let startDb = Infinity
    for (let edge = first; edge <= first + BINS + 1; edge++) {
      const edgeDb = woundDb[joint.index * BINS + (edge & (BINS - 1))] + (edge >> BIN_BITS) * joint.totalDb
      const endDb =
        baseDb + tariff.turnDbPerRad * Math.abs(edge * BIN_RAD - back) + Math.abs(edgeDb - backWoundDb)
      const slot = joint.index * BINS + ((edge - 1) & (BINS - 1))
      if (startDb < paidDb[slot] && endDb < paidDb[slot]) paidDb[slot] = startDb > endDb ? startDb : endDb
      startDb = endDb
    }
  }
}

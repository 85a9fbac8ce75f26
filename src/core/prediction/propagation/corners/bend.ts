import type { Band } from '../../../project/schema/index'
import { type BandPropagation, type DistanceLoss, distanceLoss, steepestRiseDb } from '../distance'
import { FULL_TURN, type Joint, NUDGE, type Sense, wrapped } from './joint'

/** What length and turning cost a path. */
export interface Tariff {
  readonly openLossDb: DistanceLoss
  /** The most that `openLossDb` rises when the distance grows by a factor of e. */
  readonly steepestDb: number
  readonly turnDbPerRad: number
}

export function tariffOf(propagation: BandPropagation, band: Band, cornerLossDb: number): Tariff {
  return {
    openLossDb: distanceLoss(propagation, band),
    steepestDb: steepestRiseDb(propagation),
    turnDbPerRad: cornerLossDb / (Math.PI / 2),
  }
}

/** The most that one length can cost over another when both go on alike. A lead fades with distance. */
export function detourDb(lengthM: number, otherM: number, { steepestDb }: Tariff): number {
  return lengthM > otherM ? (steepestDb * (lengthM - otherM)) / Math.max(1, otherM) : 0
}

/** A path from the source that has come to a joint, and is about to turn round it. */
export class Bend {
  readonly backWoundDb: number
  /** Beyond this turn another path does as well. Negative if it does so in every direction. */
  widestTurn = Math.PI

  constructor(
    readonly joint: Joint,
    /** The direction that it came from. */
    readonly back: number,
    readonly sense: Sense,
    readonly lengthM: number,
    /** For walls, areas and turns so far. Distance is charged at the end, on the whole length. */
    readonly paidDb: number,
    /** With the distance so far, and so a lower bound on every path that continues this one. */
    readonly lossDb: number,
  ) {
    this.backWoundDb = joint.woundDb(back + sense * NUDGE)
  }

  /** The turn that sends the path off in a direction. It is negative when against the bend's sense. */
  turnTo(angle: number): number {
    return wrapped(this.sense * (angle - this.back) - Math.PI)
  }

  /** The direction in which the path leaves after a turn. */
  heading(turn: number): number {
    return this.back + this.sense * (Math.PI + turn)
  }

  /** What the path has paid once it has made a turn, through the walls on the outside of the joint. */
  paidAfterDb(turn: number, { turnDbPerRad }: Tariff): number {
    const spokesDb = this.sense * (this.joint.woundDb(this.heading(turn - NUDGE)) - this.backWoundDb)
    return this.paidDb + spokesDb + turnDbPerRad * turn
  }

  /** The loss to (dx, dy) from the joint and `dz` above the source, but for what the last leg crosses. */
  lossToDb(dx: number, dy: number, dz: number, tariff: Tariff): number {
    const turn = this.turnTo(Math.atan2(dy, dx))
    if (turn < 0 || turn > this.widestTurn) return Infinity
    const planM = this.lengthM + Math.sqrt(dx * dx + dy * dy)
    return this.paidAfterDb(turn, tariff) + tariff.openLossDb(Math.sqrt(planM * planM + dz * dz))
  }

  /**
   * Gives up the turns after which a rival at the same joint loses no more, wherever the path goes on to. The
   * more this path turns, the better the rival compares, so what is left is always the turns up to some
   * angle.
   */
  yieldTo(rival: Bend, tariff: Tariff): void {
    const laps = Math.floor((rival.back - this.back) / FULL_TURN + 0.5)
    const headStartDb = tariff.turnDbPerRad * this.sense * (rival.back - this.back - laps * FULL_TURN)
    const spokesDb = this.sense * (this.backWoundDb - rival.backWoundDb + laps * this.joint.totalDb)
    const handicapDb = rival.paidDb - this.paidDb + spokesDb + detourDb(rival.lengthM, this.lengthM, tariff)
    if (handicapDb > headStartDb) return
    const evenDb = (handicapDb + headStartDb) / 2
    this.widestTurn = evenDb <= 0 ? -1 : Math.min(this.widestTurn, evenDb / tariff.turnDbPerRad)
  }
}

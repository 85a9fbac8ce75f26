export const FULL_TURN = 2 * Math.PI

/** Which way a path turns round a joint: 1 towards rising angles, −1 towards falling ones. */
export type Sense = 1 | -1

/** Puts a path that runs along a wall just to one side of it. In radians, above rounding error. */
export const NUDGE = 1e-12

/** A wall that leaves a joint. */
export interface Spoke {
  readonly angle: number
  readonly lossDb: number
  /** The joint at its other end. */
  readonly to: number
}

/** The same direction, between −π and π. */
export function wrapped(angle: number): number {
  return angle - FULL_TURN * Math.floor(angle / FULL_TURN + 0.5)
}

/** A place where walls end. A path that bends here pays for the spokes on the outside of its turn. */
export class Joint {
  readonly totalDb: number
  private readonly spokes: readonly Spoke[]

  constructor(
    readonly index: number,
    readonly x: number,
    readonly y: number,
    spokes: readonly Spoke[],
  ) {
    this.spokes = spokes.toSorted((a, b) => a.angle - b.angle)
    this.totalDb = spokes.reduce((sum, { lossDb }) => sum + lossDb, 0)
  }

  /** The loss of circling the joint from −π to any angle. The difference of two is the loss of an arc. */
  woundDb(angle: number): number {
    const laps = Math.floor(angle / FULL_TURN + 0.5)
    const rest = angle - laps * FULL_TURN
    let lossDb = laps * this.totalDb
    for (let i = 0; i < this.spokes.length && this.spokes[i].angle < rest; i++)
      lossDb += this.spokes[i].lossDb
    return lossDb
  }

  /** The loss of the walls that run straight from here to another joint. */
  wallToDb(joint: number): number {
    let lossDb = 0
    for (const spoke of this.spokes) if (spoke.to === joint) lossDb += spoke.lossDb
    return lossDb
  }

  /**
   * The most that a path from the direction `back` can usefully turn here; negative if it never can. Once the
   * spokes that it pays for cost as much as those that it avoids, cutting the corner is no worse.
   */
  widestTurn(back: number, sense: Sense): number {
    const start = back + sense * NUDGE
    const startDb = this.woundDb(start)
    let widest = Math.PI
    for (const { angle } of this.spokes) {
      const arc = wrapped(sense * (angle - start) - Math.PI) + Math.PI
      const paidDb = sense * (this.woundDb(start + sense * (arc + NUDGE / 2)) - startDb)
      if (2 * paidDb > this.totalDb - 1e-9) widest = Math.min(widest, arc + 2 * NUDGE - Math.PI)
    }
    return widest
  }
}

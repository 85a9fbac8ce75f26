import type { Point } from '../../../geometry/point'
import { Bend, type Tariff } from './bend'
import { Ceilings } from './ceilings'
import { LossHeap } from './heap'
import { FULL_TURN, type Joint, type Sense, wrapped } from './joint'
import type { Layout } from './layout'

/**
 * The bent paths from one source, found in order of loss as in Dijkstra's algorithm. Loss is not additive in
 * length, and a turn's cost depends on the way in, so a joint keeps every path that is best for some way out.
 */
export class BendSearch {
  /** Per joint. */
  readonly bends: readonly Bend[][]
  /** Per joint, its distance from the source, and the least that any path has paid to get there. */
  private readonly directM: Float64Array
  private readonly leastPaidDb: Float64Array
  private readonly ceilings: Ceilings
  private readonly waiting = new LossHeap<Bend>()

  constructor(
    readonly layout: Layout,
    readonly tariff: Tariff,
    [x, y]: Point,
  ) {
    const { joints } = layout
    this.bends = joints.map(() => [])
    this.directM = new Float64Array(joints.map((joint) => Math.hypot(x - joint.x, y - joint.y)))
    this.leastPaidDb = new Float64Array(joints.length).fill(Infinity)
    this.ceilings = new Ceilings(layout.slotsWoundDb, tariff)
    const sightDb = layout.sightFrom(x, y)
    joints.forEach((joint, index) => {
      const back = Math.atan2(y - joint.y, x - joint.x)
      const sense = joint.widestTurn(back, 1) >= 0 ? 1 : -1
      this.offer(joint, back, sense, this.directM[index], sightDb[index])
    })
  }

  /** Finds every bend that a path within the budget can use. A later call carries on from there. */
  explore(budgetDb: number): void {
    for (let bend; (bend = this.waiting.popWithin(budgetDb));) {
      if (bend.widestTurn >= 0) this.extend(bend)
    }
  }

  /**
   * The least loss of a bent path to (x, y), `dz` above the source, or `boundDb` if none is under that.
   * `directDb` is at most the loss over the straight distance.
   */
  lossDb(x: number, y: number, dz: number, directDb: number, boundDb: number): number {
    const { layout, tariff, leastPaidDb } = this
    this.explore(boundDb)
    const sightDb = layout.sightFrom(x, y)
    let bestDb = boundDb
    for (let index = 0; index < sightDb.length; index++) {
      if (directDb + leastPaidDb[index] + sightDb[index] >= bestDb) continue
      const dx = x - layout.joints[index].x
      const dy = y - layout.joints[index].y
      for (const bend of this.bends[index]) {
        if (bend.widestTurn < 0 || directDb + bend.paidDb + sightDb[index] >= bestDb) continue
        bestDb = Math.min(bestDb, sightDb[index] + bend.lossToDb(dx, dy, dz, tariff))
      }
    }
    return bestDb
  }

  /** Sweeps the legs from straight ahead round to the bend's widest turn. */
  private extend(bend: Bend): void {
    const { layout, tariff } = this
    const { sense, widestTurn } = bend
    const legs = layout.legsFrom(bend.joint)
    const count = legs.angle.length
    const ceilingsDb = this.ceilings.paidDb
    const unturnedDb = bend.paidAfterDb(0, tariff)
    let ahead = wrapped(bend.heading(0))
    let leg = firstAtLeast(legs.angle, ahead) - (sense > 0 ? 0 : 1)
    for (let step = 0; step < count; step++, leg += sense) {
      if (leg < 0 || leg === count) {
        leg -= sense * count
        ahead -= sense * FULL_TURN
      }
      const turn = sense * (legs.angle[leg] - ahead)
      if (turn > widestTurn) return
      if (unturnedDb + tariff.turnDbPerRad * turn + legs.lossDb[leg] >= ceilingsDb[legs.slot[leg]]) continue
      const to = legs.to[leg]
      const nextSense = legs.sense[leg] as Sense
      // A path that runs along a wall, and turns opposite ways at its ends, has to pass through it.
      const switchDb = nextSense === sense ? 0 : bend.joint.wallToDb(to)
      const paidDb = bend.paidAfterDb(turn, tariff) + legs.lossDb[leg] + switchDb
      this.offer(
        layout.joints[to],
        legs.angle[leg] + Math.PI,
        nextSense,
        bend.lengthM + legs.lengthM[leg],
        paidDb,
      )
    }
  }

  /** Keeps a path that has come to a joint unless it is beaten there, and drops those that it beats. */
  private offer(joint: Joint, back: number, sense: Sense, lengthM: number, paidDb: number): void {
    const { tariff } = this
    const { index } = joint
    const rivals = this.bends[index]
    const bend = new Bend(joint, back, sense, lengthM, paidDb, paidDb + tariff.openLossDb(lengthM))
    for (const rival of rivals) {
      bend.yieldTo(rival, tariff)
      if (bend.widestTurn < 0) return
    }
    bend.widestTurn = Math.min(bend.widestTurn, joint.widestTurn(back, sense))
    let kept = 0
    for (const rival of rivals) {
      rival.yieldTo(bend, tariff)
      if (rival.widestTurn >= 0) rivals[kept++] = rival
    }
    rivals[kept++] = bend
    if (rivals.length > kept) rivals.length = kept
    this.ceilings.lowerTo(bend, this.directM[index])
    // A path that cannot usefully turn here is kept only to beat others.
    if (bend.widestTurn < 0) return
    this.leastPaidDb[index] = Math.min(this.leastPaidDb[index], paidDb)
    this.waiting.push(bend)
  }
}

function firstAtLeast(sorted: Float64Array, value: number): number {
  let low = 0
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1
    if (sorted[middle] < value) low = middle + 1
    else high = middle
  }
  return low
}

import Flatbush from 'flatbush'
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { lengthOf } from '../rooms/nearby'
import { wallCounter, type WallCounter } from './crossings'

/** What a wall in the way adds to a leg. Doors are seldom drawn, so the way round is not looked for. */
const DETOUR_M = 5
const LEAST_GAIN_M = 1e-6

/** Lengths between stops. Stop 0 is the start; `end` is no way from anywhere, so a walk may finish where it likes. */
export class Legs {
  readonly end: number
  private readonly known = new Map<number, number>()
  private readonly wallsBetween: WallCounter

  constructor(
    private readonly places: readonly Point[],
    walls: readonly Segment[],
  ) {
    this.end = places.length
    this.wallsBetween = wallCounter(walls)
  }

  /** Never more than `walkedM`, and much quicker to find. */
  straightM(a: number, b: number): number {
    return a === this.end || b === this.end ? 0 : lengthOf(this.places[a], this.places[b])
  }

  walkedM(a: number, b: number): number {
    if (a > b) return this.walkedM(b, a)
    if (b === this.end) return 0
    const key = a * this.end + b
    let lengthM = this.known.get(key)
    if (lengthM === undefined) {
      lengthM = this.straightM(a, b) + DETOUR_M * this.wallsBetween(this.places[a], this.places[b])
      this.known.set(key, lengthM)
    }
    return lengthM
  }

  /** Whether the legs from `a` to `b` and from `c` to `d` come to less than `limitM`. */
  areUnder(limitM: number, a: number, b: number, c: number, d: number): boolean {
    return (
      this.straightM(a, b) + this.straightM(c, d) < limitM - LEAST_GAIN_M &&
      this.walkedM(a, b) + this.walkedM(c, d) < limitM - LEAST_GAIN_M
    )
  }

  /** Per stop, the `count` others that are nearest in a straight line. */
  nearest(count: number): number[][] {
    const index = new Flatbush(this.end)
    for (const [x, y] of this.places) index.add(x, y)
    index.finish()
    return this.places.map(([x, y], stop) =>
      index.neighbors(x, y, count + 1).filter((other) => other !== stop),
    )
  }
}

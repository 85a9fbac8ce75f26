/** A short walk past places on a floor: always on to the nearest, and then shortened by 2-opt and Or-opt moves. */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Legs } from './legs'

/** A move joins a stop to one of this many around it. */
const NEAR_STOPS = 12
/** The most stops in a row that are moved elsewhere as one. */
const LONGEST_MOVE = 3

/** From `start`, or else from the top left. The order given makes no difference. */
export function inWalkingOrder<T extends { readonly at: Point }>(
  items: readonly T[],
  walls: readonly Segment[],
  start?: Point,
): T[] {
  if (items.length < 2) return [...items]
  const sorted = items.toSorted(({ at: a }, { at: b }) => a[0] + a[1] - (b[0] + b[1]) || a[1] - b[1])
  const walk = new Walk(new Legs([start ?? sorted[0].at, ...sorted.map(({ at }) => at)], walls))
  while (walk.shorten());
  return walk.stops.slice(1, -1).map((stop) => sorted[stop - 1])
}

/** Leg `i` leads from `stops[i]` to the next. */
class Walk {
  readonly stops: number[]
  private readonly near: number[][]
  private readonly positions: number[] = []

  constructor(private readonly legs: Legs) {
    this.stops = nearestFirst(legs)
    this.near = legs.nearest(NEAR_STOPS)
  }

  /** Tries the moves at each position once, and says whether any was made. */
  shorten(): boolean {
    let isShorter = false
    this.notePositions()
    for (let first = 1; first < this.legs.end; first++) {
      if (!this.reverseFrom(first) && !this.moveFrom(first)) continue
      isShorter = true
      this.notePositions()
    }
    return isShorter
  }

  private notePositions(): void {
    this.stops.forEach((stop, position) => (this.positions[stop] = position))
  }

  private legM(leg: number): number {
    return this.legs.walkedM(this.stops[leg], this.stops[leg + 1])
  }

  /** The legs to and from the stops around a position's, and the last leg. */
  private legsAround(position: number): number[] {
    const around = [this.legs.end - 1]
    for (const stop of this.near[this.stops[position]])
      around.push(this.positions[stop], Math.max(0, this.positions[stop] - 1))
    return around
  }

  /** Walks a stretch backwards, from or up to the leg into `position`, if that is shorter. */
  private reverseFrom(position: number): boolean {
    const { stops, legs } = this
    for (const other of this.legsAround(position).concat(this.legsAround(position - 1))) {
      const [a, b] = [Math.min(position - 1, other), Math.max(position - 1, other)]
      if (
        b - a < 2 ||
        !legs.areUnder(this.legM(a) + this.legM(b), stops[a], stops[b], stops[a + 1], stops[b + 1])
      )
        continue
      stops.splice(a + 1, 0, ...stops.splice(a + 1, b - a).reverse())
      return true
    }
    return false
  }

  /** Moves a short stretch that starts at `first`, either way round, into a leg where it adds less. */
  private moveFrom(first: number): boolean {
    const { stops, legs } = this
    const around = this.legsAround(first)
    for (let last = first; last < Math.min(first + LONGEST_MOVE, legs.end); last++) {
      const savedM = this.legM(first - 1) + this.legM(last) - legs.walkedM(stops[first - 1], stops[last + 1])
      for (const leg of around) {
        if (leg >= first - 1 && leg <= last) continue
        const limitM = savedM + this.legM(leg)
        const isForwards = legs.areUnder(limitM, stops[leg], stops[first], stops[last], stops[leg + 1])
        if (!isForwards && !legs.areUnder(limitM, stops[leg], stops[last], stops[first], stops[leg + 1]))
          continue
        const stretch = stops.splice(first, last - first + 1)
        stops.splice(
          leg < first ? leg + 1 : leg + 1 - stretch.length,
          0,
          ...(isForwards ? stretch : stretch.reverse()),
        )
        return true
      }
    }
    return false
  }
}

function nearestFirst(legs: Legs): number[] {
  const stops = [0]
  const left = Array.from({ length: legs.end - 1 }, (_, i) => i + 1)
  while (left.length > 0) {
    const here = stops[stops.length - 1]
    let next = left.reduce((best, stop) =>
      legs.straightM(here, stop) < legs.straightM(here, best) ? stop : best,
    )
    let nextM = legs.walkedM(here, next)
    for (const stop of left) {
      if (legs.straightM(here, stop) < nextM && legs.walkedM(here, stop) < nextM) {
        next = stop
        nextM = legs.walkedM(here, stop)
      }
    }
    stops.push(...left.splice(left.indexOf(next), 1))
  }
  return [...stops, legs.end]
}

/** How candidate walls hang together: what each one's ends meet, at once or across an opening. */
import { distanceToSegment, type Point } from '../../../geometry/point'
import type { Segment } from '../../../geometry/segment'
import { UnionFind } from '../../../util/union-find'
import { Axis } from '../axis'
import { MAX_MASONRY_M } from '../centres'
import { Nearby } from '../nearby'
import { findViews } from '../plans'
import type { WallSegment } from '../wall-segment'

/** A door beside a corner, with its frame. */
const DOORWAY_M = 1.3
/** A wall carries on in line after a wide window or a garage door. */
const OPENING_M = 5
const SLIP_M = 0.08
/** How far the corners of a sketch cross. */
const OVERSHOOT_M = 0.35
/** Sine of 10°. */
export const PARALLEL_SINE = 0.17

export interface Landing {
  readonly on: WallSegment
  /** 0 where they touch. */
  readonly gapM: number
  /** The other carries on in the same line. */
  readonly isInLine: boolean
}

export const touches = ({ gapM }: Landing): boolean => gapM === 0
export const continues = ({ gapM, isInLine }: Landing): boolean => gapM === 0 || isInLine

type Ends = readonly [from: readonly Landing[], to: readonly Landing[]]

export class Network {
  readonly nearby: Nearby<WallSegment>
  private readonly ends = new Map<WallSegment, Ends>()

  constructor(segments: readonly WallSegment[]) {
    this.nearby = new Nearby(segments)
  }

  endsOf(segment: WallSegment): Ends {
    let ends = this.ends.get(segment)
    if (!ends) {
      const { from, to } = segment
      ends = [this.findLandings(segment, to, from), this.findLandings(segment, from, to)]
      this.ends.set(segment, ends)
    }
    return ends
  }

  /** How many of a segment's two ends have such a landing. */
  heldEnds(segment: WallSegment, counts: (landing: Landing) => boolean): number {
    return this.endsOf(segment).filter((landings) => landings.some(counts)).length
  }

  /** The sets of segments that such landings join. */
  components(segments: readonly WallSegment[], joins: (landing: Landing) => boolean): WallSegment[][] {
    const places = new Map(segments.map((segment, place) => [segment, place]))
    const unions = new UnionFind(segments.length)
    segments.forEach((segment, place) => {
      for (const all of this.endsOf(segment)) {
        const landings = all.filter(({ on }) => places.has(on))
        for (const landing of landings) {
          // An end that stands in a corner does not carry on to whatever lies beyond.
          if (landing.gapM <= landings[0].gapM && joins(landing))
            unions.join(place, places.get(landing.on) ?? place)
        }
      }
    })
    return unions.sets(segments)
  }

  /** What is left of the walls once those that `mayGo` and end in the open are taken away, again and again. */
  withoutLoose(
    walls: Iterable<WallSegment>,
    mayGo: (wall: WallSegment) => boolean,
    holds: (landing: Landing) => boolean = () => true,
  ): Set<WallSegment> {
    const standing = new Set(walls)
    const suspects = [...standing].filter(mayGo)
    for (let before = Infinity; standing.size < before;) {
      before = standing.size
      for (const wall of suspects)
        if (this.heldEnds(wall, (landing) => standing.has(landing.on) && holds(landing)) < 2)
          standing.delete(wall)
    }
    return standing
  }

  /** Whether a segment runs right through one of the walls, as a grid line, a duct or a beam does. */
  cutsThrough(segment: WallSegment, isWall: (other: WallSegment) => boolean): boolean {
    const axis = new Axis(segment)
    return this.nearby.toSegment(segment, 0).some((other) => {
      if (other === segment || !isWall(other) || axis.sine(other) < PARALLEL_SINE) return false
      const isWellInside = (line: Axis, along: number): boolean =>
        Math.min(along, line.length - along) > OVERSHOOT_M + (segment.thicknessM + other.thicknessM) / 2
      const across = new Axis(other)
      return isWellInside(axis, axis.crossing(other)) && isWellInside(across, across.crossing(segment))
    })
  }

  /** A segment over each opening that lies between an end of one of the walls and the next of them. */
  closures(walls: readonly WallSegment[], needsTwoJambs = false): Segment[] {
    const standing = new Set(walls)
    const nearest = (landings: readonly Landing[]): Landing | undefined =>
      landings.find(({ on }) => standing.has(on))
    return walls.flatMap((wall) => {
      const axis = new Axis(wall)
      return this.endsOf(wall).flatMap((landings, side) => {
        const landing = nearest(landings)
        if (!landing?.gapM) return []
        const { on, gapM } = landing
        if (needsTwoJambs && !this.endsOf(on).some((back) => nearest(back)?.on === wall)) return []
        return side === 0 ? axis.part(-gapM, 0) : axis.part(axis.length, axis.length + gapM)
      })
    })
  }

  /** The nearest first. */
  private findLandings(segment: WallSegment, start: Point, end: Point): Landing[] {
    const axis = new Axis({ from: start, to: end })
    const ahead = { from: end, to: axis.at(axis.length + OPENING_M) }
    const landings: Landing[] = []
    for (const on of this.nearby.toSegment(ahead, MAX_MASONRY_M / 2)) {
      if (on === segment) continue
      const isInLine = axis.sine(on) < PARALLEL_SINE
      const asideM = (segment.thicknessM + on.thicknessM) / 2 + SLIP_M
      if (distanceToSegment(end, on.from, on.to) <= on.thicknessM / 2 + SLIP_M) {
        landings.push({ on, gapM: 0, isInLine })
        continue
      }
      const along = isInLine ? axis.span(on)[0] : axis.crossing(on)
      const gapM = along - axis.length
      const isInReach = isInLine ? gapM > 0 && gapM <= OPENING_M : gapM > -OVERSHOOT_M && gapM <= DOORWAY_M
      if (isInReach && along > axis.length / 2 && distanceToSegment(axis.at(along), on.from, on.to) <= asideM)
        landings.push({ on, gapM: Math.max(0, gapM), isInLine })
    }
    return landings.sort((a, b) => a.gapM - b.gapM)
  }
}

/** The walls, and a segment over each opening between them. */
export function withOpeningsClosed(walls: readonly WallSegment[]): Segment[] {
  return [...walls, ...new Network(walls).closures(walls)]
}

/** The same, but only where both walls stop short. A line that merely points at the corner of the next view joins nothing. */
export function withJambsJoined(walls: readonly WallSegment[]): Segment[] {
  return findViews(walls).length < 2 ? [...walls] : [...walls, ...new Network(walls).closures(walls, true)]
}

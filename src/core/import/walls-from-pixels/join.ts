/** Makes strips that touch share their ends exactly, at corners and at T-junctions. */
import { distance, nearestOnSegment, type Point } from '../../geometry/point'
import { Axis } from '../walls-from-lines/axis'
import { endsOf, lengthOf, longestFirst } from '../walls-from-lines/wall-segment'
import { contactsOf, REACH_M } from './contacts'
import type { Strip } from './strip'

/** Lines at a smaller angle cross too far from where they touch. */
const MIN_CORNER_SINE = 0.35
/** Junctions nearer than this to one another become one. */
const MIN_PIECE_M = 0.1
/** A shorter branch that leads nowhere is most often a letter that touches the wall. */
const MIN_SPUR_M = 0.55

export function joinCorners<T extends Strip>(unsorted: readonly T[]): T[] {
  const strips = longestFirst(unsorted)
  const axes = strips.map((strip) => new Axis(strip))
  /** The junctions on each strip's line. One that two strips share is the same object in both lists. */
  const junctions: Point[][] = strips.map(() => [])
  const steps: T[] = []
  const pairs = new Set<number>()

  for (const [own, ends] of contactsOf(strips).entries()) {
    const [strip, axis] = [strips[own], axes[own]]
    for (const [side, others] of ends.entries()) {
      const end = side === 0 ? strip.from : strip.to
      for (const index of others) {
        const pair = Math.min(own, index) * strips.length + Math.max(own, index)
        if (pairs.has(pair)) continue
        const other = strips[index]
        const nearest = nearestOnSegment(end, other.from, other.to)
        const corner = axis.sine(other) >= MIN_CORNER_SINE ? axis.at(axis.crossing(other)) : null
        const reachM = Math.max(strip.widthM, other.widthM) + REACH_M
        if (corner && distance(corner, end) <= reachM && distance(corner, nearest) <= reachM) {
          junctions[own].push(corner)
          junctions[index].push(corner)
        } else if (others.length === 1 || !corner) {
          junctions[own].push(end)
          junctions[index].push(nearest)
          steps.push({ ...strip, from: end, to: nearest })
        } else continue
        pairs.add(pair)
      }
    }
  }

  const pieces = strips.flatMap((strip, own) => {
    const axis = axes[own]
    const stops = junctions[own].toSorted((a, b) => axis.along(a) - axis.along(b))
    // What sticks out past a junction by no more than a wall's thickness is the corner itself.
    const tailM = Math.min(strip.widthM / 2 + REACH_M, axis.length / 2)
    const [first, last] = [stops.at(0), stops.at(-1)]
    if (!first || axis.along(first) > tailM) stops.unshift(strip.from)
    if (!last || axis.along(last) < axis.length - tailM) stops.push(strip.to)
    return stops.slice(1).map((to, i) => ({ ...strip, from: stops[i], to }))
  })
  return withoutSpurs(withoutSlivers([...pieces, ...steps]))
}

function withoutSpurs<T extends Strip>(pieces: readonly T[]): T[] {
  const meeting = new Map<Point, number>()
  for (const end of pieces.flatMap(endsOf)) meeting.set(end, (meeting.get(end) ?? 0) + 1)
  return pieces.filter((piece) => {
    const [fewer, more] = endsOf(piece)
      .map((end) => meeting.get(end) ?? 0)
      .sort((a, b) => a - b)
    return fewer > 1 || more === 2 || lengthOf(piece) >= MIN_SPUR_M
  })
}

/** Shrinks each very short piece to the end that a longer strip gave it, and drops pieces that then repeat. */
function withoutSlivers<T extends Strip>(pieces: readonly T[]): T[] {
  const ranks = new Map<Point, number>()
  for (const { from, to } of pieces)
    for (const end of [from, to]) if (!ranks.has(end)) ranks.set(end, ranks.size)
  const points = [...ranks.keys()]
  const movedTo = points.map((_, rank) => rank)
  const placeOf = (point: Point): number => {
    let rank = ranks.get(point) ?? 0
    while (movedTo[rank] !== rank) rank = movedTo[rank]
    return rank
  }
  const placesOf = ({ from, to }: T): number[] => [placeOf(from), placeOf(to)].sort((a, b) => a - b)
  for (const piece of pieces.filter((each) => lengthOf(each) < MIN_PIECE_M)) {
    const [kept, moved] = placesOf(piece)
    movedTo[moved] = kept
  }
  const seen = new Set<number>()
  return pieces.flatMap((piece) => {
    const [a, b] = placesOf(piece)
    if (a === b || seen.has(a * points.length + b)) return []
    seen.add(a * points.length + b)
    return { ...piece, from: points[placeOf(piece.from)], to: points[placeOf(piece.to)] }
  })
}

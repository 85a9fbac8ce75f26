import { distanceToSegment } from '../../geometry/point'
import { indexOf, MAX_THICKNESS_M, type Strip } from './strip'

/** An edge fades this far short of the wall that it runs into. */
export const REACH_M = 0.2

/** For each strip, the others that its start touches and those that its end does. */
type Contacts = readonly (readonly (readonly number[])[])[]

export function contactsOf(strips: readonly Strip[]): Contacts {
  const nearby = indexOf(strips)
  return strips.map((strip, own) =>
    [strip.from, strip.to].map((end) =>
      nearby({ from: end, to: end }, MAX_THICKNESS_M + REACH_M).filter((index) => {
        const { from, to, widthM } = strips[index]
        return (
          index !== own && distanceToSegment(end, from, to) <= Math.hypot(widthM, strip.widthM) / 2 + REACH_M
        )
      }),
    ),
  )
}

/** The strips in sets that touch one another. */
export function componentsOf<T extends Strip>(strips: readonly T[], contacts = contactsOf(strips)): T[][] {
  const neighbours = neighboursOf(contacts)
  const seen = new Set<number>()
  return strips.flatMap((_, first) => {
    if (seen.has(first)) return []
    const members = new Set([first])
    for (const member of members) {
      seen.add(member)
      for (const other of neighbours[member]) members.add(other)
    }
    return [[...members].map((index) => strips[index])]
  })
}

/** The strips that each one touches, or is touched by. */
export function neighboursOf(contacts: Contacts): Set<number>[] {
  const neighbours = contacts.map((ends) => new Set(ends.flat()))
  for (const [own, ends] of contacts.entries()) for (const other of ends.flat()) neighbours[other].add(own)
  return neighbours
}

import type { Point } from '../../../geometry/point'
import type { NumberedAp } from '../../../project/naming/names'
import { groupedBy } from '../../../util/groups'
import { countOf, formatNumber } from '../../../util/text'

export interface NetworkProblem {
  readonly kind: 'dead-spot' | 'overload' | 'clash' | 'unheard'
  readonly title: string
  /** One sentence: by how much, and what would fix it. It has no lengths, so it suits any units. */
  readonly detail: string
  readonly floorId: string
  readonly at: Point
  /** The access points on that floor that have a part in it. */
  readonly apIds: readonly string[]
}

export type ApsBySpot = ReadonlyMap<number, NumberedAp>

/** Each access point's worst finding, with all of its findings. Both come worst first. */
export function worstPerAp<T extends { spot: number; severity: number }>(
  found: readonly T[],
  aps: ApsBySpot,
): (T & { ap: NumberedAp; all: T[] })[] {
  const worstFirst = found.toSorted((a, b) => b.severity - a.severity)
  return [...groupedBy(worstFirst, ({ spot }) => spot)].flatMap(([spot, all]) => {
    const ap = aps.get(spot)
    return ap ? [{ ...all[0], ap, all }] : []
  })
}

export function placeOf({ floor, ap }: NumberedAp): Pick<NetworkProblem, 'floorId' | 'at' | 'apIds'> {
  return { floorId: floor.id, at: ap.at, apIds: [ap.id] }
}

/** A sliver of a client is still somebody, some of the time. */
export function formatClients(count: number): string {
  return countOf(Math.max(1, Math.round(count)), 'client')
}

/** Rounds up, so that a miss never prints as 0 dB. */
export function formatShortDb(shortDb: number): string {
  return `${formatNumber(Math.ceil(shortDb * 10) / 10, 1)} dB`
}

export function sumOf<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0)
}

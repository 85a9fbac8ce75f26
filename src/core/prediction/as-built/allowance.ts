/** How much of the floor may be expected to miss the signal. */
import { ROOM_USES } from '../../project/rooms/kinds'
import type { Part, Samples, Zone } from './samples'

/** Nothing is certain as built, so a requirement of 100% is read as this. */
const MOST_SHARE = 0.999
/** A room is dark under this share, or under a required coverage less `ROOM_LEEWAY` if that is lower. */
const DARK_SHARE = 0.75
const ROOM_LEEWAY = 0.2
/** A room where people stay is weak under this share, or under a required coverage less `WEAK_LEEWAY`. */
const WEAK_SHARE = 0.85
const WEAK_LEEWAY = 0.1
/** Less of a square than this is a sliver at the edge of the painted floor, and no room. */
const LEAST_SQUARE_M2 = 10

/** The weight that may be missed in each part, and in each zone. */
export interface Allowance {
  readonly parts: readonly number[]
  readonly zones: readonly number[]
}

export const requiredShareOf = ({ coverage }: Part): number => Math.min(coverage, MOST_SHARE)

export const darkShareOf = ({ coverage }: Part): number =>
  Math.max(0, Math.min(DARK_SHARE, coverage - ROOM_LEEWAY))

export const weakShareOf = ({ room }: Zone, { coverage }: Part): number =>
  room && ROOM_USES[room.kind].peoplePerM2 > 0 ? Math.min(WEAK_SHARE, coverage - WEAK_LEEWAY) : 0

export const isJudged = ({ room, areaM2 }: Zone): boolean => room !== undefined || areaM2 >= LEAST_SQUARE_M2

/** With `hasNoWeakRoom`, a weak room is beyond it too, though that is only a warning. */
export function allowanceOf({ parts, zones }: Samples, hasNoWeakRoom = false): Allowance {
  const leastShareOf = (zone: Zone): number =>
    Math.max(
      isJudged(zone) ? darkShareOf(parts[zone.part]) : 0,
      hasNoWeakRoom ? weakShareOf(zone, parts[zone.part]) : 0,
    )
  return {
    parts: parts.map((part) => part.weight * (1 - requiredShareOf(part))),
    zones: zones.map((zone) => zone.weight * (1 - leastShareOf(zone))),
  }
}

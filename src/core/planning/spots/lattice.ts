import { boundsOf } from '../../geometry/bounds'
import { distance, type Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'

/** A point where a spot could go. Of those in a tile, one with the most room is taken. */
export interface Place {
  readonly at: Point
  readonly roomM: number
}

/**
 * Cuts the places into equal tiles about `pitchM` wide, and takes from each the allowed one with the most room,
 * nearest its middle. So a small room gets one spot, a hall a lattice, and a corridor a line down its centre.
 */
export function latticeOver(
  places: readonly Place[],
  pitchM: number,
  isAllowed: (at: Point) => boolean,
): Point[] {
  const spots: Point[] = []
  for (const tile of tilesOf(places, pitchM)) {
    const mean = (axis: number): number => tile.reduce((sum, { at }) => sum + at[axis], 0) / tile.length
    const middle: Point = [mean(0), mean(1)]
    const near = spots.filter((spot) => distance(spot, middle) < 2 * pitchM)
    const ranked = tile
      .map(({ at, roomM }) => ({ at, roomM, offM: distance(at, middle) }))
      .sort((a, b) => b.roomM - a.roomM || a.offM - b.offM)
    const best = ranked.find(({ at }) => isAllowed(at))
    if (best && near.every((spot) => distance(spot, best.at) >= pitchM / 2)) spots.push(best.at)
  }
  return spots
}

/** The fullest come first, so that a sliver gives way to its neighbour. */
function tilesOf(places: readonly Place[], pitchM: number): Place[][] {
  const bounds = boundsOf(places.map(({ at }) => at))
  if (!bounds) return []
  const along = (value: number, low: number, high: number): number => {
    const count = Math.round((high - low) / pitchM)
    return count > 1 ? Math.min(count - 1, Math.floor(((value - low) / (high - low)) * count)) : 0
  }
  const columns = along(bounds.right, bounds.left, bounds.right) + 1
  const tiles = groupedBy(
    places,
    ({ at: [x, y] }) => along(y, bounds.top, bounds.bottom) * columns + along(x, bounds.left, bounds.right),
  )
  return [...tiles.values()].sort((a, b) => b.length - a.length)
}

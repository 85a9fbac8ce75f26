import { boundsOf } from '../geometry/bounds'
import { clientCount } from '../project/demand'
import { imageCorners } from '../project/image'
import { floorBounds, ITEM_NOUNS, itemsOf, pointsOf } from '../project/items'
import { formatLength } from '../project/length'
import type { Floor, Units } from '../project/schema/index'
import { countOf } from '../util/text'

const COUNTED = ['walls', 'rooms', 'accessPoints', 'candidates', 'areas', 'obstacles'] as const

/** Such as "94.9 m × 59.1 m": of the walls, if there are any. Empty for an empty floor. */
export function sizeOf(floor: Floor, units?: Units): string {
  const bounds =
    boundsOf(floor.walls.flatMap(pointsOf)) ??
    (floor.image ? boundsOf(imageCorners(floor.image)) : floorBounds(floor))
  const sides = bounds ? [bounds.right - bounds.left, bounds.bottom - bounds.top] : []
  return sides.map((metres) => formatLength(metres, units, 1)).join(' × ')
}

/** Such as "94.9 m × 59.1 m, 812 walls, 48 access points". */
export function contentsOf(floor: Floor, units?: Units): string {
  const counts = [
    ...COUNTED.map((kind) => [itemsOf(floor, kind).length, ITEM_NOUNS[kind]] as const),
    [Math.round(clientCount(floor)), 'client'] as const,
  ]
  const parts = [
    sizeOf(floor, units),
    ...counts.filter(([count]) => count > 0).map(([count, noun]) => countOf(count, noun)),
    floor.image ? 'an image' : '',
  ]
  return parts.filter(Boolean).join(', ') || 'empty'
}

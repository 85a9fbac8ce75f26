/** Finds the outlines of furniture, fittings and tiles: small shapes that are too stout to be pieces of wall. */
import { cornersOf } from '../../geometry/bounds'
import { distance } from '../../geometry/point'
import { polygonAreaM2 } from '../../geometry/polygon'
import { boxOf, inkLength, sizeOf } from '../page/traces'
import { Nearby } from '../walls-from-lines/nearby'
import type { Stroke } from '../walls-from-lines/stroke'

/** The diagonal of a double bed. Few rooms are smaller. */
const MAX_SIZE_M = 2.9
/** A chair is this wide. A filled shape may be a column up to a larger size. */
const MIN_WIDTH_M = { outline: 0.38, filled: 0.85 }
/** Anything longer for its width may be the pier between two windows. */
const MAX_SLENDERNESS = 2.2
/** No pier is this thick, except in masonry, which is found on layers that are named for walls. */
const MAX_PIER_WIDTH_M = 0.55
/** With less than this share of a group's length, those that have no other beside them are columns and shafts. */
const MIN_SHARE = 0.08
const BESIDE_M = 0.5

export function furnitureAmong(strokes: readonly Stroke[]): Stroke[] {
  const furniture = strokes.filter(isFurniture)
  if (inkLength(furniture) > MIN_SHARE * inkLength(strokes)) return furniture
  const boxes = furniture.map((stroke) => {
    const [from, , to] = cornersOf(boxOf([stroke]))
    return { from, to, stroke }
  })
  const nearby = new Nearby(boxes)
  return boxes.filter((box) => nearby.toSegment(box, BESIDE_M).length > 1).map(({ stroke }) => stroke)
}

function isFurniture(stroke: Stroke): boolean {
  const { points, isClosed, isFilled } = stroke
  if (points.length < 4 || !(isClosed || distance(points[0], points[points.length - 1]) < 0.01)) return false
  const { width, height } = sizeOf(boxOf([stroke]))
  if (Math.max(width, height) > MAX_SIZE_M) return false

  // The sides of the rectangle with the same area and perimeter. For a bent wall, they are its thickness and length.
  const meanM = inkLength([stroke]) / 4
  const spreadM = Math.sqrt(Math.max(0, meanM ** 2 - polygonAreaM2(points)))
  const [shortM, longM] = [meanM - spreadM, meanM + spreadM]
  if (Math.hypot(shortM, longM) > MAX_SIZE_M || shortM < MIN_WIDTH_M[isFilled ? 'filled' : 'outline'])
    return false
  return shortM > MAX_PIER_WIDTH_M || longM < MAX_SLENDERNESS * shortM
}

/** Tells a page whose plan is an image from one whose lines were traced over an image. */
import { sum } from '../../util/statistics'
import { UnionFind } from '../../util/union-find'
import { Nearby } from '../walls-from-lines/nearby'
import { totalLength } from '../walls-from-lines/wall-segment'
import { areaOf, segmentsOf } from './traces'
import type { PaintedPath, VectorPage } from './vector-page'

/** A scan covers at least this share of its page. */
const MIN_SCAN_AREA = 0.2
/** In sides of the image, taken as a square: more line than a border round it has, and the width of a doorway. */
const [MIN_NETWORK, DOORWAY] = [5, 1 / 40]
/** Nobody marks up an image with more. */
const MAX_SEGMENTS = 1500

/** Walls hang together in one large network. Call-outs, arrows and highlights lie each by itself. */
export function isPlanAnImage(sheet: VectorPage, lines: readonly PaintedPath[]): boolean {
  const imageArea = sum(sheet.images.map(({ bounds }) => areaOf(bounds)))
  if (imageArea <= MIN_SCAN_AREA * sheet.width * sheet.height) return false
  const side = Math.sqrt(imageArea)
  // A shape that is both filled and outlined has the same points twice.
  const shapes = new Map(lines.map((mark) => [mark.points, mark]))
  const segments = [...shapes.values()].flatMap(segmentsOf).map((segment, index) => ({ ...segment, index }))
  if (segments.length > MAX_SEGMENTS) return totalLength(segments) < MIN_NETWORK * side

  const [nearby, networks] = [new Nearby(segments), new UnionFind(segments.length)]
  for (const segment of segments)
    for (const { index } of nearby.toSegment(segment, DOORWAY * side)) networks.join(segment.index, index)
  return networks.sets(segments).every((network) => totalLength(network) < MIN_NETWORK * side)
}

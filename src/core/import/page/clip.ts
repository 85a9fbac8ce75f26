/** Cuts away what a page does not show. A plot's viewport often hides most of the model behind it. */
import { type Bounds, cornersOf, padded } from '../../geometry/bounds'
import { minus, type Point, samePoint } from '../../geometry/point'
import {
  type Polygon,
  polygonAreaM2,
  polygonContains,
  polygonEdges,
  clipPolygonToBox,
} from '../../geometry/polygon'
import type { Segment } from '../../geometry/segment'
import { areaOf, boxOf, encloses, overlapOf, pointAlong, segmentsOf } from './traces'
import type { Trace } from './vector-page'

/** A more intricate clip is lettering or the like, and is taken as its box. */
const MAX_CORNERS = 200
const MAX_SHAPES = 8
/** Keeps a line that runs along the clip's edge. */
const SLACK_PT = 0.01

/** What lies in the box and, by the even-odd rule, in every shape. */
export interface Clip {
  readonly box: Bounds
  readonly shapes: readonly (readonly Polygon[])[]
}

export function narrowClip(clip: Clip, rings: readonly Polygon[]): Clip {
  const own = boxOf(rings.map((points) => ({ points })))
  const isBox = rings.length === 1 && polygonAreaM2(rings[0]) >= 0.9999 * areaOf(own)
  const isKept = !isBox && rings.flat().length <= MAX_CORNERS
  return {
    box: overlapOf(clip.box, own),
    shapes: isKept ? [...clip.shapes, rings].slice(-MAX_SHAPES) : clip.shapes,
  }
}

export function clippedLine(trace: Trace, { box, shapes }: Clip): Trace[] {
  if (areaOf(box) === 0) return []
  const window = padded(box, SLACK_PT)
  const boxed = encloses(window, boxOf([trace])) ? [trace] : partsWithin(trace, [cornersOf(window)])
  return shapes.reduce((parts, rings) => parts.flatMap((part) => partsWithin(part, rings)), boxed)
}

export function clippedFill(trace: Trace, { box, shapes }: Clip): Trace[] {
  const points = encloses(box, boxOf([trace])) ? trace.points : clipPolygonToBox(trace.points, box)
  if (points.length < 3 || areaOf(box) === 0) return []
  const innermost = shapes.at(-1)
  // Many programs fill a shape by clipping to it and painting over the whole of it.
  if (innermost && polygonAreaM2(points) >= 0.99 * areaOf(box))
    return innermost.map((ring) => ({ points: ring, isClosed: true }))
  const isShown = shapes.every((rings) => points.some((point) => holds(rings, point)))
  return isShown ? [{ ...trace, points, isClosed: true }] : []
}

function holds(rings: readonly Polygon[], point: Point): boolean {
  return rings.filter((ring) => polygonContains(ring, point)).length % 2 === 1
}

export function partsWithin<T extends Trace>(trace: T, rings: readonly Polygon[]): T[] {
  const edges = rings.flatMap(polygonEdges)
  const runs: Point[][] = []
  let isWhole = true
  for (const segment of segmentsOf(trace)) {
    const cuts = [0, ...edges.flatMap((edge) => crossing(segment, edge)).sort((a, b) => a - b), 1]
    for (let i = 1; i < cuts.length; i++) {
      if (!holds(rings, pointAlong(segment, (cuts[i - 1] + cuts[i]) / 2))) {
        isWhole = false
        continue
      }
      const [from, to] = [
        pointAlong(segment, cuts[i - 1]),
        cuts[i] === 1 ? segment.to : pointAlong(segment, cuts[i]),
      ]
      const run = runs.at(-1)
      if (run && samePoint(run[run.length - 1], from)) run.push(to)
      else runs.push([from, to])
    }
  }
  return isWhole ? [trace] : runs.map((points) => ({ ...trace, points, isClosed: false }))
}

/** How far along the piece the edge crosses it, if it does. */
function crossing({ from, to }: Segment, [start, end]: readonly Point[]): number[] {
  const [[dx, dy], [ex, ey], [ox, oy]] = [minus(to, from), minus(end, start), minus(start, from)]
  const cross = dx * ey - dy * ex
  const [along, across] = [(ox * ey - oy * ex) / cross, (ox * dy - oy * dx) / cross]
  return along > 0 && along < 1 && across >= 0 && across <= 1 ? [along] : []
}

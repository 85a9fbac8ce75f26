import { type Point, samePoint } from '../../geometry/point'
import { type WallSegment, totalLength } from './wall-segment'

/** A run of straight pieces from a vector drawing, with y down. Curves are flattened. */
export interface Stroke {
  readonly points: readonly Point[]
  /** The last point joins the first, and is not repeated. */
  readonly isClosed: boolean
  readonly isFilled?: boolean
  /** It was an arc, a circle or a spline. */
  readonly isCurved?: boolean
  readonly isDashed?: boolean
  /** Of a line that is drawn as wide as the thing that it stands for, in the unit of the points. */
  readonly width?: number
  /** Its colour, and on a page its weight. It tells the lines of one group apart. */
  readonly pen?: string
  /** On a page, the weight of a line that is not filled. */
  readonly weightPt?: number
  /** In a CAD drawing, the insert that it is part of. The name follows those of the blocks around it. */
  readonly block?: { readonly name: string }
  /** Its layer, colour or weight. */
  readonly group: string
}

/** A stroke's segments as they are, in any unit. */
export function splitIntoSegments({ points, isClosed, group }: Stroke): WallSegment[] {
  const segments: WallSegment[] = []
  for (let i = 0; i < points.length - (isClosed ? 0 : 1); i++) {
    const from = points[i]
    const to = points[(i + 1) % points.length]
    if (!samePoint(from, to)) segments.push({ from, to, group, thicknessM: 0, isCurved: false })
  }
  return segments
}

export function drawnLength(strokes: readonly Stroke[]): number {
  return totalLength(strokes.flatMap(splitIntoSegments))
}

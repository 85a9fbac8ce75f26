import { type Bounds, boundsContain, cornersOf } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { boxAround, centreOf, overlap, sizeOf } from './shapes'

/** Beside the marker first, then above and below, then on the diagonals. */
const DIRECTIONS: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
]

export interface Marker {
  readonly at: Point
  readonly radius: number
  readonly labelWidth: number
  readonly labelHeight: number
}

function sharedArea(a: Bounds, b: Bounds): number {
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left)
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top)
  return Math.max(0, width) * Math.max(0, height)
}

/** For a screen, where every label must show. Puts each on the side of its marker where it covers least of the markers and earlier labels. */
export function placeLabels(markers: readonly Marker[], frame: Bounds): Bounds[] {
  const taken = markers.map(({ at, radius }) => boxAround(at, 2 * radius, 2 * radius))
  return markers.map(({ at: [x, y], radius, labelWidth, labelHeight }) => {
    const options = DIRECTIONS.map(([dx, dy]) => {
      const bounds = boxAround(
        [x + dx * (radius + labelWidth / 2), y + dy * (radius + labelHeight / 2)],
        labelWidth,
        labelHeight,
      )
      const outside = labelWidth * labelHeight - sharedArea(bounds, frame)
      return {
        bounds,
        cost: Math.round(taken.reduce((sum, other) => sum + sharedArea(bounds, other), outside)),
      }
    })
    const { bounds } = options.reduce((best, option) => (option.cost < best.cost ? option : best))
    taken.push(bounds)
    return bounds
  })
}

/** For paper, where nothing can be moved aside to see behind it. Hands out boxes in a frame, no two overlapping. */
export class Space {
  readonly taken: Bounds[] = []

  constructor(private readonly frame: Bounds) {}

  reserve(box: Bounds): void {
    this.taken.push(box)
  }

  /** Takes the first of the boxes that is free. */
  claim(options: Iterable<Bounds>): Bounds | null {
    for (const box of options) {
      if (!cornersOf(box).every((corner) => boundsContain(this.frame, corner))) continue
      if (this.taken.some((other) => overlap(box, other))) continue
      this.reserve(box)
      return box
    }
    return null
  }
}

/** Boxes of one size around another, nearest first, in rings that are a box's height apart. */
export function* boxesAround(other: Bounds, width: number, height: number, rings: number): Iterable<Bounds> {
  const [[x, y], [otherWidth, otherHeight]] = [centreOf(other), sizeOf(other)]
  for (let ring = 0; ring < rings; ring++) {
    const gap = 0.01 + ring * height
    const [reachX, reachY] = [(otherWidth + width) / 2 + gap, (otherHeight + height) / 2 + gap]
    for (const [dx, dy] of DIRECTIONS) yield boxAround([x + dx * reachX, y + dy * reachY], width, height)
  }
}

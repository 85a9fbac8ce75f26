/** Tells which digit some strokes draw, by how near they lie to the usual shapes of technical lettering. */
import type { Bounds } from '../../geometry/bounds'
import { between, distance, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { sum } from '../../util/statistics'

/** Pen strokes in a box 6 wide and 10 high, with y down. A corner is two characters, and A stands for 10. */
const SHAPES = {
  '0': ['30 11 03 07 19 3A 59 67 63 51 30', '20 01 09 2A 4A 69 61 40 20'],
  '2': ['02 11 20 40 51 62 54 0A 6A'],
  '3': [
    '01 20 40 62 63 45 25,45 66 68 4A 2A 09',
    '10 60 34 44 65 68 59 3A 1A 08',
    '00 40 62 44 24,44 66 68 4A 0A',
  ],
  '4': ['4A 40 07 67', '30 08 68,46 4A', '00 06 66,50 5A'],
  '5': ['50 10 04 23 43 65 68 59 3A 1A 08', '60 00 04 44 66 68 4A 0A'],
  '6': ['61 40 20 11 04 08 2A 4A 68 66 44 24 06', '50 30 12 05 08 2A 4A 68 66 44 04'],
  '7': ['00 60 2A', '01 00 60 2A'],
  '8': ['24 03 01 20 40 61 63 44 24 06 08 2A 4A 68 66 44'],
  '9': ['09 2A 4A 59 66 62 40 20 02 04 26 46 64', '1A 3A 58 65 62 40 20 02 04 26 66'],
}
const [WIDTH, HEIGHT] = [6, 10]
const SAMPLES = 40
/** In that box. */
const MAX_MISS = 0.75
/** Width over height: anything narrower is a 1, and anything wider no digit. */
const ASPECT = { min: 0.34, max: 0.9 }

const TEMPLATES = Object.entries(SHAPES).flatMap(([digit, shapes]) =>
  shapes.map((shape) => ({ digit, points: spreadOver(shape.split(',').flatMap(segmentsIn)) })),
)

function segmentsIn(stroke: string): Segment[] {
  const corners = stroke.split(' ').map((corner): Point => [parseInt(corner[0], 16), parseInt(corner[1], 16)])
  return corners.slice(1).map((to, i) => ({ from: corners[i], to }))
}

/** Points at even steps along the segments. */
function spreadOver(segments: readonly Segment[]): Point[] {
  const lengths = segments.map(({ from, to }) => distance(from, to))
  const step = sum(lengths) / SAMPLES
  const points: Point[] = []
  let passed = 0
  segments.forEach(({ from, to }, i) => {
    while ((points.length + 0.5) * step < passed + lengths[i])
      points.push(between(from, to, ((points.length + 0.5) * step - passed) / lengths[i]))
    passed += lengths[i]
  })
  return points
}

/** The mean square of the distance from each point to the nearest of the others. */
function missOf(points: readonly Point[], others: readonly Point[]): number {
  let total = 0
  for (const [x, y] of points) {
    let least = Infinity
    for (const other of others) least = Math.min(least, (other[0] - x) ** 2 + (other[1] - y) ** 2)
    total += least
  }
  return total / points.length
}

/** The segments are upright, and `box` is around them. */
export function digitOf(segments: readonly Segment[], { left, top, right, bottom }: Bounds): string | null {
  const [width, height] = [right - left, bottom - top]
  if (width < ASPECT.min * height) return '1'
  if (width > ASPECT.max * height) return null
  const boxed = ([x, y]: Point): Point => [(WIDTH * (x - left)) / width, (HEIGHT * (y - top)) / height]
  const own = spreadOver(segments.map(({ from, to }) => ({ from: boxed(from), to: boxed(to) })))
  const { digit, miss } = TEMPLATES.map(({ digit, points }) => ({
    digit,
    miss: Math.sqrt((missOf(own, points) + missOf(points, own)) / 2),
  })).reduce((a, b) => (b.miss < a.miss ? b : a))
  return miss < MAX_MISS ? digit : null
}

import { type Bounds, boundsBetween } from '../../../geometry/bounds'
import { distance } from '../../../geometry/point'
import type { Floor } from '../../../project/schema/index'
import {
  ACCENT,
  boxAround,
  centreOf,
  type Drawing,
  INK,
  rectangle,
  type Shape,
  sizeOf,
  TINT,
} from '../../drawing/shapes'
import { scaleToFit, viewportAt } from '../../drawing/viewport'
import type { Size } from '../layout/page-flow'

/** The longest walls give a floor its shape. All of them, on every card, would be most of the file. */
const MOST_WALLS = 150
const LEAST_MARK = 5

/** A thumbnail of a floor, to mark a part of it on. */
export function locatorOf({ walls }: Floor, extent: Bounds, most: Size): (part: Bounds) => Drawing {
  const scale = scaleToFit(extent, most.width, most.height, 2)
  const [width, height] = sizeOf(extent).map((lengthM) => lengthM * scale + 4)
  const { frame, toPage } = viewportAt(centreOf(extent), scale, width, height)
  const lines = walls
    .toSorted((a, b) => distance(b.from, b.to) - distance(a.from, a.to))
    .slice(0, MOST_WALLS)
    .map(({ from, to }) => [toPage(from), toPage(to)] as const)
  const ground: Shape[] = [
    rectangle(frame, { fill: TINT }),
    { kind: 'lines', lines, stroke: '#a3acb8', width: 0.3 },
  ]

  return ({ left, top, right, bottom }) => {
    const part = boundsBetween(toPage([left, top]), toPage([right, bottom]))
    const [across, down] = sizeOf(part).map((length) => Math.max(LEAST_MARK, length))
    const mark = boxAround(centreOf(part), across, down)
    const shapes = [
      ...ground,
      rectangle(mark, { fill: ACCENT, opacity: Math.max(across, down) > LEAST_MARK ? 0.35 : 1 }),
      rectangle(mark, { stroke: INK, width: 0.7 }),
    ]
    return { width, height, shapes: [{ kind: 'group', clip: frame, shapes }] }
  }
}

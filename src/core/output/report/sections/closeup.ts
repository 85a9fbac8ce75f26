/** An access point among its walls, with the two measurements that fix its place. */
import { type Bounds, boundsOf, padded } from '../../../geometry/bounds'
import { between, distance, minus, plus, type Point } from '../../../geometry/point'
import { METRES_PER } from '../../../project/length'
import type { Units } from '../../../project/schema/index'
import { drawGround, type FloorView } from '../../drawing/floor'
import { boxesAround, Space } from '../../drawing/labels'
import { apSymbol } from '../../drawing/markers'
import { drawRoomNames } from '../../drawing/room-names'
import {
  ACCENT,
  boxAround,
  centreOf,
  type Drawing,
  INK,
  type Measure,
  PAPER,
  nearestIn,
  path,
  rectangle,
  roomFor,
  type Shape,
} from '../../drawing/shapes'
import { type Viewport, viewportAt } from '../../drawing/viewport'
import type { Bearing } from '../../installation/bearings'
import type { ScheduledAp } from '../../installation/schedule'
import type { Size } from '../layout/page-flow'
import { framed } from './panel'

/** Enough of the surroundings to know the room by, or less where the nearer wall would hide under the marker. */
const SPAN_M = { least: 6, usual: 11, perMetreToWall: 9 }
const MARGIN = 34
const RADIUS = 7.5
const LABEL_SIZE = 8.5
const DIMENSION = { stroke: ACCENT, width: 1 }

/** As a tape reads: to the centimetre, or in feet and inches. */
export function formatTape(metres: number, units: Units = 'm'): string {
  if (units === 'm') return `${metres.toFixed(2)} m`
  const inches = Math.round((12 * metres) / METRES_PER.ft)
  return `${Math.floor(inches / 12)}′\u00a0${inches % 12}″`
}

export function closeupViewport(at: Point, bearings: readonly Bearing[], { width, height }: Size): Viewport {
  const needed = boundsOf([at, ...bearings.map(({ foot }) => foot)]) ?? boxAround(at, 0)
  const nearestM = bearings.at(0)?.distanceM ?? Infinity
  const spanM = Math.min(SPAN_M.usual, Math.max(SPAN_M.least, SPAN_M.perMetreToWall * nearestM))
  const scale = Math.min(
    Math.min(width, height) / spanM,
    (width - 2 * MARGIN) / (needed.right - needed.left),
    (height - 2 * MARGIN) / (needed.bottom - needed.top),
  )
  return viewportAt(centreOf(needed), scale, width, height)
}

export function drawCloseup(
  view: FloorView,
  scheduled: ScheduledAp,
  bearings: readonly Bearing[],
  viewport: Viewport,
): Drawing {
  const { toPage, frame } = viewport
  const at = toPage(scheduled.at)
  const space = new Space(padded(frame, -2))
  const feet = bearings.map(({ foot }) => toPage(foot))
  space.reserve(boxAround(at, (scheduled.direction ? 4 : 2) * RADIUS + 2))
  for (const foot of feet) {
    for (let step = 1; step <= 12; step++) space.reserve(boxAround(between(at, foot, step / 12), 1))
  }
  const labels = bearings.flatMap(({ distanceM }, i) =>
    drawLabel(formatTape(distanceM, view.project.units), [at, feet[i]], space, view.measure ?? roomFor),
  )
  const marker = apSymbol(scheduled.number, INK, scheduled.direction?.azimuthDeg, RADIUS)(at)
  return framed(
    [
      ...drawGround(view, viewport).shapes,
      ...drawRoomNames(view.floor, viewport, {
        measure: view.measure ?? roomFor,
        taken: space.taken,
        showsPrint: !!view.image,
      }),
      ...feet.flatMap((foot) => drawArrow(at, foot)),
      ...labels,
      ...marker,
    ],
    viewport,
  )
}

function drawArrow(from: Point, to: Point): Shape[] {
  const length = distance(from, to)
  if (length <= RADIUS) return []
  const [dx, dy] = minus(from, to).map((delta) => delta / length)
  const barb = (side: number): Point => plus(to, [5 * dx - 2 * side * dy, 5 * dy + 2 * side * dx])
  return [
    path([from, plus(to, [dx, dy])], DIMENSION),
    { kind: 'polygon', corners: [to, barb(1), barb(-1)], fill: ACCENT },
  ]
}

/** As near the middle of the line's visible part as there is room. */
function drawLabel(
  text: string,
  [from, to]: readonly [Point, Point],
  space: Space,
  measure: Measure,
): Shape[] {
  const [width, height] = [measure(text, LABEL_SIZE, true) + 5, LABEL_SIZE + 4]
  const length = distance(from, to)
  const middle = between(
    from,
    to,
    length > 0 ? Math.max(0.5 + RADIUS / (2 * length), (2 * RADIUS) / length) : 0,
  )
  const options = [middle, to].flatMap((at) => [...boxesAround(boxAround(at, 4), width, height, 4)])
  const awayFrom = (box: Bounds): number =>
    distance(nearestIn(box, middle), middle) + distance(centreOf(box), middle) / 10
  const box = space.claim(options.sort((a, b) => awayFrom(a) - awayFrom(b)))
  if (!box) return []
  return [
    rectangle(box, { fill: PAPER, opacity: 0.92 }),
    { kind: 'text', at: centreOf(box), text, size: LABEL_SIZE, fill: ACCENT, bold: true, centred: true },
  ]
}

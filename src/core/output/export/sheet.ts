/** Floors side by side on one sheet, all at one scale, and large enough for their access points' names. */
import { mapBounds } from '../../prediction/heatmaps/map'
import { numberedAps } from '../../project/naming/names'
import { drawEquipment, drawFloor, type FloorView } from '../drawing/floor'
import { drawLegend } from '../drawing/legend'
import { apSymbol } from '../drawing/markers'
import { type Drawing, INK, moveShape, MUTED, roomFor, type Shape, sizeOf } from '../drawing/shapes'
import { EDGE, scaleToFit, viewportOver } from '../drawing/viewport'

/** The longer side of the largest floor is the first of these that leaves room for every name. */
const FLOOR_SIZES = [760, 1100, 1600, 2400]
/** Room for the key under a narrow floor. */
const LEAST_WIDTH = 380
const GAP = 28
const HEADING_SIZE = 10
const HEADING_HEIGHT = 18

export function drawSheet(views: readonly FloorView[]): Drawing {
  const scales = FLOOR_SIZES.map((size) =>
    Math.min(...views.map(({ project, floor }) => scaleToFit(mapBounds(project, floor), size, size))),
  )
  const scale = scales.find((one) => views.every((view) => hasRoom(view, one))) ?? scales[scales.length - 1]
  const floors = views.map((view) => withMissingNames(view, drawFloor(view, ...frameOf(view, scale))))
  return floors.length === 1
    ? floors[0]
    : inRows(floors.map((floor, i) => headed(floor, views[i].floor.name)))
}

function frameOf({ project, floor }: FloorView, scale: number): [width: number, height: number] {
  const [width, height] = sizeOf(mapBounds(project, floor)).map((metres) => metres * scale + 2 * EDGE)
  return [Math.max(LEAST_WIDTH, width), height]
}

function hasRoom(view: FloorView, scale: number): boolean {
  const viewport = viewportOver(mapBounds(view.project, view.floor), ...frameOf(view, scale))
  return drawEquipment(view, viewport).crowdedOut === 0
}

function textsIn(shapes: readonly Shape[]): string[] {
  return shapes.flatMap((shape) =>
    shape.kind === 'group' ? textsIn(shape.shapes) : shape.kind === 'text' ? shape.text : [],
  )
}

/** Names that were too long or too crowded for the plan are listed under it, by number. */
function withMissingNames({ project, floor, measure = roomFor }: FloorView, plan: Drawing): Drawing {
  const written = new Set(textsIn(plan.shapes))
  const entries = numberedAps(project)
    .filter((numbered) => numbered.floor === floor && !written.has(numbered.name))
    .sort((a, b) => a.number - b.number)
    .map(({ number, name }) => ({ text: name, symbol: apSymbol(number, MUTED) }))
  if (entries.length === 0) return plan
  const list = drawLegend(entries, 0, plan.width, measure)
  return {
    ...plan,
    height: plan.height + list.height,
    shapes: [...plan.shapes, moveShape(list.shapes, [0, plan.height])],
  }
}

function headed({ width, height, shapes }: Drawing, text: string): Drawing {
  const size = Math.min(HEADING_SIZE, width / roomFor(text, 1))
  const heading: Shape = { kind: 'text', at: [0, HEADING_HEIGHT / 2], text, size, fill: INK, bold: true }
  return { width, height: height + HEADING_HEIGHT, shapes: [heading, moveShape(shapes, [0, HEADING_HEIGHT])] }
}

/** In as many columns as make the sheet about square. */
function inRows(drawings: readonly Drawing[]): Drawing {
  const tallest = (some: readonly Drawing[]): number => Math.max(...some.map(({ height }) => height)) + GAP
  const pitch = Math.max(...drawings.map(({ width }) => width)) + GAP
  const squarest = Math.round(Math.sqrt((drawings.length * tallest(drawings)) / pitch))
  const columns = Math.min(drawings.length, Math.max(1, squarest))
  const shapes: Shape[] = []
  let top = 0
  for (let first = 0; first < drawings.length; first += columns) {
    const row = drawings.slice(first, first + columns)
    shapes.push(...row.map((drawing, column) => moveShape(drawing.shapes, [column * pitch, top])))
    top += tallest(row)
  }
  return { width: columns * pitch - GAP, height: top - GAP, shapes }
}

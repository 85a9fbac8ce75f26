import { distance, minus, nearestOnSegment, type Point, toMillimetre } from '#core/geometry/point'
import type { Wall } from '#core/project/schema/index'
import { roundStepM } from './camera'
import { nearestOf } from './selection'
import type { EditorState } from './state'
import type { Pointer } from './tools/tool'

const END_PX = 10
const WALL_PX = 6
const GRID_PX = 5
const ANGLE_STEP = Math.PI / 12

type View = Pick<EditorState, 'camera' | 'project'>

export function gridStepM({ camera, project }: View): number {
  return roundStepM(camera, GRID_PX, project.units)
}

/** Alt turns snapping off. */
export function snapToGrid(view: View, { at, alt }: Pointer): Point {
  const step = gridStepM(view)
  return toMillimetre(alt ? at : [Math.round(at[0] / step) * step, Math.round(at[1] / step) * step])
}

/** To a wall's end, else onto a wall, else to the grid. With Shift, to 15° steps from `anchor`. */
export function snapToWalls(view: View, walls: readonly Wall[], pointer: Pointer, anchor?: Point): Point {
  const { at, alt, shift } = pointer
  const onGrid = snapToGrid(view, pointer)
  if (alt) return onGrid
  const end = nearestOf(
    walls.flatMap(({ from, to }) => [from, to]),
    (point) => distance(point, at),
    END_PX / view.camera.scale,
  )
  if (end) return end
  if (shift && anchor) return atAngleStep(anchor, at, gridStepM(view))
  const wall = nearestOf(
    walls,
    ({ from, to }) => distance(nearestOnSegment(at, from, to), at),
    WALL_PX / view.camera.scale,
  )
  return wall ? toMillimetre(nearestOnSegment(onGrid, wall.from, wall.to)) : onGrid
}

function atAngleStep(anchor: Point, at: Point, stepM: number): Point {
  return towards(anchor, at, Math.round(distance(anchor, at) / stepM) * stepM)
}

/** The point `lengthM` from `anchor`, in the 15° step that is nearest to the direction of `at`. */
export function towards(anchor: Point, at: Point, lengthM: number): Point {
  const [dx, dy] = minus(at, anchor)
  const angle = Math.round(Math.atan2(dy, dx) / ANGLE_STEP) * ANGLE_STEP
  return toMillimetre([anchor[0] + lengthM * Math.cos(angle), anchor[1] + lengthM * Math.sin(angle)])
}

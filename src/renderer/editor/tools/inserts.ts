/** Tools that drop a door or a window onto a wall, which they cut in three. */
import {
  between,
  distance,
  distanceToSegment,
  nearestOnSegment,
  type Point,
  samePoint,
  toMillimetre,
} from '#core/geometry/point'
import type { Segment } from '#core/geometry/segment'
import { addItems, editFloor, editItems } from '#core/project/edits'
import { MATERIAL_LIBRARY } from '#core/project/library'
import type { Project, Wall } from '#core/project/schema/index'
import type { Editor } from '../editor'
import { nearestOf } from '../selection'
import type { Tool } from './tool'

const REACH_PX = 14

export const door = insertTool('door', 0.9, {
  id: 'door',
  step: 'walls',
  name: 'Door',
  shortcut: 'D',
  hint: 'Click on a wall to put a door in it.',
})

export const pane = insertTool('window', 1.5, {
  id: 'window',
  step: 'walls',
  name: 'Window',
  shortcut: 'G',
  hint: 'Click on a wall to put a window in it.',
})

function insertTool(materialId: string, widthM: number, label: Omit<Tool, 'idle'>): Tool {
  return {
    ...label,
    idle: (editor) => ({
      move({ at }) {
        const stretch = stretchAt(editor, at, widthM)
        editor.sketch(stretch ? { path: [stretch.from, stretch.to], isBold: true } : {})
      },
      down({ at }) {
        const stretch = stretchAt(editor, at, widthM)
        if (!stretch || stretch.wall.material === materialId) return undefined
        editor.edit(`Add a ${label.name.toLowerCase()}`, (project) =>
          withInsert(project, editor.floor.id, stretch, materialId),
        )
        return undefined
      },
    }),
  }
}

/** The part of the nearest wall around a point. It is kept within the wall, and is all of a short one. */
function stretchAt({ floor, state }: Editor, at: Point, widthM: number): (Segment & { wall: Wall }) | null {
  const wall = nearestOf(
    floor.walls,
    ({ from, to }) => distanceToSegment(at, from, to),
    REACH_PX / state.camera.scale,
  )
  if (!wall) return null
  const { from, to } = wall
  const lengthM = distance(from, to)
  if (lengthM <= widthM) return { wall, from, to }
  const startM = Math.min(
    lengthM - widthM,
    Math.max(0, distance(from, nearestOnSegment(at, from, to)) - widthM / 2),
  )
  const along = (metres: number): Point => toMillimetre(between(from, to, metres / lengthM))
  return { wall, from: along(startM), to: along(startM + widthM) }
}

function withInsert(
  project: Project,
  floorId: string,
  { wall, from, to }: Segment & { wall: Wall },
  material: string,
): Project {
  const lacking = MATERIAL_LIBRARY.filter(
    ({ id }) => id === material && project.materials.every((own) => own.id !== id),
  )
  const cut = editFloor({ ...project, materials: [...project.materials, ...lacking] }, floorId, (floor) =>
    editItems(floor, 'walls', (walls) =>
      walls.map((one) => (one.id === wall.id ? { ...wall, from, to, material } : one)),
    ),
  )
  const sides = [
    { ...wall, to: from },
    { ...wall, from: to },
  ]
  return addItems(
    cut,
    floorId,
    'walls',
    sides.filter((side) => !samePoint(side.from, side.to)),
  )
}

import type { Point } from '#core/geometry/point'
import type { Polygon } from '#core/geometry/polygon'
import { addItems } from '#core/project/edits'
import { roomAt } from '#core/project/rooms/index'
import { roomHolding } from '#core/project/rooms/locate'
import type { Floor } from '#core/project/schema/index'
import type { Tool } from './tool'

const outlineAt = (floor: Floor, at: Point): Polygon | null =>
  roomHolding(floor, at)?.polygon ?? roomAt(floor.walls, at)

export const pickRoom: Tool = {
  id: 'pick-room',
  step: 'demand',
  name: 'Pick a room',
  shortcut: 'P',
  hint: 'Click inside a room to name it, give it a head count or requirements, or leave it out.',
  idle: (editor) => ({
    move({ at }) {
      editor.sketch({ outline: outlineAt(editor.floor, at) ?? undefined })
    },
    down({ at }) {
      const polygon = outlineAt(editor.floor, at)
      const name = roomHolding(editor.floor, at)?.name
      const known = (): string | undefined =>
        editor.floor.areas?.findLast((area) => String(area.polygon) === String(polygon))?.id
      if (polygon && !known())
        editor.edit('Pick a room', (project) =>
          addItems(project, editor.floor.id, 'areas', [name ? { name, polygon } : { polygon }]),
        )
      const id = known()
      editor.select(id ? [{ kind: 'areas', id }] : [])
      return undefined
    },
  }),
}

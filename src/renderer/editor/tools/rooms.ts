import { addItems } from '#core/project/edits'
import { roomAt } from '#core/project/rooms/index'
import type { Tool } from './tool'

export const pickRoom: Tool = {
  id: 'pick-room',
  step: 'demand',
  name: 'Pick a room',
  shortcut: 'P',
  hint: 'Click inside a room to name it, give it a head count or requirements, or leave it out.',
  idle: (editor) => ({
    move({ at }) {
      editor.sketch({ outline: roomAt(editor.floor.walls, at) ?? undefined })
    },
    down({ at }) {
      const polygon = roomAt(editor.floor.walls, at)
      const known = (): string | undefined =>
        editor.floor.areas?.findLast((area) => String(area.polygon) === String(polygon))?.id
      if (polygon && !known())
        editor.edit('Pick a room', (project) => addItems(project, editor.floor.id, 'areas', [{ polygon }]))
      const id = known()
      editor.select(id ? [{ kind: 'areas', id }] : [])
      return undefined
    },
  }),
}

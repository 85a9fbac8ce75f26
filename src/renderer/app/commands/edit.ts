import type { Point } from '#core/geometry/point'
import { addFloor, duplicateFloor } from '#core/project/floors'
import { refitRooms } from '#core/project/rooms/fit'
import type { Project } from '#core/project/schema/index'
import { countOf } from '#core/util/text'
import { type Clipping, copySelection, paste } from '../../editor/clipboard'
import { selectWhere, withoutSelection, withSelectionMoved } from '../../editor/selection'
import { gridStepM } from '../../editor/snap'
import { TOOLS } from '../../editor/tools/index'
import type { App } from '../app.svelte'
import { always, canEdit, type Command, hasSelection, onCanvas } from './command'

function remove({ editor, selection }: App, label: string): void {
  editor.endGesture()
  editor.editFloor(label, (floor) => withoutSelection(floor, selection))
}

function copy(app: App): Clipping {
  return (app.clipping = copySelection(app.editor))
}

function goToNewFloor({ editor }: App, label: string, add: (project: Project) => Project): void {
  editor.edit(label, add)
  editor.showFloor(editor.committed.floors[editor.committed.floors.length - 1].id)
}

export const EDIT_COMMANDS: Command[] = [
  {
    id: 'undo',
    title: 'Undo',
    keys: ['Mod+Z'],
    when: (app) => canEdit(app) && app.history.past.length > 0,
    run: ({ editor }) => editor.undo(),
  },
  {
    id: 'redo',
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    when: (app) => canEdit(app) && app.history.future.length > 0,
    run: ({ editor }) => editor.redo(),
  },
  {
    id: 'cut',
    title: 'Cut',
    keys: ['Mod+X'],
    when: hasSelection,
    run(app) {
      copy(app)
      remove(app, 'Cut')
    },
  },
  { id: 'copy', title: 'Copy', keys: ['Mod+C'], when: hasSelection, run: copy },
  {
    id: 'paste',
    title: 'Paste',
    keys: ['Mod+V'],
    when: (app) => canEdit(app) && onCanvas(app) && app.clipping !== null,
    run: ({ editor, clipping, prediction }) => clipping && paste(editor, clipping, prediction.pointer),
  },
  {
    id: 'duplicate',
    title: 'Duplicate',
    keys: ['Mod+D'],
    when: hasSelection,
    run: ({ editor }) => paste(editor, copySelection(editor), null),
  },
  {
    id: 'delete',
    title: 'Delete',
    keys: ['Delete', 'Backspace'],
    when: hasSelection,
    run: (app) => remove(app, 'Delete'),
  },
  {
    id: 'select-all',
    title: 'Select all',
    keys: ['Mod+A'],
    when: (app) => canEdit(app) && onCanvas(app),
    run(app) {
      app.useTool(TOOLS[0].id)
      app.editor.select(selectWhere(app.floor, always))
    },
  },
  {
    id: 'find-rooms',
    title: 'Find rooms',
    when: (app) => canEdit(app) && app.floor.walls.length > 0,
    run({ editor, dialogs }) {
      editor.edit('Find rooms', (project) => refitRooms(project, editor.committedFloor))
      const count = editor.floor.rooms?.length ?? 0
      dialogs.say(count > 0 ? `Found ${countOf(count, 'room')}.` : 'The walls enclose no room.')
    },
  },
  {
    id: 'add-floor',
    title: 'Add a floor',
    when: canEdit,
    run: (app) => goToNewFloor(app, 'Add a floor', addFloor),
  },
  {
    id: 'duplicate-floor',
    title: 'Duplicate the floor',
    when: canEdit,
    run: (app) =>
      goToNewFloor(app, 'Duplicate the floor', (project) =>
        duplicateFloor(project, app.editor.committedFloor),
      ),
  },
]

function nudge(direction: string, [dx, dy]: Point): Command {
  return {
    id: `nudge-${direction.toLowerCase()}`,
    title: `Nudge ${direction.toLowerCase()}`,
    keys: [`Arrow${direction}`],
    when: (app) => hasSelection(app) && onCanvas(app),
    run({ editor, selection }) {
      const stepM = gridStepM(editor.state)
      editor.editFloor('Nudge', (floor) => withSelectionMoved(floor, selection, [dx * stepM, dy * stepM]))
    },
  }
}

function material(index: number): Command {
  return {
    id: `material-${index + 1}`,
    title: `Material ${index + 1}`,
    keys: [String(index + 1)],
    when: (app) => onCanvas(app) && index < app.project.materials.length,
    run: ({ editor, project }) => editor.setOptions({ materialId: project.materials[index].id }),
  }
}

/** Those that only a key runs. */
export const KEY_COMMANDS: Command[] = [
  {
    id: 'escape',
    title: 'Cancel',
    keys: ['Escape'],
    when: onCanvas,
    run: (app) =>
      app.planning.previewed ? app.show('plan', app.planning.previewed.from) : app.editor.escape(),
  },
  nudge('Left', [-1, 0]),
  nudge('Right', [1, 0]),
  nudge('Up', [0, -1]),
  nudge('Down', [0, 1]),
  ...Array.from({ length: 9 }, (_, index) => material(index)),
]

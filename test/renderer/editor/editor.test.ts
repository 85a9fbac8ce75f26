import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readProjectFile, writeProjectFile } from '#core/files/project-file'
import { keepAlternative } from '#core/project/alternatives'
import { addFloor, duplicateFloor, removeFloor } from '#core/project/floors'
import { newImage } from '#core/project/image'
import { spreadEvenly } from '#core/project/rooms/head-count'
import { FIRST_CAMERA, toFloor, zoomed } from '#renderer/editor/camera'
import { copySelection, paste } from '#renderer/editor/clipboard'
import { withoutSelection } from '#renderer/editor/selection'
import { TOOLS } from '#renderer/editor/tools/index'
import { openEditor } from '../../support/editor'

const place = fc
  .tuple(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -40, max: 40 }))
  .map((point) => point.map((n) => n / 5))
const keys = fc.record({ shift: fc.boolean(), alt: fc.boolean() })
const action = fc.oneof(
  fc.constantFrom(...TOOLS).map(
    ({ id }) =>
      (editor) =>
        editor.use(id),
  ),
  fc.tuple(place, keys).map(
    ([at, held]) =>
      (editor) =>
        editor.click(...at, held),
  ),
  fc.tuple(place, place, keys).map((drag) => (editor) => editor.drag(...drag)),
  fc.tuple(fc.constantFrom('down', 'move', 'up', 'finish'), place).map(
    ([name, at]) =>
      (editor) =>
        editor.send(name, ...at),
  ),
  fc.constantFrom(
    (editor) => editor.escape(),
    (editor) => editor.enterLength(2.5),
    (editor) => editor.state.selection.length > 0 && paste(editor, copySelection(editor), null),
    (editor) => editor.edit('Keep the plan', keepAlternative),
    (editor) =>
      editor.edit('Duplicate the floor', (project) => duplicateFloor(project, editor.committedFloor)),
    (editor) => editor.edit('Delete the floor', (project) => removeFloor(project, editor.floor.id)),
    (editor) => editor.editFloor('Add an image', (floor) => ({ ...floor, image: newImage('a.png', 30, 20) })),
    (editor) => editor.editFloor('Spread', (floor) => spreadEvenly(floor, 20) ?? floor),
    (editor) => editor.undo(),
    (editor) => editor.redo(),
    (editor) => editor.edit('Add a floor', addFloor),
    (editor) => editor.showFloor(editor.committed.floors.at(-1).id),
    (editor) => editor.editFloor('Delete', (floor) => withoutSelection(floor, editor.state.selection)),
  ),
)

test('any sequence of edits survives saving, undoes to the start and redoes to the end', () => {
  fc.assert(
    fc.property(fc.array(action, { minLength: 20, maxLength: 80 }), (actions) => {
      const editor = openEditor()
      const start = editor.committed
      for (const act of actions) act(editor)
      const { committed: project, steps } = editor
      expect(readProjectFile(writeProjectFile({ project, attachments: {} }, 'zip')).project).toEqual(project)
      for (let step = 0; step < steps; step++) editor.undo()
      expect(editor.committed).toBe(start)
      for (let step = 0; step < steps; step++) editor.redo()
      expect(editor.committed).toBe(project)
    }),
  )
})

test('undo goes to the floor where the step was made', () => {
  const editor = openEditor()
  editor.edit('Add a floor', addFloor)
  editor.use('spot').click(1, 1).showFloor('f2')
  editor.undo()
  expect(editor.floor).toMatchObject({ id: 'f1', candidates: [] })
})

test('while a proposal is shown, nothing edits the project', () => {
  const editor = openEditor().use('spot').click(1, 1)
  const before = editor.committed
  editor.hold(addFloor(before))
  editor.click(2, 2).undo()
  editor.edit('Add a floor', addFloor)
  editor.release()
  expect(editor.state.project).toBe(before)
})

test('zooming keeps what is under the pointer in place', () => {
  const camera = { ...FIRST_CAMERA, width: 800, height: 600 }
  fc.assert(
    fc.property(
      fc.double({ min: 1e-4, max: 1e4, noNaN: true }),
      fc.tuple(fc.nat(800), fc.nat(600)),
      (factor, pixel) => {
        const [x, y] = toFloor(camera, pixel)
        expect(toFloor(zoomed(camera, factor, pixel), pixel)).toEqual([
          expect.closeTo(x, 6),
          expect.closeTo(y, 6),
        ])
      },
    ),
  )
})

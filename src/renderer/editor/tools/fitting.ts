/** Tools that fit a floor's image to the world, and a floor to the one below. Their buttons are in the Floor step. */
import { boundsBetween } from '#core/geometry/bounds'
import { distance, minus, plus, type Point } from '#core/geometry/point'
import { adjacentFloor, shiftFloor } from '#core/project/floors'
import { cropToBox, withImageScale } from '#core/project/image'
import { type Floor, type FloorImage, RANGES } from '#core/project/schema/index'
import type { Editor } from '../editor'
import { snapToWalls } from '../snap'
import { snapped } from './drawing'
import { select } from './select/index'
import { dragging, isDrag, type Pointer, type Tool, type ToolState } from './tool'

const withImage =
  (change: (image: FloorImage) => FloorImage) =>
  (floor: Floor): Floor => {
    const image = floor.image && change(floor.image)
    return image === floor.image ? floor : { ...floor, image }
  }

/** Each of these is used once, and then put down. */
function done(editor: Editor): ToolState {
  editor.useTool(select.id)
  return select.idle(editor)
}

export const scaleImage: Tool = {
  id: 'scale-image',
  step: 'floor',
  name: 'Set the image’s scale',
  hint: 'Click both ends of something whose length you know, then type that length.',
  idle: (editor) => ({ down: ({ at }) => marking(editor, at) }),
}

function marking(editor: Editor, from: Point): ToolState {
  return {
    isGesture: true,
    move({ at }) {
      editor.sketch({ path: [from, at], cursor: at })
    },
    up: ({ at }) => (isDrag(editor, from, at) ? asking(editor, from, at) : undefined),
  }
}

function asking(editor: Editor, from: Point, to: Point): ToolState {
  editor.sketch({ path: [from, to], cursor: to, asksLength: true })
  return {
    isGesture: true,
    length(metres) {
      const { min, max } = RANGES.metresPerPixel
      const wanted = ((editor.floor.image?.metresPerPixel ?? 0) * metres) / distance(from, to)
      editor.editFloor('Scale the image', (floor) =>
        withImageScale(floor, Math.min(max, Math.max(min, wanted)), editor.state.options.scalesDrawing),
      )
      editor.fit()
      return done(editor)
    },
  }
}

export const moveImage: Tool = {
  id: 'move-image',
  step: 'floor',
  name: 'Move the image',
  hint: 'Drag the image until it lies over the walls, or over the floor below.',
  idle: (editor) => ({
    down: (start) =>
      dragging(
        ({ at }) =>
          editor.previewFloor(
            withImage((image) => ({ ...image, origin: plus(image.origin, minus(at, start.at)) })),
          ),
        () => {
          editor.commitPreview('Move the image')
          return done(editor)
        },
      ),
  }),
}

export const cropImage: Tool = {
  id: 'crop-image',
  step: 'floor',
  name: 'Crop the image',
  hint: 'Drag a rectangle around the part to keep.',
  idle: (editor) => ({
    down: (start) =>
      dragging(
        ({ at }) => editor.sketch({ box: boundsBetween(start.at, at) }),
        ({ at }) => {
          if (isDrag(editor, start.at, at))
            editor.editFloor(
              'Crop the image',
              withImage((image) => cropToBox(image, boundsBetween(start.at, at))),
            )
          return done(editor)
        },
      ),
  }),
}

export const alignFloor: Tool = {
  id: 'align-floor',
  step: 'floor',
  name: 'Align with the floor below',
  hint: 'Click a corner on this floor, then the same corner on the floor below. Everything on this floor moves.',
  idle: (editor) => ({
    move(pointer) {
      editor.sketch({ cursor: snapped(editor, pointer) })
    },
    down: (pointer) => aligning(editor, snapped(editor, pointer)),
  }),
}

function aligning(editor: Editor, from: Point): ToolState {
  const below = adjacentFloor(editor.committed, editor.floor, -1)
  const targetOf = (pointer: Pointer): Point => snapToWalls(editor.state, below?.walls ?? [], pointer)
  return {
    isGesture: true,
    move(pointer) {
      editor.sketch({ path: [from, targetOf(pointer)], cursor: targetOf(pointer) })
    },
    down(pointer) {
      editor.edit('Align the floor', (project) =>
        shiftFloor(project, editor.floor.id, minus(targetOf(pointer), from)),
      )
      return done(editor)
    },
  }
}

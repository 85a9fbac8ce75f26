/** What the tools that draw lines share. */
import { type Bounds, boundsBetween } from '#core/geometry/bounds'
import { distance, type Point } from '#core/geometry/point'
import { formatLength } from '#core/project/length'
import type { Editor } from '../editor'
import { snapToWalls } from '../snap'
import type { Pointer, ToolState } from './tool'

export function snapped(editor: Editor, pointer: Pointer, anchor?: Point): Point {
  return snapToWalls(editor.state, editor.floor.walls, pointer, anchor)
}

/** Shows where a click would land, until there is one. */
export function aiming(editor: Editor, down: (at: Point, pointer: Pointer) => ToolState): ToolState {
  return {
    move(pointer) {
      editor.sketch({ cursor: snapped(editor, pointer) })
    },
    down: (pointer) => down(snapped(editor, pointer), pointer),
  }
}

/** Shows the corners so far, and the length of the leg to the cursor. */
export function sketchPath(editor: Editor, corners: readonly Point[], pointer: Pointer): Point {
  const last = corners[corners.length - 1]
  const cursor = snapped(editor, pointer, last)
  editor.sketch({
    path: [...corners, cursor],
    cursor,
    caption: formatLength(distance(last, cursor), editor.committed.units),
  })
  return cursor
}

/** Shows a rectangle with its size. Null while it has no area. */
export function sketchBox(editor: Editor, corner: Point, pointer: Pointer): Bounds | null {
  const cursor = snapped(editor, pointer)
  const box = boundsBetween(corner, cursor)
  const sizes = [box.right - box.left, box.bottom - box.top]
  editor.sketch({
    box,
    cursor,
    caption: sizes.map((size) => formatLength(size, editor.committed.units)).join(' × '),
  })
  return sizes.includes(0) ? null : box
}

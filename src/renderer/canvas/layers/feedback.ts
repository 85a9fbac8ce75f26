import { cornersOf } from '#core/geometry/bounds'
import { plus } from '#core/geometry/point'
import { aimHandle } from '../../editor/aim'
import { toScreen } from '../../editor/camera'
import { handlesOf, selectedItems, selectedOf } from '../../editor/selection'
import { inked, type Painter, traceCircle, tracePath, writeTag } from '../frame'

export const selection: Painter = {
  uses: ['floor', 'selection'],
  paint(context, { project, floor, selection: selected, camera, theme }) {
    const aim = aimHandle(project, floor, selected, camera)
    if (aim) {
      inked(context, { stroke: theme.accent, width: 1.5, dash: [3, 2] }, () =>
        tracePath(context, camera, [aim.from, aim.at]),
      )
      inked(context, { fill: theme.surface, stroke: theme.accent, width: 2 }, () =>
        traceCircle(context, toScreen(camera, aim.at), 5),
      )
    }
    const items = selectedItems(floor, selected)
    inked(context, { fill: theme.accent, opacity: 0.14 }, () => {
      for (const { polygon } of selectedOf(floor, selected, 'rooms'))
        tracePath(context, camera, [...polygon, polygon[0]])
    })
    inked(context, { stroke: theme.accent, width: 7, opacity: 0.4 }, () => {
      for (const item of items) {
        if ('polygon' in item) tracePath(context, camera, [...item.polygon, item.polygon[0]])
        else if ('from' in item) tracePath(context, camera, [item.from, item.to])
      }
    })
    inked(context, { stroke: theme.accent, width: 2 }, () => {
      for (const item of items)
        if ('at' in item) traceCircle(context, toScreen(camera, item.at), 'radios' in item ? 15 : 10)
    })
    inked(context, { fill: theme.surface, stroke: theme.accent, width: 1.5 }, () => {
      for (const handle of handlesOf(floor, selected))
        context.rect(...plus(toScreen(camera, handle), [-4, -4]), 8, 8)
    })
  },
}

export const sketch: Painter = {
  uses: ['sketch', 'corridor'],
  paint(
    context,
    {
      sketch: { path = [], isBold, box, outline = box && cornersOf(box), cursor, caption },
      corridor,
      camera,
      theme,
    },
  ) {
    inked(context, { stroke: theme.accent, width: 3, dash: [10, 6] }, () =>
      tracePath(context, camera, corridor ?? []),
    )
    inked(context, { stroke: theme.accent, width: isBold ? 7 : 2 }, () => tracePath(context, camera, path))
    if (outline) {
      for (const ink of [
        { fill: theme.accent, opacity: 0.08 },
        { stroke: theme.accent, width: 1.5 },
      ]) {
        inked(context, ink, () => tracePath(context, camera, [...outline, outline[0]]))
      }
    }
    if (!cursor) return
    const at = toScreen(camera, cursor)
    inked(context, { fill: theme.surface, stroke: theme.accent, width: 2 }, () => traceCircle(context, at, 4))
    if (caption) writeTag(context, caption, plus(at, [0, -26]), theme)
  },
}

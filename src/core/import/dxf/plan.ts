/** Walls from the lines of anyone's drawing, once its unit is judged. */
import type { Mark } from '../../files/dxf/marks'
import type { Point } from '../../geometry/point'
import type { Imported, ImportRequest } from '../importer'
import { namesOf } from '../notes'
import { projectFor } from '../project'
import { scaleLabels } from '../rooms/index'
import { cadScale, metresOf } from '../scale/cad'
import { floorsFromLinework } from '../walls-from-lines/index'
import type { Drawing } from './drawing'
import type { Expanded } from './expand'
import { materialsFor } from './exported'
import { layOutStoreys } from './storeys'

/** The share of the work that is done once the file is parsed, and once its unit is known. */
export const DONE = { parsed: 0.4, scaled: 0.5 }

export function readPlan(
  request: ImportRequest,
  drawing: Drawing,
  expanded: Expanded,
  marks: ReadonlyMap<string, Mark>,
): Imported {
  const { options, onProgress } = request
  const { choices, assumed, doubts } = cadScale(drawing, expanded, options)
  const metres = metresOf(choices)
  const { strokes, labels, hidden, storeys, remarks } = layOutStoreys(expanded, metres)
  onProgress?.(DONE.scaled)
  const inMetres = strokes.map((stroke) => ({
    ...stroke,
    points: stroke.points.map(([x, y]): Point => [x * metres, y * metres]),
    width: stroke.width && stroke.width * metres,
  }))
  const materials = materialsFor(request, marks)
  const guess = (name: string): string | null | undefined =>
    hidden.has(name) ? null : marks.has(name) ? (marks.get(name)?.material?.id ?? null) : undefined
  const linework = floorsFromLinework(inMetres, {
    options,
    materials,
    labels: scaleLabels(expanded.labels, metres),
    guess,
    storeys,
    onProgress: (done) => onProgress?.(DONE.scaled + done * (1 - DONE.scaled)),
  })
  const { floors, groups, regions } = linework
  const unseen = groups.filter(({ name, material }) => hidden.has(name) && !material).map(({ name }) => name)
  return {
    project: { ...projectFor(request, floors), materials },
    attachments: {},
    artwork: {
      origins: linework.origins,
      labels: scaleLabels(
        labels.filter(({ isHidden }) => !isHidden),
        metres,
      ),
      strokes: inMetres.filter(({ group }) => !hidden.has(group)),
      needsUnderlay: true,
    },
    choices: { ...choices, groups, regions, split: linework.isSplit },
    doubts: [...doubts, ...linework.doubts],
    assumed: [
      ...assumed,
      ...remarks,
      ...(unseen.length > 0 ? [`Passed over the layers that are frozen or off: ${namesOf(unseen)}.`] : []),
      ...linework.assumed,
    ],
    leftOut: linework.leftOut,
  }
}

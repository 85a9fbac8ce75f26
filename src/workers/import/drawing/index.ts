import type { Imported, ImportRequest } from '#core/import/importer'
import { readyToPlan } from '#core/import/ready'
import { withNamedRooms } from '#core/import/rooms/index'
import { withPrintedNames } from '#core/import/rooms/printed'
import { describeRooms } from '#core/import/rooms/summary'
import { checkCounts, checkExtents } from '#core/project/limits'
import { withUnderlays } from './underlay'

/** A drawing's walls get their rooms, an underlay if they have none, people and spots. Other imports pass as they are. */
export function completeDrawing({ artwork, ...imported }: Imported, { options }: ImportRequest): Imported {
  const hasRooms = !imported.isMerged && imported.project.floors.some(({ rooms }) => rooms)
  if (!artwork && !imported.choices.detectWalls && !hasRooms) return imported
  checkCounts(imported.project)
  checkExtents(imported.project)
  const art = artwork ?? {
    origins: imported.project.floors.map(() => [0, 0] as const),
    labels: [],
    strokes: [],
  }
  const { project, used } = withNamedRooms(imported.project, art)
  // The rooms show their names themselves, and can be renamed.
  const file = art.needsUnderlay
    ? withUnderlays(project, { ...art, labels: art.labels.filter((label) => !used.has(label)) })
    : { project: withPrintedNames(project), attachments: imported.attachments }
  const bare = new Set(
    project.floors.filter(({ walls, rooms }) => walls.length === 0 && !rooms).map(({ id }) => id),
  )
  const ready = readyToPlan(file.project, { people: options.people, skipped: bare })
  return {
    ...imported,
    ...file,
    project: ready.project,
    choices: { ...imported.choices, ...(ready.people !== undefined && { people: ready.people }) },
    assumed: [...imported.assumed, ...describeRooms(project), ...ready.assumed],
  }
}

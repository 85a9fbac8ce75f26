/** Which floor each row of a table is on. */
import { beyondLimit } from '../../files/limits'
import { newFloor } from '../../project/create'
import { nextElevationM } from '../../project/floors'
import { PROJECT_LIMITS } from '../../project/limits'
import { floorNamed } from '../../project/lookup'
import type { Floor, Project } from '../../project/schema/index'
import { InputError, messageOf } from '../../util/errors'
import { groupedBy } from '../../util/groups'
import type { ImportRequest } from '../importer'
import { namesOf, type Notes } from '../notes'
import { projectFor } from '../project'
import type { ItemRow } from './columns'

function floorTextIn({ cells }: ItemRow): string | undefined {
  return cells.floor ?? cells['floor id']
}

/** The project to add to: the one that is open, or a new one with the floors that the rows name. */
export function projectWithFloors(request: ImportRequest, rows: readonly ItemRow[], notes: Notes): Project {
  if (request.into) return request.into
  const texts = rows.flatMap((row) => floorTextIn(row) ?? [])
  if (request.options.floor && (texts.length < rows.length || rows.length === 0))
    texts.push(request.options.floor)
  const names = [...groupedBy(texts, (text) => text.normalize('NFKC').toLowerCase()).values()].map(
    ([first]) => first,
  )
  if (names.length > PROJECT_LIMITS.floors)
    throw beyondLimit(`This table names over ${PROJECT_LIMITS.floors} floors`)
  const project = projectFor(request)
  if (names.length === 0) return project

  if (names.every((name) => !Number.isNaN(levelOf(name)))) names.sort((a, b) => levelOf(a) - levelOf(b))
  if (names.length > 1) notes.assumed.say(`The floors were stacked in the order ${namesOf(names, Infinity)}.`)
  // An id that is another floor's name would draw that floor's rows.
  const prefix = names.some((name, i) => /^f\d+$/i.test(name) && name.toLowerCase() !== `f${i + 1}`)
    ? 'floor-'
    : 'f'
  const floors: Floor[] = []
  for (const name of names)
    floors.push(
      newFloor(
        `${prefix}${floors.length + 1}`,
        name,
        floors.length > 0 ? nextElevationM({ ...project, floors }) : 0,
      ),
    )
  return { ...project, floors }
}

/** "Ground" is 0, "Level 2" is 2, and "B1" is −1. NaN where the name does not tell. */
function levelOf(name: string): number {
  const number = Number(/(?:(?<!\w)-)?\d+/.exec(name)?.[0])
  if (/^(basement|b\d)/i.test(name)) return -(number || 1)
  return /^(ground|g$)/i.test(name) ? 0 : number
}

export function rowsByFloor(
  project: Project,
  rows: readonly ItemRow[],
  fallback: string | undefined,
  notes: Notes,
): Map<Floor, ItemRow[]> {
  const floors = new Map<string | undefined, Floor>()
  for (const [text, group] of groupedBy(rows, floorTextIn)) {
    if (text === undefined) {
      const floor = floorNamed(project, fallback)
      if (project.floors.length > 1 && fallback === undefined)
        notes.assumed.count('row', `without a floor went on "${floor.name}"`, group.length)
      floors.set(text, floor)
      continue
    }
    try {
      floors.set(text, floorNamed(project, text))
    } catch (error) {
      throw new InputError(
        `Line ${group[0].line}: ${messageOf(error).replace(/^./, (first) => first.toLowerCase())}`,
      )
    }
  }
  return groupedBy(rows, (row) => floors.get(floorTextIn(row)) ?? project.floors[0])
}

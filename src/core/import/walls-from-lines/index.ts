/** Walls from the lines of a vector drawing. docs/reference/import-drawings.md gives the rules. */
import { groupedBy } from '../../util/groups'
import type { LineGroup } from '../importer'
import { namesOf } from '../notes'
import { checkOptions } from '../options'
import { type Floors, splitIntoFloors } from './floors'
import { chooseGroups, type LineworkSettings, partsOf } from './groups'
import { withMaterials } from './materials'
import { EXACTLY, mergeCollinear } from './runs'
import { drawnLength, type Stroke } from './stroke'
import { traceWalls } from './walls'

export interface Linework extends Floors {
  /** Those that give walls come first, with the walls' length; the others have the length of their lines. */
  readonly groups: LineGroup[]
}

const NO_WALLS = 'No walls were found. Check the unit or scale, and choose the lines that are walls.'

/** The strokes are in metres. There is always a floor, though it may have no walls. */
export function floorsFromLinework(strokes: readonly Stroke[], settings: LineworkSettings): Linework {
  const drawn = groupedBy(strokes, ({ group }) => group)
  const names = [...drawn.keys()]
  checkOptions(settings.options, settings.materials, names, names.flatMap(partsOf))
  const { chosen, assumed } = chooseGroups(drawn, settings)
  settings.onProgress?.(0.1)
  const sorted = withMaterials(traceWalls(strokes, chosen), chosen, settings)
  settings.onProgress?.(0.8)
  const sheet = splitIntoFloors(mergeCollinear(sorted.walls, EXACTLY), settings.options, settings.storeys)

  const hasWalls = sorted.walls.length > 0 && chosen.some(({ role }) => role === 'wall')
  const taken = new Set(chosen.map(({ name }) => name))
  const unused = [...drawn]
    .filter(([name]) => !taken.has(name))
    .map(([name, own]) => ({ name, lengthM: drawnLength(own), material: null }))
    .sort((a, b) => b.lengthM - a.lengthM)
  const groups = [...sorted.groups, ...unused]
  const idle = groups.filter(({ material, lengthM }) => !material || lengthM === 0).map(({ name }) => name)
  return {
    ...sheet,
    groups,
    assumed: [...assumed, ...sorted.assumed, ...sheet.assumed, ...(hasWalls ? [] : [NO_WALLS])],
    leftOut: [
      ...(idle.length > 0 ? [`The lines of ${namesOf(idle)}, which gave no walls.`] : []),
      ...sheet.leftOut,
    ],
  }
}

/** Brings what was imported into a project that is already there. */
import type { ProjectFile } from '../files/project-file'
import { type Point, toMillimetre } from '../geometry/point'
import { attachmentName } from '../project/attachments'
import { clientCount } from '../project/demand'
import { addItems, editFloor, editItems, idSource, patched } from '../project/edits'
import { isEmptyFloor, nextElevationM, withFreshIds } from '../project/floors'
import { pixelAt, placeOfPixel } from '../project/image'
import { type Item, ITEM_KINDS, mapPoints } from '../project/items'
import { floorNamed } from '../project/lookup'
import { refitRooms } from '../project/rooms/fit'
import { spreadByRooms } from '../project/rooms/people'
import type { Floor, Project } from '../project/schema/index'
import type { Imported } from './importer'

/**
 * The imported floors go on top, except that the lowest takes the place of `floorId` if that floor is empty.
 * The project keeps its own network, requirements and propagation.
 */
export function withImported(into: ProjectFile, imported: Imported, floorId?: string): ProjectFile {
  if (imported.isMerged) return { ...into, project: imported.project }
  const { project: joined, floors } = withCatalogues(into.project, imported.project)
  const lowestM = Math.min(...floors.map(({ elevationM }) => elevationM))
  const vacant = joined.floors.find((floor) => floor.id === floorId && isEmptyFloor(floor))
  // Several floors could run into those above an empty one.
  const replaced = floors.length === 1 || joined.floors.length === 1 ? vacant : undefined
  const baseM = replaced?.elevationM ?? nextElevationM(joined)

  const attachments = { ...into.attachments }
  const renamed = new Map<string, string>()
  for (const [name, bytes] of Object.entries(imported.attachments)) {
    const free = attachmentName(attachments, 'floors/', name)
    attachments[free] = bytes
    renamed.set(name, free)
  }

  const project = floors.reduce((built, floor) => {
    const takesOver = floor.elevationM === lowestM && built === joined ? replaced : undefined
    const wanted = floors.length === 1 ? imported.project.name : floor.name
    const placed = patched(withFreshIds(built, floor), {
      id: takesOver?.id ?? idSource('f', built.floors)(),
      name: floors.length === 1 && takesOver ? takesOver.name : freeName(built, wanted, takesOver),
      elevationM: baseM + floor.elevationM - lowestM,
      image: floor.image && { ...floor.image, file: renamed.get(floor.image.file) ?? floor.image.file },
    })
    const others = built.floors.map((one) => (one === takesOver ? placed : one))
    return { ...built, floors: takesOver ? others : [...others, placed] }
  }, joined)
  return { project, attachments }
}

/** Adds the walls that were detected on a floor's image, wherever that image now lies. The floor gets their rooms, and people and spots if it has none. */
export function withTracedWalls(into: Project, floor: Floor, imported: Imported): Project {
  const { project, floors } = withCatalogues(into, imported.project)
  const [{ image: traced, walls, candidates }] = floors
  const { image } = floor
  if (!image || !traced) return into
  const moved = (at: Point): Point => toMillimetre(placeOfPixel(image, pixelAt(traced, at)))
  const walled = addItems(
    project,
    floor.id,
    'walls',
    walls.map((wall) => mapPoints(wall, moved)),
  )
  const spots = floor.candidates.length > 0 ? [] : candidates.map((spot) => mapPoints(spot, moved))
  const fitted = refitRooms(addItems(walled, floor.id, 'candidates', spots), floorNamed(walled, floor.id))
  return editFloor(fitted, floor.id, (one) =>
    clientCount(one) > 0 ? one : patched(one, { density: spreadByRooms(one) ?? one.density }),
  )
}

/** Tables and flags go by floors' names, so no two are left alike. */
function freeName({ floors }: Project, wanted: string, replaced: Floor | undefined): string {
  const isTaken = (name: string): boolean => floors.some((floor) => floor !== replaced && floor.name === name)
  let name = wanted
  for (let copy = 2; isTaken(name); copy++) name = `${wanted} (${copy})`
  return name
}

/** The project with the materials and AP types that the imported floors use, and those floors, lowest first. */
function withCatalogues(into: Project, from: Project): { project: Project; floors: Floor[] } {
  const materials = new Catalogue(into.materials, from.materials)
  const types = new Catalogue(into.apTypes ?? [], from.apTypes ?? [])
  const referring = (item: Item): Item => {
    if ('material' in item) return { ...item, material: materials.idFor(item.material) }
    return 'type' in item && item.type !== undefined ? { ...item, type: types.idFor(item.type) } : item
  }
  const floors = from.floors
    .toSorted((a, b) => a.elevationM - b.elevationM)
    .map((floor) =>
      ITEM_KINDS.reduce((edited, kind) => editItems(edited, kind, (items) => items.map(referring)), floor),
    )
  const apTypes = types.entries.length > 0 ? types.entries : into.apTypes
  return { project: patched(into, { materials: materials.entries, apTypes }), floors }
}

/** A project's list, which grows by the entries of another's as they are asked for. */
class Catalogue<Entry extends { readonly id: string }> {
  readonly entries: Entry[]
  private readonly ids = new Map<string, string>()

  constructor(
    own: readonly Entry[],
    private readonly foreign: readonly Entry[],
  ) {
    this.entries = [...own]
  }

  idFor(foreignId: string): string {
    const id = this.ids.get(foreignId) ?? this.adopt(foreignId)
    this.ids.set(foreignId, id)
    return id
  }

  /** An equal entry is shared. One that differs from its namesake gets a new id. */
  private adopt(foreignId: string): string {
    const entry = this.foreign.find(({ id }) => id === foreignId)
    if (!entry) return foreignId
    const contentOf = (one: Entry): string => JSON.stringify({ ...one, id: '' })
    const equal = this.entries.find((own) => contentOf(own) === contentOf(entry))
    if (equal) return equal.id
    const isTaken = this.entries.some(({ id }) => id === foreignId)
    const id = isTaken ? idSource(`${foreignId}-`, this.entries)() : foreignId
    this.entries.push({ ...entry, id })
    return id
  }
}

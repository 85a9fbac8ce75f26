/** Changes to a project. Each returns a new one that shares whatever it left alone. */
import { type Item, type ItemKind, itemsOf } from './items'
import type { Floor, Project } from './schema/index'

const ID_PREFIXES: Record<ItemKind, string> = {
  accessPoints: 'ap',
  neighbours: 'n',
  closets: 'k',
  candidates: 'c',
  survey: 's',
  terminals: 't',
  walls: 'w',
  openings: 'o',
  obstacles: 'b',
  areas: 'a',
  rooms: 'r',
}

/** Hands out `prefix1`, `prefix2` and so on, passing over the ids in use. */
export function idSource(prefix: string, inUse: readonly { id: string }[]): () => string {
  const taken = new Set(inUse.map(({ id }) => id))
  let number = 0
  return () => {
    while (taken.has(`${prefix}${++number}`));
    return `${prefix}${number}`
  }
}

/** Ids for new items that no floor of the project has. */
export function itemIdSource(project: Project, kind: ItemKind): () => string {
  return idSource(
    ID_PREFIXES[kind],
    project.floors.flatMap((floor) => itemsOf(floor, kind)),
  )
}

/** If `change` returns the floor as it is, so is the project. */
export function editFloor(project: Project, floorId: string, change: (floor: Floor) => Floor): Project {
  const floors = project.floors.map((floor) => (floor.id === floorId ? change(floor) : floor))
  return floors.every((floor, i) => floor === project.floors[i]) ? project : { ...project, floors }
}

/** Replaces one of a floor's lists. If `change` leaves every item as it is, so is the floor. */
export function editItems<Kind extends ItemKind>(
  floor: Floor,
  kind: Kind,
  change: (items: readonly Item<Kind>[]) => readonly Item<Kind>[],
): Floor {
  const before = itemsOf(floor, kind)
  const after = change(before)
  const same = after.length === before.length && after.every((item, i) => item === before[i])
  return same ? floor : { ...floor, [kind]: after }
}

export type NewItem<Kind extends ItemKind> = Omit<Item<Kind>, 'id'>

/** Each gets a new id, even if it is a copy that came with one. */
export function addItems<Kind extends ItemKind>(
  project: Project,
  floorId: string,
  kind: Kind,
  added: readonly NewItem<Kind>[],
): Project {
  const nextId = itemIdSource(project, kind)
  const items = added.map((item) => ({ ...item, id: nextId() }) as Item<Kind>)
  return editFloor(project, floorId, (floor) => editItems(floor, kind, (existing) => [...existing, ...items]))
}

/** Merges `changes` in. A field set to undefined is removed, as it would be by saving. */
export function patched<T extends object>(value: T, changes: Partial<T>): T {
  return Object.fromEntries(
    Object.entries({ ...value, ...changes }).filter(([, field]) => field !== undefined),
  ) as T
}

/** The edits that several panels make. */
import { patched } from '#core/project/edits'
import type { Item, ItemKind } from '#core/project/items'
import type { Network } from '#core/project/schema/index'
import { changeNetwork } from '#core/wifi/network'
import type { App } from '../app/app.svelte'
import { editSelected } from '../editor/selection'

export const UNIT_OPTIONS = [
  ['m', 'Metres'],
  ['ft', 'Feet'],
] as const

export function setNetwork({ editor }: App, changes: Partial<Network>, label = 'Change the network'): void {
  editor.edit(label, (project) => changeNetwork(project, changes))
}

export function setSelected<Kind extends ItemKind>(
  { editor, selection }: App,
  kind: Kind,
  changes: Partial<Item<Kind>>,
): void {
  editor.editFloor('Change properties', (floor) =>
    editSelected(floor, selection, kind, (item) => patched(item, changes)),
  )
}

/** The items with one of them changed. */
export function patchedIn<T extends { readonly id: string }>(
  items: readonly T[],
  id: string,
  changes: Partial<T>,
): T[] {
  return items.map((item) => (item.id === id ? patched(item, changes) : item))
}

/** What all the items have in a field, or undefined if they differ. */
export function common<T, Field extends keyof T>(items: readonly T[], field: Field): T[Field] | undefined {
  return items.every((item) => item[field] === items[0][field]) ? items.at(0)?.[field] : undefined
}

/** The options for choosing an AP type; `without` names the choice of none. */
export function typeOptions({ project }: App, without = 'Isotropic'): [string | undefined, string][] {
  return [
    ...(project.apTypes ?? []).map(({ id, name }): [string, string] => [id, name]),
    [undefined, without],
  ]
}

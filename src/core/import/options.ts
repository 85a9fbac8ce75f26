/** What the `layers` and `materials` options say of a file's groups of lines or walls. */
import type { Material } from '../project/schema/index'
import { InputError } from '../util/errors'
import type { ImportOptions } from './importer'
import { namesOf } from './notes'

/** A refusal offers this many names to choose from. */
const MAX_OFFERED = 200

function sameName(a: string, b: string): boolean {
  return a.trim().normalize().toLowerCase() === b.trim().normalize().toLowerCase()
}

/** Undefined if the options list no layers. */
export function isListed({ layers }: ImportOptions, name: string): boolean | undefined {
  return layers?.some((listed) => sameName(listed, name))
}

/** A material's id, null for no walls, or undefined if the options do not say. */
export function givenMaterial({ materials = {} }: ImportOptions, name: string): string | null | undefined {
  if (Object.hasOwn(materials, name)) return materials[name]
  return Object.entries(materials).find(([given]) => sameName(given, name))?.[1]
}

/** Refuses options that name a group or a material which is not there. `parts` may be split from the groups. */
export function checkOptions(
  { layers = [], materials: given = {} }: ImportOptions,
  materials: readonly Material[],
  groups: readonly string[],
  parts: readonly string[] = [],
): void {
  const known = [...groups, ...parts]
  const unknown = [...layers, ...Object.keys(given)].find(
    (wanted) => !known.some((name) => sameName(name, wanted)),
  )
  if (unknown !== undefined) {
    throw new InputError(
      `The drawing has no lines in "${unknown}". Choose from ${namesOf(groups, MAX_OFFERED, 'or')}.`,
    )
  }
  const ids = materials.map(({ id }) => id)
  const stranger = Object.values(given).find((id) => id !== null && !ids.includes(id))
  if (stranger)
    throw new InputError(`There is no material "${stranger}". Use ${namesOf(ids, MAX_OFFERED, 'or')}.`)
}

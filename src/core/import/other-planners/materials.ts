/** Turns a design's wall types into materials, unless the user has chosen others for them. */
import { idSource } from '../../project/edits'
import { PROJECT_LIMITS } from '../../project/limits'
import { findNamed } from '../../project/lookup'
import { BANDS, type Material } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { groupedBy } from '../../util/groups'
import type { ImportOptions, LineGroup } from '../importer'
import type { Notes } from '../notes'
import { checkOptions, givenMaterial, isListed } from '../options'
import { materialNamedBy, roleOf } from '../walls-from-lines/names'
import { totalLength } from '../walls-from-lines/wall-segment'
import type { ImportedWall } from './design'

const USUAL_MATERIAL = 'drywall'

export interface WallMaterials {
  readonly materials: readonly Material[]
  readonly groups: readonly LineGroup[]
  /** Absent for a wall that is left out. */
  readonly idOf: ReadonlyMap<ImportedWall, string>
}

export function wallMaterials(
  walls: readonly ImportedWall[],
  library: readonly Material[],
  options: ImportOptions,
  notes: Notes,
): WallMaterials {
  const materials = [...library]
  const nextId = idSource('m', library)

  function ownMaterial({ type: name, lossDb }: ImportedWall): string {
    const namesakes = findNamed(materials, name, (material) => [material.id, material.name])
    const same = namesakes.find((one) => !lossDb || BANDS.every((band) => one.lossDb[band] === lossDb[band]))
    if (same) return same.id
    if (lossDb) return materials[materials.push({ id: nextId(), name, lossDb }) - 1].id
    const role = roleOf(name)
    const id = materialNamedBy(name) ?? (role === 'door' || role === 'window' ? role : USUAL_MATERIAL)
    notes.assumed.say(
      `The wall type "${name}" has no loss in the file, and was taken for ${materials.find((one) => one.id === id)?.name ?? id}.`,
    )
    return id
  }

  function materialFor(wall: ImportedWall): string | null {
    const given = givenMaterial(options, wall.type)
    if (given !== undefined) return given
    return isListed(options, wall.type) === false ? null : ownMaterial(wall)
  }

  const kinds = [...groupedBy(walls, ({ type, lossDb }) => JSON.stringify([type, lossDb])).values()]
  if (kinds.length > PROJECT_LIMITS.choices)
    throw new InputError('This file has more wall types than Plenum reads.')
  // Ids are handed out whatever the user chose, so that they mean the same from one preview to the next.
  for (const [first] of kinds) if (first.lossDb) ownMaterial(first)
  checkOptions(
    options,
    materials,
    kinds.map(([first]) => first.type),
  )

  const idOf = new Map<ImportedWall, string>()
  for (const kind of kinds) {
    const id = materialFor(kind[0])
    if (id === null) notes.leftOut.count('wall', `of the type "${kind[0].type}"`, kind.length)
    else for (const wall of kind) idOf.set(wall, id)
  }

  const groups = [...groupedBy(walls, ({ type }) => type)].map(([name, group]) => ({
    name,
    lengthM: totalLength(group),
    material: idOf.get(group[0]) ?? null,
  }))
  return { materials, idOf, groups: groups.sort((a, b) => b.lengthM - a.lengthM) }
}

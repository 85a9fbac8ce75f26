/** A material for each group, from the options, its name, or the thickness of its walls. */
import { groupedBy } from '../../util/groups'
import type { LineGroup } from '../importer'
import { namesOf } from '../notes'
import { givenMaterial, isListed } from '../options'
import { DOOR_SWINGS } from './doors'
import { doorsIn, type Group, holdsOpenings, type LineworkSettings, thickIn } from './groups'
import { materialNamedBy } from './names'
import { WINDOWS_IN_GAPS } from './openings'
import { type WallSegment, totalLength } from './wall-segment'

/** Stud walls are up to about 15 cm thick, and a wall one brick long is over 20 cm. */
const THICK_M = 0.18
/** Masonry this thick stops as much as a wall of concrete. */
const MASSIVE_M = 0.6
/** Fewer walls of another thickness than this share are piers and slips, not another kind. */
const MIN_SHARE = 0.05

export interface Sorted {
  /** Each one's `group` is now its material. */
  readonly walls: WallSegment[]
  readonly groups: LineGroup[]
  readonly assumed: string[]
}

export function withMaterials(
  segments: readonly WallSegment[],
  chosen: readonly Group[],
  { options, materials }: LineworkSettings,
): Sorted {
  const members = groupedBy(segments, ({ group }) => group)
  const parts = chosen.flatMap((group) => {
    const doors = members.get(doorsIn(group.name))
    const thick = thickIn(group.name)
    const isSplit = givenMaterial(options, thick) !== undefined || isListed(options, thick) === true
    const own = kindsIn(group, members.get(group.name) ?? [], isSplit)
    if (doors) own.push({ name: doorsIn(group.name), segments: doors, id: 'door', why: 'their swings' })
    // A list of layers may name some parts of a group and not the whole.
    const isWhole = isListed(options, group.name) !== false || Boolean(givenMaterial(options, group.name))
    return own.map((kind) => ({ ...kind, isTaken: isWhole || isListed(options, kind.name) }))
  })
  const guesses = new Map<string, string[]>()
  const settled = parts.map(({ name, segments: own, id, why, isTaken }) => {
    const given = givenMaterial(options, name)
    if (given !== undefined || !isTaken) return { name, own, material: given ?? null }
    const material = materials.find((known) => known.id === id) ?? materials[0]
    const guess = `${material.name.toLowerCase()}${why ? `, going by ${why}` : ''}`
    if (own.length > 0) guesses.set(guess, [...(guesses.get(guess) ?? []), name])
    return { name, own, material: material.id }
  })
  return {
    walls: settled.flatMap(({ own, material: group }) =>
      group ? own.map((segment) => ({ ...segment, group })) : [],
    ),
    groups: settled.map(({ name, own, material }) => ({ name, lengthM: totalLength(own), material })),
    assumed: [...guesses].map(([guess, names]) => `Took ${namesOf(names)} as ${guess}.`),
  }
}

interface Kind {
  readonly name: string
  readonly segments: readonly WallSegment[]
  readonly id: string
  readonly why?: string
}

/** `isSplit`: the options name the group's thick walls, so they are kept apart. */
function kindsIn(group: Group, segments: readonly WallSegment[], isSplit: boolean): Kind[] {
  const { name, role, material } = group
  const named = materialNamedBy(name)
  const why = name === WINDOWS_IN_GAPS || name === DOOR_SWINGS ? undefined : 'the name'
  const byName = (id: string): Kind[] => [{ name, segments, id, why }]
  if (holdsOpenings(group)) {
    return byName(material ?? (named === 'glass' ? named : role === 'door' ? 'door' : 'window'))
  }

  const thick = segments.filter(({ thicknessM }) => thicknessM >= THICK_M)
  const thickShare = totalLength(thick) / (totalLength(segments) || 1)
  if (material && !isSplit) return [{ name, segments, id: material }]
  if ((named || role === 'column') && !isSplit) return byName(named ?? 'concrete')
  const thin = segments.filter(({ thicknessM }) => thicknessM < THICK_M)
  const isSingle = totalLength(thin.filter(({ thicknessM }) => thicknessM === 0)) > totalLength(thin) / 2
  const light = { id: 'drywall', why: isSingle ? undefined : `a thickness under ${100 * THICK_M} cm` }
  const massiveM = totalLength(thick.filter(({ thicknessM }) => thicknessM >= MASSIVE_M))
  const isMassive = massiveM > Math.max(totalLength(thick) / 2, totalLength(segments) / 4)
  const heavy = {
    id: isMassive ? 'concrete' : 'brick',
    why: `a thickness of ${100 * (isMassive ? MASSIVE_M : THICK_M)} cm or more`,
  }
  if (thickShare < MIN_SHARE && !isSplit) return [{ name, segments, ...light }]
  if (thickShare > 1 - MIN_SHARE && !isSplit) return [{ name, segments, ...heavy }]
  return [
    { name, segments: thin, ...light },
    { name: thickIn(name), segments: thick, ...heavy },
  ]
}

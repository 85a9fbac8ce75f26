/** What its name and the options make of each group of lines, before the lines themselves are weighed. */
import type { Material } from '../../project/schema/index'
import { ASIDE_GROUPS } from '../clutter/groups'
import type { ImportOptions } from '../importer'
import { givenMaterial, isListed } from '../options'
import type { Label } from '../page/vector-page'
import type { Storeys } from './floors'
import { isPlainHatching, type Role, roleOf } from './names'

export interface LineworkSettings {
  readonly options: ImportOptions
  readonly materials: readonly Material[]
  /** In the strokes' coordinates. */
  readonly labels?: readonly Label[]
  /** A material's id, null for no walls, or undefined for no opinion. */
  readonly guess?: (groupName: string) => string | null | undefined
  /** From 0 to 1. */
  readonly storeys?: Storeys
  readonly onProgress?: (done: number) => void
}

export interface Group {
  readonly name: string
  /** An `unknown` group is judged by its lines. So is an `other` one, if nothing else gives a building. */
  readonly role: Role | 'unknown' | 'refused'
  /** The options ask for it, so it gives walls even if its lines do not look like any. */
  readonly isWanted: boolean
  /** Undefined: to be guessed. */
  readonly material: string | undefined
}

export const thickIn = (group: string): string => `${group} (thick)`
/** The part of a group that swings, where the group is not all doors. */
export const doorsIn = (group: string): string => `${group} (doors)`
/** The groups that may be split from one, and be given a material of their own. */
export const partsOf = (group: string): string[] => [thickIn(group), doorsIn(group)]

export const holdsOpenings = ({ role }: Group): boolean =>
  role === 'door' || role === 'window' || role === 'opening'

export function describeGroup(name: string, { options, guess }: LineworkSettings): Group {
  const [given, guessed] = [givenMaterial(options, name), guess?.(name)]
  const isPartWanted = partsOf(name).some((part) => givenMaterial(options, part) ?? isListed(options, part))
  const isAsked = isPartWanted || (given === undefined ? isListed(options, name) : given !== null)
  const isWanted = isAsked ?? Boolean(guessed)
  const material = given ?? guessed ?? undefined
  const isRefused = !isWanted && (isAsked === false || guessed === null || ASIDE_GROUPS.includes(name))
  if (isRefused) return { name, role: 'refused', isWanted, material }

  const named = ASIDE_GROUPS.includes(name) ? 'other' : isPlainHatching(name) ? undefined : roleOf(name)
  const isBuilt = named !== undefined && named !== 'other' && named !== 'fill'
  const asked = material === 'door' || material === 'window' ? material : undefined
  return { name, role: isBuilt ? named : (asked ?? named ?? 'unknown'), isWanted, material }
}

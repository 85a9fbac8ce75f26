/** Which groups of lines give walls, doors and windows. */
import type { Material } from '../../project/schema/index'
import type { ImportOptions } from '../importer'
import { namesOf } from '../notes'
import { givenMaterial, isListed } from '../options'
import type { Storeys } from './floors'
import { isPlainHatching, type Role, roleOf } from './names'
import { likeliestWalls } from './shapes'
import { drawnLength, type Stroke } from './stroke'

/** A layer named for walls with less than this share of the unnamed layers' length is a leftover. */
const MIN_NAMED_SHARE = 0.01

export interface LineworkSettings {
  readonly options: ImportOptions
  readonly materials: readonly Material[]
  /** A material's id, null for no walls, or undefined for no opinion. */
  readonly guess?: (groupName: string) => string | null | undefined
  /** From 0 to 1. */
  readonly storeys?: Storeys
  readonly onProgress?: (done: number) => void
}

export interface Chosen {
  readonly name: string
  readonly role: Exclude<Role, 'fill' | 'other'>
  /** Undefined: to be guessed. */
  readonly material: string | undefined
}

export const thickIn = (group: string): string => `${group} (thick)`
/** The part of a group that swings, where the group is not all doors. */
export const doorsIn = (group: string): string => `${group} (doors)`
/** The groups that may be split from one, and be given a material of their own. */
export const partsOf = (group: string): string[] => [thickIn(group), doorsIn(group)]

/** A group, and what its name and the caller make of it. */
interface Candidate {
  readonly name: string
  readonly strokes: readonly Stroke[]
  readonly role: Role | undefined
  readonly guessed: string | null | undefined
}

export function chooseGroups(
  groups: ReadonlyMap<string, readonly Stroke[]>,
  { options, guess }: LineworkSettings,
): { chosen: Chosen[]; assumed: string[] } {
  const all = [...groups].map(([name, strokes]) => ({
    name,
    strokes,
    role: roleOf(name),
    guessed: guess?.(name),
  }))
  const { taken, assumed } = options.layers
    ? { taken: all.filter(({ name }) => isListed(options, name)), assumed: [] }
    : guessedAmong(all)
  const names = new Set(taken.map(({ name }) => name))
  const chosen = all.flatMap(({ name, role, guessed }) => {
    const given = givenMaterial(options, name)
    const isWanted = given === undefined ? names.has(name) : given !== null
    const isPartWanted = partsOf(name).some((part) => givenMaterial(options, part) ?? isListed(options, part))
    if (!isWanted && !isPartWanted) return []
    const material = given ?? guessed ?? undefined
    return [{ name, role: roleFor(role, material), material }]
  })
  return { chosen, assumed }
}

/** By name; failing that, the walls' hatching; failing that, by shape. */
function guessedAmong(all: readonly Candidate[]): { taken: Candidate[]; assumed: string[] } {
  const having = (wanted: Role | undefined): Candidate[] =>
    all.filter(({ role, guessed }) => role === wanted && guessed === undefined)
  const lengthOf = (some: readonly Candidate[]): number => drawnLength(some.flatMap(({ strokes }) => strokes))
  const named = all.filter(({ role, guessed }) => (guessed === undefined ? isBuilt(role) : guessed !== null))
  const wallsM = lengthOf(named.filter(({ role, guessed }) => roleFor(role, guessed) === 'wall'))
  const [fills, unnamed] = [having('fill'), having(undefined)]
  if (wallsM > MIN_NAMED_SHARE * lengthOf(unnamed)) return { taken: named, assumed: [] }
  if (fills.length > 0) return { taken: [...named, ...fills], assumed: [] }

  const hatches = having('other').filter(({ name }) => isPlainHatching(name))
  const { likeliest: alike, reason } = likeliestWalls([...unnamed, ...hatches])
  const lines = alike.filter((one) => !hatches.includes(one))
  const likeliest = lines.length > 0 ? lines : alike
  const trouble = wallsM > 0 ? 'Few lines are named as walls' : 'No name says which lines are walls'
  const sentence = `${trouble}. Took ${namesOf(likeliest.map(({ name }) => name))}, for ${reason}.`
  return { taken: [...named, ...likeliest], assumed: likeliest.length > 0 ? [sentence] : [] }
}

const isBuilt = (role: Role | undefined): role is Chosen['role'] =>
  role !== undefined && role !== 'fill' && role !== 'other'

function roleFor(named: Role | undefined, material: string | null | undefined): Chosen['role'] {
  if (isBuilt(named)) return named
  return material === 'door' || material === 'window' ? material : 'wall'
}

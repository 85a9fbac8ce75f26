/** Which of a model's storeys are floors. Models also have storeys for foundations, ceilings and roofs. */
import { groupedBy } from '../../util/groups'
import { quantile, sum } from '../../util/statistics'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { fitSlab } from './bodies'
import type { Element, Model, Storey } from './model'

/** Storeys that are nearer than this are parts of one floor, and a lower wall encloses no room. */
export const HEADROOM_M = 2
/** A storey is taken to be misplaced if most of its walls begin farther from it. */
const MISPLACED_M = 1.6
/** Of the walls of the largest storey: what a storey without doors needs, or one that is named as no floor. */
const FULL_SHARE = 0.3
/** Two gables are less. */
const LOFT_SHARE = 0.6
const NO_FLOOR =
  /(?<!\p{L})(roof|parapet|ridge|eaves|ceiling|foundations?|footings?|fdn|dach|fundament|gründung|toiture|fondations?|cubierta|cimentación|telhado|cobertura|fundação|tetto|copertura|fondazioni|dak|fundering|tak|кровля|крыша|фундамент)(?!\p{L})|屋面|屋顶|屋根|基础/iu

/** A floor: one storey, or several that lie a few steps apart. */
export interface Level {
  readonly main: Storey
  /** From the lowest up. */
  readonly storeys: readonly Storey[]
}

/** From the lowest up. */
export function findLevels(model: Model): Level[] {
  const { elements } = model
  const walls = elements
    .filter(({ kind }) => kind === 'wall' || kind === 'panel')
    .map((wall) => ({ ...wall, lengthM: lengthOf(fitSlab(wall) ?? { from: [0, 0], to: [0, 0] }) }))
  const storeys = placeStoreys(model, walls)
  const nearest = (z: number): Storey =>
    storeys.reduce((a, b) => (Math.abs(b.z - z) < Math.abs(a.z - z) - 0.01 ? b : a))
  const signs = elements.filter(({ kind }) => kind === 'door' || kind === 'space')
  const signsOn = groupedBy(
    signs,
    ({ bottom }) => Math.abs(nearest(bottom).z - bottom) < 0.6 && nearest(bottom),
  )
  const rated = storeys.map((storey) => {
    const tall = walls.filter(({ bottom, top }) => bottom < storey.z + 1.2 && top >= storey.z + HEADROOM_M)
    return {
      storey,
      wallsM: sum(tall.map(({ lengthM }) => lengthM)),
      signs: signsOn.get(storey)?.length ?? 0,
    }
  })
  const mostM = Math.max(...rated.map(({ wallsM }) => wallsM))
  const openings = elements.filter(({ kind }) => kind === 'door' || kind === 'window')
  // The space under a roof is modelled for the heat that it holds, but has no way in and no light.
  const isLoft = ({ z }: Storey): boolean =>
    openings.length > 0 && openings.every(({ bottom }) => bottom < z - 0.6)
  const used = rated.filter(
    ({ storey, wallsM, signs }) =>
      signs > 0 &&
      wallsM > (isLoft(storey) ? LOFT_SHARE : NO_FLOOR.test(storey.name) ? FULL_SHARE : 0) * mostM,
  )
  // With neither doors nor spaces, a storey is a floor if it has walls of its own, and is not just gables.
  const bare = rated.filter(({ storey: { name, z }, wallsM }) => {
    const begins = (element: Element, byM: number): boolean =>
      element.bottom > z - 0.6 && element.bottom < z + byM
    const isCovered = used.length === 0 || used.some(({ storey }) => storey.z > z)
    return (
      wallsM > FULL_SHARE * mostM &&
      !NO_FLOOR.test(name) &&
      used.every(({ storey }) => Math.abs(storey.z - z) >= HEADROOM_M) &&
      walls.some((wall) => begins(wall, 0.6)) &&
      (isCovered || elements.some((element) => element.kind === 'window' && begins(element, 1.5)))
    )
  })

  const floors: (typeof rated)[] = []
  for (const one of [...used, ...bare].sort((a, b) => a.storey.z - b.storey.z)) {
    const last = floors.at(-1)
    if (last && one.storey.z - last[0].storey.z < HEADROOM_M) last.push(one)
    else floors.push([one])
  }
  return floors.map((parts) => ({
    main: parts.reduce((a, b) => (b.signs > a.signs ? b : a)).storey,
    storeys: parts.map(({ storey }) => storey),
  }))
}

/** Those with the most walls come first. Walls that are listed under no storey make storeys of their own. */
function placeStoreys({ storeys }: Model, walls: readonly Element[]): Storey[] {
  const listed = groupedBy(walls, ({ storey }) => storey)
  const count = (storey: Storey): number => listed.get(storey)?.length ?? 0
  const placed = storeys
    .toSorted((a, b) => count(b) - count(a))
    .map((storey) => {
      const bottoms = listed.get(storey)?.map(({ bottom }) => bottom) ?? [storey.z]
      const isMisplaced = bottoms.every((bottom) => Math.abs(bottom - storey.z) > MISPLACED_M)
      return isMisplaced ? { ...storey, z: quantile(bottoms, 0.5) } : storey
    })
  // Some programs list a whole building under one storey, or under none.
  const byBottom = [...groupedBy(walls, ({ bottom }) => Math.round(10 * bottom)).values()]
  for (const [{ bottom }] of byBottom.sort((a, b) => b.length - a.length)) {
    if (placed.every(({ z }) => Math.abs(z - bottom) >= HEADROOM_M)) placed.push({ name: '', z: bottom })
  }
  return placed
}

/** The height of the floor under an element, which differs between the parts of a split floor. */
export function floorUnder({ storeys }: Level, { bottom }: Element): number {
  return (storeys.findLast(({ z }) => z < bottom + 0.5) ?? storeys[0]).z
}

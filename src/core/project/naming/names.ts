/**
 * Numbers and names are stored, so that they stay when other access points come and go. The order in the file is
 * never changed for their sake, because it settles which of two equally strong access points serves a client.
 */
import type { AccessPoint, Floor, Project } from '../schema/index'
import { namePatternOf } from './pattern'
import { inWalkingOrder } from './walk'

export { DEFAULT_NAME_PATTERN } from './pattern'

export interface NumberedAp {
  /** Its place in the file, from 0, through the whole building. Plans and evaluations are in this order. */
  readonly index: number
  /** What drawings and schedules show. */
  readonly number: number
  readonly name: string
  readonly floor: Floor
  readonly ap: AccessPoint
}

/** In file order. One without a stored number or name is shown with the first that is free. */
export function numberedAps(project: Project): NumberedAp[] {
  const placed = project.floors.flatMap((floor) => floor.accessPoints.map((ap) => ({ floor, ap })))
  const pattern = namePatternOf(project)
  const numbers = new Set(placed.map(({ ap }) => ap.number))
  const names = new Set(placed.map(({ ap }) => ap.name?.toLowerCase()))
  const shown = new Set<number>()
  let [lastFree, countOnFloor] = [0, 0]

  function numberOf({ number }: AccessPoint): number {
    if (number !== undefined && !shown.has(number)) return number
    while (numbers.has(++lastFree));
    return lastFree
  }

  function freeName(floor: Floor, number: number): string {
    for (let count = pattern.isPerFloor ? countOnFloor + 1 : number; ; count++) {
      const name = pattern.nameOf(floor, count)
      if (names.has(name.toLowerCase())) continue
      names.add(name.toLowerCase())
      countOnFloor = count
      return name
    }
  }

  return placed.map(({ floor, ap }, index) => {
    if (index > 0 && floor !== placed[index - 1].floor) countOnFloor = 0
    const number = numberOf(ap)
    shown.add(number)
    return { index, number, name: ap.name || freeName(floor, number), floor, ap }
  })
}

/** Gives the access points that `isNew` picks the free numbers and names, in walking order. No other changes. */
export function withNewApsNamed(project: Project, isNew: (ap: AccessPoint) => boolean): Project {
  const withAps = (apsOn: (floor: Floor) => AccessPoint[]): Project => ({
    ...project,
    floors: project.floors.map((floor) => ({ ...floor, accessPoints: apsOn(floor) })),
  })
  const others = numberedAps(withAps(({ accessPoints }) => accessPoints.filter((ap) => !isNew(ap))))
  // The others stand in with what they are shown with, stored or not, so that none of that is handed out.
  const walked = withAps((floor) => [
    ...others
      .filter((one) => one.floor.id === floor.id)
      .map(({ ap, number, name }) => ({ ...ap, number, name })),
    ...walkOf(project, floor, floor.accessPoints.filter(isNew)).map((ap) => ({
      ...ap,
      number: undefined,
      name: undefined,
    })),
  ])
  const labelled = numberedAps(walked)
  const floors = project.floors.map((floor) => {
    if (!floor.accessPoints.some(isNew)) return floor
    const own = labelled.filter((one) => one.floor.id === floor.id)
    const labels = new Map(own.map(({ ap, number, name }) => [ap.id, { number, name }]))
    return {
      ...floor,
      accessPoints: floor.accessPoints.map((ap) => (isNew(ap) ? { ...ap, ...labels.get(ap.id) } : ap)),
    }
  })
  return { ...project, floors }
}

/** Names the access points that an edit has added to `before`. */
export function withAddedApsNamed(before: Project, after: Project): Project {
  const known = new Set(before.floors.flatMap(({ accessPoints }) => accessPoints))
  return withNewApsNamed(after, (ap) => !known.has(ap))
}

export function renamedInWalkingOrder(project: Project): Project {
  return withNewApsNamed(project, () => true)
}

/** Where every name ends in a number of its own, as other planners' do, plans show that number. */
export function numberedByName(project: Project): Project {
  const numberOf = ({ name = '' }: AccessPoint): number => Number(/(?<!\d)\d{1,3}$/.exec(name)?.[0] ?? 0)
  const numbers = project.floors.flatMap(({ accessPoints }) => accessPoints.map(numberOf))
  if (numbers.includes(0) || new Set(numbers).size < numbers.length) return project
  const floors = project.floors.map((floor) => ({
    ...floor,
    accessPoints: floor.accessPoints.map((ap) => ({ ...ap, number: numberOf(ap) })),
  }))
  return { ...project, floors }
}

/** The walk starts at the floor's first wiring closet, or else at the riser from the nearest floor that has one. */
function walkOf({ floors }: Project, floor: Floor, aps: readonly AccessPoint[]): readonly AccessPoint[] {
  if (aps.length < 2) return aps
  const riseM = ({ elevationM }: Floor): number => Math.abs(elevationM - floor.elevationM)
  const closets = [floor, ...floors].sort((a, b) => riseM(a) - riseM(b)).flatMap((one) => one.closets ?? [])
  return inWalkingOrder(aps, floor.walls, closets.at(0)?.at)
}

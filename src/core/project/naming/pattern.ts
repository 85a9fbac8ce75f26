/** Patterns that access points are named from, such as `AP-{level}-{nn}`. */
import type { Floor, Project } from '../schema/index'

export const DEFAULT_NAME_PATTERN = 'AP {n}'

const COUNT = /\{n+\}/i
const PLACE = /\{(floor|level)\}/i
const TOKEN = /\{(floor|level|n+)\}/gi

interface NamePattern {
  /** Whether names tell their floor, so that the count starts again on each. */
  readonly isPerFloor: boolean
  nameOf(floor: Floor, count: number): string
}

export function namePatternOf({ apNamePattern, floors }: Project): NamePattern {
  const typed = apNamePattern?.trim() || DEFAULT_NAME_PATTERN
  const pattern = COUNT.test(typed) ? typed : `${typed}${/[\s_.-]$/.test(typed) ? '' : '-'}{n}`
  const isPerFloor = PLACE.test(pattern)
  const levels = isPerFloor ? levelsOf(floors) : []
  return {
    isPerFloor,
    nameOf: (floor, count) =>
      pattern.replace(TOKEN, (_, token: string) => {
        if (/^n/i.test(token)) return String(count).padStart(token.length, '0')
        return /^floor/i.test(token) ? floor.name.trim() : levels[floors.indexOf(floor)]
      }),
  }
}

/**
 * Storeys are counted from the one nearest elevation 0, and B1 is below that. Numbers in the floors' names come
 * first, since buildings disagree on where floor 1 is, unless that would give two storeys the same level.
 */
function levelsOf(floors: readonly Floor[]): string[] {
  const elevationsM = [...new Set(floors.map(({ elevationM }) => elevationM))].sort((a, b) => a - b)
  const groundM = elevationsM.reduce((best, one) => (Math.abs(one) <= Math.abs(best) ? one : best))
  const storeys = floors.map(
    ({ elevationM }) => elevationsM.indexOf(elevationM) - elevationsM.indexOf(groundM),
  )
  const label = (storey: number, number = Math.abs(storey)): string => `${storey < 0 ? 'B' : ''}${number}`
  const named = floors.map(({ name }, i) => label(storeys[i], /\d{1,3}/.exec(name)?.map(Number)[0]))
  return new Set(named).size === elevationsM.length ? named : storeys.map((storey) => label(storey))
}

/** What is wrong with a plan, as a list of places to go and look. See docs/reference/requirements.md. */
import { numberedAps } from '../../../project/naming/names'
import { clashes } from './clashes'
import type { Evidence, Finding } from './finding'
import { badMountings } from './mountings'
import { overloads } from './overloads'
import { shortfalls } from './shortfalls'
import { unheard } from './unheard'
import { weakRooms } from './weak-rooms'

export type { Finding }

/** Of an `installedSite`: the misses and then the warnings, kind by kind, and the worst first within each. */
export function findingsOf(given: Omit<Evidence, 'aps'>): Finding[] {
  const { project, fixedAps } = given.site
  if (fixedAps.length === 0) return []
  const numbered = numberedAps(project)
  const evidence = { ...given, aps: new Map(fixedAps.map(({ spot }, index) => [spot, numbered[index]])) }
  return [weakRooms, shortfalls, overloads, clashes, unheard, badMountings]
    .flatMap((find) => find(evidence))
    .sort((a, b) => Number(b.severity === 'miss') - Number(a.severity === 'miss'))
}

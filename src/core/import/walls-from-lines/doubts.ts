/** What is doubtful about the choice of lines. */
import { formatLength } from '../../project/length'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { ASIDE } from '../clutter/groups'
import type { Doubt, ImportOptions } from '../importer'
import type { Selection } from './structure/inks'
import { Network } from './structure/network'
import { lengthOf, totalLength, type WallSegment } from './wall-segment'

/** As shares of the walls' length: wall-like lines left out, furniture in the walls' ink, and scraps of wall, with
 * such furniture and without. */
const NOTABLE = { leftOut: 0.15, furniture: 0.2, scraps: 0.2, scrapsAlone: 0.25 }
const SCRAP_M = 0.8
const MAX_NAMED = 2

export function doubtsAbout(
  { walls, aside, doubtful }: Selection,
  furnished: ReadonlySet<string>,
  unnamed: readonly string[],
  options: ImportOptions,
): Doubt[] {
  if (options.layers) return []
  const wallsM = totalLength(walls)
  const giving = new Set(walls.map(({ group }) => group))
  const leftOut = [...groupedBy(doubtful, ({ group }) => group)]
    .map(([group, inks]) => ({ group, lengthM: sum(inks.map(({ lengthM }) => lengthM)) }))
    .filter(({ group, lengthM }) => lengthM > NOTABLE.leftOut * wallsM && !giving.has(group))
    .sort((a, b) => b.lengthM - a.lengthM)
    .slice(0, MAX_NAMED)
    .map(({ group, lengthM }) => ({
      text:
        group === ASIDE.views
          ? `${formatLength(lengthM, 'm', 0)} of lines beside the plan were taken for sections or elevations, and left out. Check whether a plan is missing.`
          : `${formatLength(lengthM, 'm', 0)} of the lines in "${group}" stand as walls would, but are mixed with other things, and were left out. Check whether walls are missing.`,
      alternative: {
        label: `Take "${group}" as walls`,
        options: { materials: { ...options.materials, [group]: 'drywall' } },
      },
    }))
  const furnitureM = totalLength(aside.filter(({ group }) => group === ASIDE.furniture))
  const mixed = {
    text: 'The walls came out in scraps, so furniture or symbols that are drawn in the same lines may have become walls. Check them against the drawing.',
  }
  const isFurnished =
    furnitureM > NOTABLE.furniture * wallsM || [...giving].some((group) => furnished.has(group))
  const isUnnamed = totalLength(walls.filter(({ group }) => unnamed.includes(group))) > wallsM / 2
  const isMixed =
    (isFurnished || isUnnamed) &&
    scrapsM(walls) > (isFurnished ? NOTABLE.scraps : NOTABLE.scrapsAlone) * wallsM
  return [...leftOut, ...(isMixed ? [mixed] : [])]
}

/** The length of the walls that are very short, or end in the open. */
function scrapsM(walls: readonly WallSegment[]): number {
  const network = new Network(walls)
  return totalLength(
    walls.filter((wall) => lengthOf(wall) < SCRAP_M || network.heldEnds(wall, () => true) < 2),
  )
}

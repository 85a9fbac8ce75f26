import { SLAB_LOSS_DB } from '../../project/library'
import type { Floor } from '../../project/schema/index'
import { toHundredths } from '../../util/rounding'
import type { Notes } from '../notes'
import { type ImportedFloor, onEveryBand } from './design'

const CEILING_M = 3
const SLAB_M = 0.5
/** More than any link can bridge. */
const BETWEEN_BUILDINGS_DB = 200

/** Stacks the floors. A project is one building, so the next one stands on top, out of the first one's range. */
export function stackFloors(
  floors: readonly ImportedFloor[],
  notes: Notes,
): Pick<Floor, 'elevationM' | 'slabLossDb'>[] {
  let elevationM = 0
  return floors.map((floor, i) => {
    const below = i > 0 ? floors[i - 1] : undefined
    const isApart = below !== undefined && below.building !== floor.building
    elevationM =
      floor.elevationM ??
      (below ? toHundredths(elevationM + (below.ceilingM ?? CEILING_M) + (floor.slabM ?? SLAB_M)) : 0)
    if (isApart) {
      notes.assumed.say(
        `"${floor.name}" is not in the building of "${below.name}". It was put on top, over a slab that no signal crosses.`,
      )
    } else if (below) {
      if (floor.elevationM === undefined && below.ceilingM === undefined)
        notes.assumed.count('floor', `without a height went ${CEILING_M + SLAB_M} m above the one before`)
      if (!floor.slabLossDb) notes.assumed.count('slab', 'without a loss got that of concrete')
    }
    return {
      elevationM,
      slabLossDb: isApart ? onEveryBand(BETWEEN_BUILDINGS_DB) : (floor.slabLossDb ?? SLAB_LOSS_DB),
    }
  })
}

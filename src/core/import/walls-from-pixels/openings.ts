/** Carries walls on through their doorways and windows. */
import { Axis } from '../walls-from-lines/axis'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { aheadOf, fitsDoor, type Hit, MIN_DOOR_M } from './ahead'
import { contactsOf, REACH_M } from './contacts'
import { MAX_WINDOW_M } from './network'
import { greysAlong, type Raster } from './raster'
import type { Strip } from './strip'

/** A window is drawn along at least this share of its opening. */
const MIN_DRAWN = 0.85
/** A line is darker than this share of the paper beside it. */
const FAINTEST = 0.85
const BLACKISH = 80
/** A wall that is met within this distance of an end makes a corner there. */
const CORNER_M = 0.5
const MIN_PIER_M = 1.2
/** How many times its own length a wall may be carried on along a line. */
const MAX_SPAN = 6

export interface Opening extends Strip {
  /** A break is solid or too narrow for a door, and is taken for more of the wall. */
  readonly kind: 'glazing' | 'doorway' | 'break'
}

/** From each end, straight on to the next wall. The shortest come first, and an opening may come twice. */
export function findOpenings(raster: Raster, walls: readonly Strip[]): Opening[] {
  const contacts = contactsOf(walls)
  const openings = aheadOf(walls, MAX_WINDOW_M).flatMap((ends, own) =>
    ends.flatMap((hits, side) => {
      const isLoose = contacts[own][side].length === 0
      const hit = hits.find(({ gap, isInLine }) => isInLine || isLoose || lengthOf(gap) > CORNER_M)
      if (!hit || hit.clearM < REACH_M) return []
      // A column or a scrap has no direction to go on in.
      const standsAlone = [own, ...contacts[own].flat()].every((index) => lengthOf(walls[index]) < MIN_PIER_M)
      if (standsAlone && hit.clearM >= MIN_DOOR_M) return []
      const kind = kindOf(raster, walls[own], hit, isLoose)
      return kind ? { ...hit.gap, widthM: walls[own].widthM, kind } : []
    }),
  )
  return openings.sort((a, b) => lengthOf(a) - lengthOf(b))
}

function kindOf(raster: Raster, wall: Strip, hit: Hit, isLoose: boolean): Opening['kind'] | null {
  const mayGoOn = (isLoose || hit.isInLine) && hit.clearM <= MAX_SPAN * lengthOf(wall)
  if (mayGoOn && isSolid(raster, hit, wall)) return 'break'
  const isGlazed = mayGoOn && drawnShare(raster, hit, wall) >= MIN_DRAWN
  if (!isGlazed && !(isLoose && fitsDoor(hit))) return null
  return hit.clearM < MIN_DOOR_M ? 'break' : isGlazed ? 'glazing' : 'doorway'
}

/** The wall runs through a block that is too thick to have been taken for one. */
function isSolid(raster: Raster, { gap, clearM }: Hit, { widthM }: Strip): boolean {
  const axis = new Axis(gap)
  const greys = [-0.3, 0, 0.3].flatMap((share) => greysAlong(raster, axis.part(0, clearM, share * widthM)))
  return greys.filter((grey) => grey < BLACKISH).length >= MIN_DRAWN * greys.length
}

/** The share of a gap that is covered by its most complete line. */
function drawnShare(raster: Raster, { gap, clearM }: Hit, { widthM }: Strip): number {
  const axis = new Axis(gap)
  const margin = 3
  const middle = Math.ceil(widthM / 2 / raster.pixelM) + 1 + margin
  const rows = Array.from({ length: 2 * middle + 1 }, (_, row) =>
    greysAlong(raster, axis.part(0, clearM, (row - middle) * raster.pixelM)),
  )
  const limits = rows[0].map((grey, i) => FAINTEST * Math.max(grey, rows[2 * middle][i]))
  let best = 0
  for (let row = margin; row < rows.length - margin; row++) {
    const drawn = limits.filter(
      (limit, i) => Math.min(rows[row - 1][i], rows[row][i], rows[row + 1][i]) < limit,
    )
    best = Math.max(best, drawn.length / limits.length)
  }
  return best
}

/** Walls hang together, and letters and furniture do not. */
import { lengthOf, totalLength } from '../walls-from-lines/wall-segment'
import { aheadOf, fitsDoor, type Hit, MAX_DOUBLE_DOOR_M, MIN_DOOR_M } from './ahead'
import type { Candidate } from './candidates'
import { componentsOf, contactsOf, neighboursOf } from './contacts'
import type { Strip } from './strip'

/** A wall that touches no other must be this long, or it could be a letter or a shelf. */
const MIN_ALONE_M = 2
const MIN_MAIN_M = 1
const MIN_SLENDERNESS = 4
/** The strokes of letters are finer. */
const MIN_STUB_WIDTH_M = 0.09
const MIN_MASONRY_M = 0.15
const MIN_COLUMN_M = 0.3
/** So many long light lines that hang together are rooms, drawn in another style. */
const MIN_LIGHT_WALLS = 8
/** The longest stretch of glass between two walls. */
export const MAX_WINDOW_M = 12

/** Keeps what is plainly a wall, what leads from one wall to another, and heavy stubs on a wall. */
export function connectedWalls(candidates: readonly Candidate[]): Candidate[] {
  const contacts = contactsOf(candidates)
  const holds = aheadOf(candidates, MAX_DOUBLE_DOOR_M).map((ends, own) =>
    ends.map((hits, side) => {
      const hit = hits.at(0)
      const isHeldAhead = hit && holdsAcross(hit, candidates[own], candidates[hit.index])
      return isHeldAhead ? [...contacts[own][side], hit.index] : contacts[own][side]
    }),
  )
  const walls = neighboursOf(holds).map((others) =>
    [...others].reduce((sum, other) => sum + supportOf(candidates[other]), 0),
  )
  // Light lines that run on and on, with no wall to hold them, are kerbs and railings.
  const isKept = candidates.map(
    (each, own) => !each.isLight || lengthOf(each) <= MAX_WINDOW_M * (walls[own] + 0.25),
  )
  const isHeld = (own: number): boolean => {
    const [atStart, atEnd] = holds[own].map((others) => others.filter((other) => isKept[other]))
    return atStart.some((one) => atEnd.some((other) => other !== one))
  }
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false
    for (const [index, candidate] of candidates.entries()) {
      if (!isKept[index] || isMain(candidate) || isMasonry(candidate) || isHeld(index)) continue
      isKept[index] = false
      hasChanged = true
    }
  }

  const links = holds.map((ends, own) =>
    ends.map((others) => others.filter((other) => isKept[own] && isKept[other])),
  )
  const core = new Set(
    componentsOf(candidates, links)
      .filter(
        (members) =>
          totalLength(members.filter(isMain)) >= MIN_ALONE_M ||
          members.filter(isLong).length >= MIN_LIGHT_WALLS,
      )
      .flat(),
  )
  const isStub = ({ isLight, widthM }: Candidate, own: number): boolean =>
    !isLight &&
    widthM >= MIN_STUB_WIDTH_M &&
    contacts[own].flat().some((other) => core.has(candidates[other]))
  return candidates.filter((each, own) => core.has(each) || isColumn(each) || isStub(each, own))
}

/** A glass front or a pier is held by the wall beyond a door, and a chord of a curve by the next after a break. */
function holdsAcross(hit: Hit, strip: Candidate, other: Candidate): boolean {
  const isWall = (each: Candidate): boolean => isLong(each) || (each.isPier && isMain(each))
  if (!hit.isInLine) return fitsDoor(hit) && isWall(strip)
  const isBreak = hit.clearM < MIN_DOOR_M && Math.min(lengthOf(strip), lengthOf(other)) >= MIN_DOOR_M
  return isBreak || (fitsDoor(hit) && (isWall(strip) || isWall(other)))
}

/** However short, as the chords of a curved wall are. */
function isMasonry({ isBlack, widthM }: Candidate): boolean {
  return isBlack && widthM >= MIN_MASONRY_M
}

function isColumn({ isBlack, widthM }: Candidate): boolean {
  return isBlack && widthM >= MIN_COLUMN_M
}

function supportOf(strip: Candidate): number {
  return isMain(strip) ? 1 : lengthOf(strip) >= MIN_MAIN_M ? 0.5 : 0
}

function isLong(strip: Strip): boolean {
  return lengthOf(strip) >= MIN_ALONE_M
}

function isMain(strip: Candidate): boolean {
  return (
    isColumn(strip) ||
    (!strip.isLight &&
      lengthOf(strip) >= Math.max(MIN_MAIN_M, strip.isPier ? 0 : MIN_SLENDERNESS * strip.widthM))
  )
}

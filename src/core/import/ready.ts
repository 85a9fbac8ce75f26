/** Other planners' files have neither demand nor spots. This makes both up, so that planning can start at once. */
import { suggestSpots } from '../planning/spots/index'
import { clientCount } from '../project/demand'
import { addItems, editFloor, type NewItem, patched } from '../project/edits'
import { PROJECT_LIMITS } from '../project/limits'
import type { AccessPoint, Project } from '../project/schema/index'
import { countOf } from '../util/text'
import { isOmnidirectional } from '../wifi/antenna'
import { apTypeOf } from '../wifi/mount'
import { spreadOver } from './spread'

/** A larger floor gets larger cells, since planning takes time in proportion to them. */
const MAX_DEMAND_POINTS = { floor: 2000, project: 20_000 }

interface Readying {
  /** The number of clients in an area, by its id. */
  readonly headCounts?: ReadonlyMap<string, number>
  /** The ids of floors to leave as they are. */
  readonly unscaled?: ReadonlySet<string>
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void
}

export function readyToPlan(
  given: Project,
  { headCounts = new Map(), unscaled, onProgress }: Readying = {},
): { project: Project; assumed: string[] } {
  let project = given
  const assumed: string[] = []
  const points = pointsPerFloor(given)
  for (const bare of given.floors.filter(({ id }) => !unscaled?.has(id))) {
    onProgress?.(given.floors.indexOf(bare) / given.floors.length)
    const where = given.floors.length > 1 ? `"${bare.name}"` : 'the floor'
    const spread = clientCount(bare) > 0 ? undefined : spreadOver(bare, headCounts, points)
    const floor = spread ? { ...bare, density: spread.density } : bare
    if (spread) {
      const clients = countOf(Math.round(clientCount(floor)), 'client')
      assumed.push(`Spread ${clients} over ${spread.over} of ${where}: ${spread.how}.`)
    }
    project = editFloor(project, floor.id, () => floor)

    if (floor.candidates.length > 0) continue
    const own = floor.accessPoints.map((ap) => spotUnder(given, ap))
    const candidates = own.map((spot) => ({ id: '', ...spot }))
    const spots = [...own, ...suggestSpots(project, { ...floor, candidates }).map((at) => ({ at }))]
    project = addItems(project, floor.id, 'candidates', spots)
    const among = own.length > 0 ? `, ${own.length} of them where the file has one` : ''
    if (spots.length > 0)
      assumed.push(`Suggested ${countOf(spots.length, 'spot')} for access points on ${where}${among}.`)
  }
  return { project, assumed }
}

function pointsPerFloor({ floors }: Project): number {
  const aps = floors.reduce(
    (sum, { accessPoints, neighbours = [] }) => sum + accessPoints.length + neighbours.length,
    0,
  )
  // Half the paths that a project may have, which leaves room to add to it.
  const inAll = Math.min(MAX_DEMAND_POINTS.project, PROJECT_LIMITS.paths / (2 * aps))
  return Math.min(MAX_DEMAND_POINTS.floor, inAll / floors.length)
}

/** The designer found these places fit for mounting, and with them the design itself is among the possible plans. */
function spotUnder(
  project: Project,
  { at, heightM, type, azimuthDeg, tiltDeg }: AccessPoint,
): NewItem<'candidates'> {
  const antenna = apTypeOf(project, type)?.antenna
  return patched<NewItem<'candidates'>>(
    { at, heightM },
    antenna && !isOmnidirectional(antenna) ? { type, azimuthDeg, tiltDeg } : {},
  )
}

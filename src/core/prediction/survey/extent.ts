import { type Bounds, boundsContain, boundsOf, cornersOf, padded } from '../../geometry/bounds'
import { imageCorners } from '../../project/image'
import { floorBounds } from '../../project/items'
import type { Floor, Project } from '../../project/schema/index'

/** How far outside a floor's image or its outer walls a point may be. */
const DOORSTEP_M = 3
/** The same, around whatever is drawn on a floor that has neither. */
const UNDRAWN_M = 50
const ALONG_M = 0.5

/** Where a survey point can be. Survey points themselves do not count, or each import would widen it. */
export function surveyableExtent(project: Project, floor: Floor): Bounds | null {
  const isOutlined = floor.image !== undefined || hasOuterWalls(floor)
  const corners = (isOutlined ? [floor] : project.floors).flatMap((one) => {
    const drawn = floorBounds({ ...one, survey: [], neighbours: [] })
    return [...(drawn ? cornersOf(drawn) : []), ...(one.image ? imageCorners(one.image) : [])]
  })
  const bounds = boundsOf(corners)
  return bounds && padded(bounds, isOutlined ? DOORSTEP_M : UNDRAWN_M)
}

/** Whether a wall runs along each side of the rectangle around all walls, and the access points are inside. */
function hasOuterWalls({ walls, accessPoints }: Floor): boolean {
  const bounds = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
  if (!bounds || !accessPoints.every(({ at }) => boundsContain(padded(bounds, DOORSTEP_M), at))) return false
  return [bounds.left, bounds.top, bounds.right, bounds.bottom].every((side, i) =>
    walls.some(({ from, to }) => [from, to].every((end) => Math.abs(end[i % 2] - side) < ALONG_M)),
  )
}

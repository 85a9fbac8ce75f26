/** From the chosen groups' lines to joined walls, doors and windows. */
import { centreLines } from './centres'
import { type Door, takeDoors } from './doors'
import { findFaces } from './faces'
import { type Chosen, doorsIn } from './groups'
import { joinCorners, withoutStubs } from './joints'
import { withOpenings } from './openings'
import type { Stroke } from './stroke'
import type { WallSegment } from './wall-segment'

export function traceWalls(strokes: readonly Stroke[], chosen: readonly Chosen[]): WallSegment[] {
  const roles = new Map(chosen.map(({ name, role }) => [name, role]))
  const having = (...wanted: Chosen['role'][]): Stroke[] =>
    strokes.filter(({ group }) => wanted.some((role) => role === roles.get(group)))
  const solid = takeDoors(having('wall', 'column'), true)
  const open = takeDoors(having('door', 'window', 'opening'), false)
  const lines = findFaces(open.rest)
  const groupOf = ({ stroke: { group } }: Door): string =>
    roles.get(group) === 'door' ? group : doorsIn(group)

  const segments = withOpenings(joinCorners(centreLines(findFaces(solid.rest))), {
    doors: [...open.doors, ...solid.doors],
    lines,
    panes: centreLines(lines),
    standsAlone: (group) => roles.get(group) === 'window',
    groupOf,
  })
  const hasOpenings = solid.doors.length + open.doors.length + lines.length > 0
  return withoutStubs(hasOpenings ? joinCorners(segments) : segments)
}

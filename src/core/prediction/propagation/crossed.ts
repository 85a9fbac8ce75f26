import type { Position } from '../../geometry/point'
import type { Project, Wall } from '../../project/schema/index'
import { compileFloors, visits } from './floor-geometry'

/** The walls that the straight ray passes through, on any floor, in the order that it meets them. */
export function wallsCrossed(project: Project, source: Position, target: Position): Wall[] {
  const [x, y, z] = source
  const [dx, dy, dz] = [target[0] - x, target[1] - y, target[2] - z]
  // The band sets what a wall costs, not whether it is crossed.
  return compileFloors(project, '5')
    .filter((floor) => visits(floor, z, target[2]))
    .flatMap(({ floor, walls }) =>
      floor.walls.flatMap((wall, index) =>
        walls.blocks(index, x, y, z, dx, dy, dz) ? [{ wall, at: walls.crossing(index, x, y, dx, dy) }] : [],
      ),
    )
    .sort((a, b) => a.at - b.at)
    .map(({ wall }) => wall)
}

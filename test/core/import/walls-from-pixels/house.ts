import type { Point } from '#core/geometry/point'

const wall = (from: Point, to: Point, material: string) => ({ from, to, material })

/** Three rooms with a door, a window and one slanting wall, in three thicknesses. */
export const HOUSE = [
  wall([0, 0], [3, 0], 'concrete'),
  wall([3, 0], [5, 0], 'window'),
  wall([5, 0], [14, 0], 'concrete'),
  wall([14, 0], [14, 6], 'concrete'),
  wall([14, 6], [10, 9], 'concrete'),
  wall([10, 9], [0, 9], 'concrete'),
  wall([0, 9], [0, 0], 'concrete'),
  wall([8, 0], [8, 9], 'brick'),
  wall([0, 5], [3, 5], 'drywall'),
  wall([3, 5], [4, 5], 'door'),
  wall([4, 5], [8, 5], 'drywall'),
]

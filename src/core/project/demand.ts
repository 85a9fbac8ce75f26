import { cellCentre } from '../geometry/grid'
import type { Point } from '../geometry/point'
import { polygonContains } from '../geometry/polygon'
import type { Area, Density, Floor } from './schema/index'

export interface DemandPoint {
  readonly at: Point
  /** Clients at this point. It may be a fraction: half a client is one that is there half the time. */
  readonly count: number
}

/** The centres of the cells that are not empty, row by row. */
export function densityCells(density: Density | undefined): DemandPoint[] {
  if (!density) return []
  return density.rows.flatMap((counts, row) =>
    counts.flatMap((count, column) => (count > 0 ? [{ at: cellCentre(density, column, row), count }] : [])),
  )
}

/** In the order that results follow: density cells, then single clients. */
export function demandPoints(floor: Floor): DemandPoint[] {
  return [...densityCells(floor.density), ...(floor.terminals ?? []).map(({ at }) => ({ at, count: 1 }))]
}

export function clientCount(floor: Floor): number {
  return demandPoints(floor).reduce((sum, { count }) => sum + count, 0)
}

/** The area that governs a place: of those that hold it, the one drawn last. */
export function areaAt(floor: Floor, at: Point): Area | undefined {
  return floor.areas?.findLast((area) => polygonContains(area.polygon, at))
}

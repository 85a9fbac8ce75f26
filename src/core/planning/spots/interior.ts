/** Finds a floor's rooms from its walls. Gaps are closed by width alone, so walls need not meet. */
import { boundsOf, padded } from '../../geometry/bounds'
import { cellAt, type Grid, gridOver } from '../../geometry/grid'
import { between, distance, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { ROOM_USES } from '../../project/rooms/kinds'
import { roomHolding } from '../../project/rooms/locate'
import type { Floor } from '../../project/schema/index'
import { groupedBy } from '../../util/groups'
import { centreOf, distancesM, labelRegions } from './raster'

const CELL_M = 0.2
const MAX_CELLS = 400_000
/** A gap in the outer wall up to this wide is an entrance. A wider one lets the outdoors in. */
const ENTRANCE_M = 3
/** Rooms part at gaps up to the first width. What is itself that narrow is found with the second. */
const DOORS_M = [1.6, 1]
/** An enclosure this wide with no client in it, on a floor that has some, is taken for a courtyard. */
const COURTYARD_M = 10

export interface Interior {
  readonly grid: Grid
  /** Per cell: how far the nearest wall is. */
  readonly clearanceM: Float32Array
  /** The cells of each room or corridor, but for those near its walls. The largest comes first. */
  readonly rooms: readonly (readonly number[])[]
  isIndoors(at: Point): boolean
}

/** Null without walls. */
export function findInterior(
  walls: readonly Segment[],
  demand: readonly Point[],
  floor?: Floor,
): Interior | null {
  const extent = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
  if (!extent) return null
  const [widthM, depthM] = [extent.right - extent.left, extent.bottom - extent.top]
  const cellM = Math.max(CELL_M, Math.sqrt((widthM * depthM) / MAX_CELLS), (widthM + depthM) / 10_000)
  const grid = gridOver(padded(extent, ENTRANCE_M + 2 * cellM), cellM)
  const clearanceM = distancesM(
    grid,
    walls.flatMap((wall) => cellsAlong(grid, wall)),
  )
  if (floor?.rooms) return ofKnownRooms(grid, clearanceM, floor)

  // The outdoors is wherever a disc as wide as an entrance can roll to, from the margin or in a courtyard.
  const toDemandM = distancesM(
    grid,
    demand.map((at) => cellUnder(grid, at)),
  )
  const [margin, ...halls] = labelRegions(grid, (cell) => clearanceM[cell] > ENTRANCE_M / 2)
  const courtyards = halls.filter(
    (cells) =>
      demand.length > 0 &&
      cells.some((cell) => clearanceM[cell] > COURTYARD_M / 2) &&
      cells.every((cell) => toDemandM[cell] > clearanceM[cell]),
  )
  const fromOutdoorsM = distancesM(grid, margin.concat(...courtyards))
  const isInside = (cell: number): boolean => fromOutdoorsM[cell] > ENTRANCE_M / 2 + cellM

  const rooms: number[][] = []
  const taken = new Uint8Array(clearanceM.length)
  for (const doorM of DOORS_M) {
    for (const cells of labelRegions(grid, (cell) => clearanceM[cell] > doorM / 2 && isInside(cell))) {
      if (cells.some((cell) => taken[cell])) continue
      rooms.push(cells)
      for (const cell of cells) taken[cell] = 1
    }
  }
  return {
    grid,
    clearanceM,
    rooms: rooms.sort((a, b) => b.length - a.length),
    isIndoors: (at) => isInside(cellUnder(grid, at)),
  }
}

/** A floor's own rooms take the place of those that were found, and only the kinds that take access points count. */
function ofKnownRooms(grid: Grid, clearanceM: Float32Array, floor: Floor): Interior {
  const leastM = Math.min(...DOORS_M) / 2
  const clear: number[] = []
  for (let cell = 0; cell < clearanceM.length; cell++) if (clearanceM[cell] > leastM) clear.push(cell)
  const rooms = [...groupedBy(clear, (cell) => roomHolding(floor, centreOf(grid, cell)))]
    .filter(([room]) => room && ROOM_USES[room.kind].takesAps)
    .map(([, cells]) => cells)
  return {
    grid,
    clearanceM,
    rooms: rooms.sort((a, b) => b.length - a.length),
    isIndoors: (at) => roomHolding(floor, at) !== undefined,
  }
}

/** A point off the grid gets the nearest cell of the margin. */
function cellUnder(grid: Grid, at: Point): number {
  const [column, row] = cellAt(grid, at)
  const within = (index: number, count: number): number => Math.min(count - 1, Math.max(0, index))
  return within(row, grid.rows) * grid.columns + within(column, grid.columns)
}

function cellsAlong(grid: Grid, { from, to }: Segment): number[] {
  const steps = Math.ceil((2 * distance(from, to)) / grid.cellM) || 1
  return Array.from({ length: steps + 1 }, (_, step) => {
    const t = step / steps
    return cellUnder(grid, between(from, to, t))
  })
}

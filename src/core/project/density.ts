/** Edits to a floor's grid of clients. */
import type { Bounds } from '../geometry/bounds'
import { cellAt } from '../geometry/grid'
import type { Point } from '../geometry/point'
import { type Polygon, polygonAreaM2 } from '../geometry/polygon'
import { sum } from '../util/statistics'
import { patched } from './edits'
import { type Density, RANGES } from './schema/index'

/** The grid is stored whole, empty cells too, so an edit may not stretch it past this. */
const MAX_CELLS = 1_000_000
/** Scattered rooms may not stretch a grid to more cells than this for each demand point. */
const CELLS_PER_POINT = 20

export const EMPTY_DENSITY: Density = { origin: [0, 0], cellM: 2, rows: [] }

/** Cells from the first column and row to the last, inclusive. They may lie outside the grid. */
export interface CellBlock {
  readonly from: readonly [column: number, row: number]
  readonly to: readonly [column: number, row: number]
}

export function blockBetween(density: Density, a: Point, b: Point): CellBlock {
  return {
    from: cellAt(density, [Math.min(a[0], b[0]), Math.min(a[1], b[1])]),
    to: cellAt(density, [Math.max(a[0], b[0]), Math.max(a[1], b[1])]),
  }
}

function columnsOf({ rows }: Density): number {
  return rows.reduce((most, row) => Math.max(most, row.length), 0)
}

/** Counts that the user has set are no guess any more. */
export function withCounts(density: Density, rows: Density['rows']): Density {
  return patched(density, { rows, guessed: undefined })
}

/** The same cells, with `factor` times the clients. */
export function scaleDensity(density: Density, factor: number): Density {
  const scaled = (count: number): number =>
    Math.min(RANGES.terminals.max, Number((count * factor).toPrecision(10)))
  return { ...density, rows: density.rows.map((counts) => counts.map(scaled)) }
}

/** The size of cell at which about `points` at most lie in the polygons, which `bounds` surrounds. */
export function demandCellM(
  { left, top, right, bottom }: Bounds,
  polygons: readonly Polygon[],
  points: number,
): number {
  const cells = CELLS_PER_POINT * points
  const [widthM, depthM] = [right - left, bottom - top]
  const areaM2 = Math.min(widthM * depthM, sum(polygons.map(polygonAreaM2)))
  const least = [Math.sqrt(areaM2 / points), Math.sqrt((widthM * depthM) / cells), (widthM + depthM) / cells]
  return Math.ceil(2 * Math.max(EMPTY_DENSITY.cellM, ...least)) / 2
}

/** Sets the blocks' cells to `count`, growing the grid to hold them. Returns the same grid if nothing changes. */
export function paintCells(density: Density, blocks: readonly CellBlock[], count: number): Density {
  const { origin, cellM, rows } = density
  const extent: CellBlock = { from: [0, 0], to: [columnsOf(density) - 1, rows.length - 1] }
  const held = [...(rows.length > 0 ? [extent] : []), ...(count > 0 ? blocks : [])]
  if (held.length === 0) return density
  const [left, top] = [0, 1].map((axis) => Math.min(...held.map(({ from }) => from[axis])))
  const [right, bottom] = [0, 1].map((axis) => Math.max(...held.map(({ to }) => to[axis])))
  if ((right - left + 1) * (bottom - top + 1) > MAX_CELLS) return density

  const before = (column: number, row: number): number =>
    (rows as (number[] | undefined)[])[row]?.[column] ?? 0
  const painted = Array.from({ length: bottom - top + 1 }, (_, row) =>
    Array.from({ length: right - left + 1 }, (_, column) => before(left + column, top + row)),
  )
  let changed = false
  for (const { from, to } of blocks) {
    for (let row = Math.max(from[1], top); row <= Math.min(to[1], bottom); row++) {
      for (let column = Math.max(from[0], left); column <= Math.min(to[0], right); column++) {
        changed ||= before(column, row) !== count
        painted[row - top][column - left] = count
      }
    }
  }
  return changed
    ? withCounts({ ...density, origin: [origin[0] + left * cellM, origin[1] + top * cellM] }, painted)
    : density
}

/** The same clients on cells of another size, each old cell shared out by area. Null if that needs too many. */
export function resampleDensity(density: Density, cellM: number): Density | null {
  const ratio = density.cellM / cellM
  const [columns, rowCount] = [columnsOf(density), density.rows.length].map((cells) =>
    Math.ceil(cells * ratio - 1e-9),
  )
  if (columns * rowCount > MAX_CELLS) return null

  /** The new cells that old cell `index` overlaps along one axis, with the share of it in each. */
  function* shares(index: number): Generator<[cell: number, share: number]> {
    const [start, end] = [index * ratio, (index + 1) * ratio]
    for (let cell = Math.floor(start + 1e-9); cell < end - 1e-9; cell++) {
      yield [cell, (Math.min(end, cell + 1) - Math.max(start, cell)) / ratio]
    }
  }
  const rows = Array.from({ length: rowCount }, () => Array<number>(columns).fill(0))
  density.rows.forEach((counts, oldRow) =>
    counts.forEach((count, oldColumn) => {
      for (const [row, down] of shares(oldRow)) {
        for (const [column, across] of shares(oldColumn)) rows[row][column] += count * down * across
      }
    }),
  )
  return {
    ...density,
    cellM,
    rows: rows.map((counts) => counts.map((count) => Number(count.toPrecision(10)))),
  }
}

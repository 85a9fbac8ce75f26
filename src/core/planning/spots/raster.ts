/** Distances and connected regions on a grid. A cell is its index, row by row. */
import { cellCentre, type Grid } from '../../geometry/grid'
import type { Point } from '../../geometry/point'

export function centreOf(grid: Grid, cell: number): Point {
  return cellCentre(grid, cell % grid.columns, Math.floor(cell / grid.columns))
}

/** Each cell's distance from the nearest of `sources`, by straight and diagonal steps: at most 8% too long. */
export function distancesM({ columns, rows, cellM }: Grid, sources: Iterable<number>): Float32Array {
  const fieldM = new Float32Array(columns * rows).fill(Infinity)
  for (const cell of sources) fieldM[cell] = 0
  const diagonalM = Math.SQRT2 * cellM
  // Turning the grid half round lets one sweep serve for both directions.
  for (let pass = 0; pass < 2; pass++, fieldM.reverse()) {
    for (let cell = 0; cell < fieldM.length; cell++) {
      const column = cell % columns
      const above = cell - columns
      let leastM = fieldM[cell]
      if (column > 0) leastM = Math.min(leastM, fieldM[cell - 1] + cellM)
      if (above >= 0) {
        leastM = Math.min(leastM, fieldM[above] + cellM)
        if (column > 0) leastM = Math.min(leastM, fieldM[above - 1] + diagonalM)
        if (column < columns - 1) leastM = Math.min(leastM, fieldM[above + 1] + diagonalM)
      }
      fieldM[cell] = leastM
    }
  }
  return fieldM
}

/** The sets of open cells that join side to side, in the order of their first cells. */
export function labelRegions({ columns, rows }: Grid, isOpen: (cell: number) => boolean): number[][] {
  const seen = new Uint8Array(columns * rows)
  const regions: number[][] = []
  function visit(region: number[], cell: number): void {
    if (cell < 0 || cell >= seen.length || seen[cell]) return
    seen[cell] = 1
    if (isOpen(cell)) region.push(cell)
  }
  for (let first = 0; first < seen.length; first++) {
    if (seen[first] || !isOpen(first)) continue
    const region: number[] = []
    visit(region, first)
    for (const cell of region) {
      if (cell % columns > 0) visit(region, cell - 1)
      if (cell % columns < columns - 1) visit(region, cell + 1)
      visit(region, cell - columns)
      visit(region, cell + columns)
    }
    regions.push(region)
  }
  return regions
}

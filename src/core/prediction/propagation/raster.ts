import type { Grid } from '../../geometry/grid'

/** Regions are grown by this much, so that rounding never loses a cell on an edge. */
const MARGIN_M = 1e-7
const MAX_SIDES = 5

/**
 * A grid seen from one point, which turns a convex region into a run of cells on each row. Start a region
 * with `everywhere`, cut it down with `keep`, then read its rows and columns. Coordinates are relative to the
 * point.
 */
export class Raster {
  /** The offset of each column's centre, and each row's. */
  readonly dx: Float64Array
  readonly dy: Float64Array
  firstRow = 0
  lastRow = -1
  /** A cell this many columns from its row's ends is truly inside, but for the first and last rows. */
  doubt = 0

  /** Pairs of numbers: the side's column, with a fraction, where dy is 0, and its change per metre of dy. */
  private readonly leftSides = new Float64Array(2 * MAX_SIDES)
  private readonly rightSides = new Float64Array(2 * MAX_SIDES)
  private leftEnd = 0
  private rightEnd = 0

  constructor(
    private readonly grid: Grid,
    x: number,
    y: number,
  ) {
    const { origin, cellM, columns, rows } = grid
    this.dx = new Float64Array(columns)
    this.dy = new Float64Array(rows)
    for (let column = 0; column < columns; column++) this.dx[column] = origin[0] + (column + 0.5) * cellM - x
    for (let row = 0; row < rows; row++) this.dy[row] = origin[1] + (row + 0.5) * cellM - y
  }

  everywhere(): this {
    this.firstRow = 0
    this.lastRow = this.grid.rows - 1
    this.leftEnd = this.rightEnd = this.doubt = 0
    return this
  }

  /** Keeps the half-plane where `a · dx + b · dy ≥ c`. */
  keep(a: number, b: number, c: number): this {
    const { cellM, columns, rows } = this.grid
    const least = c - MARGIN_M * (Math.abs(a) + Math.abs(b))
    // A row has cells in the half-plane only if its best column is in it.
    const needed = least - a * this.dx[a > 0 ? columns - 1 : 0]
    const row = Math.max(-1, Math.min(rows, (needed / b - this.dy[0]) / cellM))
    if (b > 0) this.firstRow = Math.max(this.firstRow, Math.ceil(row) | 0)
    else if (b < 0) this.lastRow = Math.min(this.lastRow, Math.floor(row) | 0)
    else if (needed > 0) this.lastRow = -1
    if (Math.abs(a) <= 1e-15 * Math.abs(b)) return this
    const sides = a > 0 ? this.leftSides : this.rightSides
    const end = a > 0 ? (this.leftEnd += 2) : (this.rightEnd += 2)
    sides[end - 2] = (least / a - this.dx[0]) / cellM
    sides[end - 1] = -b / a / cellM
    this.doubt = Math.max(this.doubt, (2 * MARGIN_M * (1 + Math.abs(b / a))) / cellM)
    return this
  }

  /** Keeps the directions from (px, py) round to (qx, qy), towards rising angles and under half a turn. */
  keepBetween(px: number, py: number, qx: number, qy: number): this {
    return this.keep(-py, px, 0).keep(qy, -qx, 0)
  }

  /** Where the region starts on a row, in columns. Its first cell is at the next whole number. */
  left(row: number): number {
    const { leftSides, leftEnd } = this
    let column = -0.5
    for (let side = 0; side < leftEnd; side += 2) {
      const limit = leftSides[side] + leftSides[side + 1] * this.dy[row]
      if (limit > column) column = limit
    }
    return column
  }

  /** Where it ends. Less than `left` where the row is empty. */
  right(row: number): number {
    const { rightSides, rightEnd } = this
    let column = this.dx.length - 0.5
    for (let side = 0; side < rightEnd; side += 2) {
      const limit = rightSides[side] + rightSides[side + 1] * this.dy[row]
      if (limit < column) column = limit
    }
    return column
  }
}

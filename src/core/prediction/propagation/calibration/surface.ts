/**
 * A surface is a square lattice of whole decibels, read bilinearly. Each row is a string with a character per
 * node, which keeps it small in the file, cheap to pass between threads, and ready to read as it is.
 */
import { cellCentre, type Grid } from '../../../geometry/grid'
import type { Surface } from '../../../project/schema/survey'

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ01234.56789abcdefghijklmnopqrstuvwxyz'
/** The digits run from minus this to this, and the point in their middle is 0. */
export const MAX_SURFACE_DB = 31

const DB_BY_CODE = new Int8Array(128)
for (let digit = 0; digit < DIGITS.length; digit++)
  DB_BY_CODE[DIGITS.charCodeAt(digit)] = digit - MAX_SURFACE_DB

/** Zeros at the end are left off. */
export function encodeRow(valuesDb: Iterable<number>): string {
  const wholeDb = Array.from(valuesDb, (db) =>
    Math.min(Math.max(Math.round(db), -MAX_SURFACE_DB), MAX_SURFACE_DB),
  )
  wholeDb.length = wholeDb.findLastIndex((db) => db !== 0) + 1
  return wholeDb.map((db) => DIGITS[db + MAX_SURFACE_DB]).join('')
}

function nodeDb({ rows }: Surface, column: number, row: number): number {
  if (row < 0 || row >= rows.length || column < 0 || column >= rows[row].length) return 0
  return DB_BY_CODE[rows[row].charCodeAt(column) & 127]
}

/** `down` is in rows, and may lie between two. */
function columnDb(surface: Surface, column: number, down: number): number {
  const row = Math.floor(down)
  const aboveDb = nodeDb(surface, column, row)
  return aboveDb + (down - row) * (nodeDb(surface, column, row + 1) - aboveDb)
}

export function surfaceDb(surface: Surface, x: number, y: number): number {
  const { origin, stepM } = surface
  const [across, down] = [(x - origin[0]) / stepM, (y - origin[1]) / stepM]
  const column = Math.floor(across)
  const leftDb = columnDb(surface, column, down)
  return leftDb + (across - column) * (columnDb(surface, column + 1, down) - leftDb)
}

/** Adds `surfaceDb` at each cell's centre, looking nodes up only when a row of cells moves on to the next. */
export function addSurface(surface: Surface, grid: Grid, levelsDbm: Float32Array): void {
  const { origin, stepM } = surface
  for (let row = 0; row < grid.rows; row++) {
    const [x, y] = cellCentre(grid, 0, row)
    const down = (y - origin[1]) / stepM
    if (down <= -1 || down >= surface.rows.length) continue
    const [first, stride] = [(x - origin[0]) / stepM, grid.cellM / stepM]
    let [column, leftDb, riseDb] = [-Infinity, 0, 0]
    for (let cell = 0; cell < grid.columns; cell++) {
      const across = first + cell * stride
      if (across >= column + 1) {
        column = Math.floor(across)
        leftDb = columnDb(surface, column, down)
        riseDb = columnDb(surface, column + 1, down) - leftDb
      }
      levelsDbm[row * grid.columns + cell] += leftDb + (across - column) * riseDb
    }
  }
}

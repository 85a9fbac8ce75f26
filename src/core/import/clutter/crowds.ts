/** Finds where small lines lie thick over an area, as in rows of seats, plants and text. Walls leave rooms between them. */
import { sum } from '../../util/statistics'
import { boxOf, inkLength } from '../page/traces'
import type { Stroke } from '../walls-from-lines/stroke'

const CELL_M = 1
const MAX_SIZE_M = 1
/** Metres of small lines to the square metre, over a cell and those round it. A hatched wall has half as much. */
const MIN_DENSITY = 4
/** A wall fills one row of three cells, or two where it lies between them, and a crowd fills more. */
const MIN_CELLS = 7
const AROUND = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => [x, y]))

const keyOf = (column: number, row: number): string => `${column} ${row}`

export function crowdsAmong(strokes: readonly Stroke[]): Stroke[] {
  const cells = new Map<string, { column: number; row: number; lengthM: number; members: Stroke[] }>()
  for (const stroke of strokes) {
    const { left, top, right, bottom } = boxOf([stroke])
    if (Math.max(right - left, bottom - top) > MAX_SIZE_M) continue
    const [column, row] = [left + right, top + bottom].map((twice) => Math.floor(twice / 2 / CELL_M))
    const cell = cells.get(keyOf(column, row)) ?? { column, row, lengthM: 0, members: [] }
    cells.set(keyOf(column, row), cell)
    cell.lengthM += inkLength([stroke])
    cell.members.push(stroke)
  }
  const crowded = new Set(
    [...cells.values()].flatMap(({ column, row }) => {
      const around = AROUND.flatMap(([x, y]) => cells.get(keyOf(column + x, row + y)) ?? [])
      const density = sum(around.map(({ lengthM }) => lengthM)) / (AROUND.length * CELL_M ** 2)
      return around.length >= MIN_CELLS && density > MIN_DENSITY ? around : []
    }),
  )
  return [...crowded].flatMap(({ members }) => members)
}

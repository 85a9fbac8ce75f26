/** A sheet that is only a block of counts, perhaps with coordinates along its top and its left. */
import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import { RANGES } from '../../project/schema/index'
import { formatNumber, parseNumber } from '../../util/text'
import { checkDecimalMark, numberIn } from './cells'
import type { ItemRow } from './columns'
import { isFiller } from './index'
import type { Worksheet } from './worksheets'

export interface Block {
  readonly sheet: Worksheet
  /** Row by row, each cell as a row of a table of counts. With coordinates, each has its x and y too. */
  readonly cells: readonly (readonly ItemRow[])[]
  readonly hasCoordinates: boolean
  /** A row of several words stands above it. */
  readonly isHeaded: boolean
}

const isNumber = (cell: string): boolean => parseNumber(cell) !== null
const isCorner = (cell: string): boolean => /^(y ?[\\/] ?x|x ?[\\/] ?y)?$/i.test(cell)

export function findBlock(sheets: readonly Worksheet[]): Block | undefined {
  // With decimal commas, splitting at the comma finds a few numbers too, so it is tried last.
  for (const sheet of sheets.toSorted((a, b) => Number(a.separator === ',') - Number(b.separator === ','))) {
    const first = sheet.rows.findIndex((row) => row.length > 1 && isNumbers(row))
    if (first < 0) continue
    const last = sheet.rows.findLastIndex((row) => !isFiller(row))
    // A row of empty cells is one without clients; a line with nothing on it is no row.
    const lines = sheet.rows
      .map((row, index) => ({ row, line: index + 1 }))
      .slice(first, last + 1)
      .filter(({ row }) => row.length > 1 || !isFiller(row))
    const isHeaded = sheet.rows.slice(0, first).some((row) => row.filter(Boolean).length > 1)
    if (lines.length > 1) return { ...blockOf(sheet, lines), isHeaded }
  }
  return undefined
}

/** Half is enough, so that a first row with a slip in it is refused, and not taken for a title. */
function isNumbers(row: readonly string[]): boolean {
  const numbers = row.filter(isNumber).length
  return numbers > 0 && 2 * numbers >= row.filter(Boolean).length
}

function blockOf(
  sheet: Worksheet,
  lines: readonly { row: readonly string[]; line: number }[],
): Omit<Block, 'isHeaded'> {
  const [{ row: top }, ...below] = lines
  const width = lines.reduce((most, { row }) => Math.max(most, row.findLastIndex(Boolean) + 1), 0)
  if (width * lines.length > IMPORT_LIMITS.tableRows)
    throw beyondLimit(`This grid has over ${formatNumber(IMPORT_LIMITS.tableRows)} cells`)
  const hasCoordinates =
    isCorner(top[0]) &&
    (top[0] !== '' || (isAxis(top.slice(1, width)) && isAxis(below.map(({ row }) => row[0]))))
  const skipped = Number(hasCoordinates)
  const cells = lines.slice(skipped).map(({ row, line }) =>
    Array.from({ length: width - skipped }, (_, column): ItemRow => ({
      line,
      units: {},
      separator: sheet.separator,
      cells: {
        count: row[column + skipped] || '0',
        ...(hasCoordinates && { x: top[column + 1] || undefined, y: row[0] || undefined }),
      },
    })),
  )
  return { sheet, cells, hasCoordinates }
}

/** Two or more numbers in equal steps. */
function isAxis(cells: readonly string[]): boolean {
  const values = cells.map((cell) => parseNumber(cell) ?? NaN)
  const step = values[1] - values[0]
  return (
    Math.abs(step) > 0 &&
    values.every((value, i) => Math.abs(value - values[0] - i * step) < 0.05 * Math.abs(step))
  )
}

export function countsOf({ cells }: Block): number[][] {
  checkDecimalMark(cells.flat(), ['count'])
  return cells.map((row) => row.map((cell) => numberIn(cell, 'count', RANGES.terminals)))
}

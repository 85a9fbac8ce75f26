import writeExcelFile, { type CellObject, type Row } from 'write-excel-file/node'
import { RULE } from '#core/output/drawing/shapes'
import { type TableCell, printable, type Table } from '#core/output/export/table'

/** In characters. Longer text wraps. */
const WIDEST_COLUMN = 50
const COLUMN_PADDING = 4
/** Excel calls a workbook damaged if a cell has more characters. */
const LONGEST_TEXT = 32_767

/** A sheet per table, each under a header that stays in view. */
export async function writeXlsx(tables: readonly Table[]): Promise<Uint8Array> {
  const sheets = tables.map((table) => ({
    sheet: table.title,
    data: rowsOf(table),
    columns: table.columns.map((_, column) => ({ width: widthOf(table, column) })),
    stickyRowsCount: 1,
    orientation: 'landscape' as const,
  }))
  return new Uint8Array(await writeExcelFile(sheets, { fontFamily: 'Calibri', fontSize: 11 }).toBuffer())
}

function rowsOf({ columns, rows, total, notes = [] }: Table): Row[] {
  const rowOf = (cells: readonly TableCell[], style?: CellObject): Row =>
    cells.map((cell, column) => ({
      ...cellOf(cell, columns[column].decimals),
      alignVertical: 'top',
      ...style,
    }))
  const header = columns.map(({ heading }, column): CellObject => ({
    ...cellOf(heading),
    fontWeight: 'bold',
    backgroundColor: RULE,
    align: rows.some((row) => typeof row[column] === 'number') ? 'right' : 'left',
  }))
  return [
    header,
    ...rows.map((row) => rowOf(row)),
    ...(total ? [rowOf(total, { fontWeight: 'bold', topBorderStyle: 'thin' })] : []),
    ...(notes.length > 0 ? [[], ...notes.map((note) => [{ ...cellOf(note), wrap: false }])] : []),
  ]
}

function cellOf(cell: TableCell, decimals?: number): CellObject {
  if (cell === null) return {}
  if (typeof cell === 'number')
    return { type: Number, value: cell, format: decimals ? `#,##0.${'0'.repeat(decimals)}` : undefined }
  // The text format keeps "=1+1" from becoming a formula when the cell is edited, but shows long text as ####.
  const format = cell.length <= 255 ? '@' : undefined
  return {
    type: String,
    value: storedText(cell),
    align: 'left',
    indent: 1,
    format,
    wrap: cell.length > WIDEST_COLUMN || cell.includes('\n'),
  }
}

function storedText(text: string): string {
  // The library files its strings in a plain object, where a word such as "constructor" is already taken.
  if (text in {}) return `${text} `
  const fitting = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT - 1)}…` : text
  // _x0041_ would be read as the letter A (ECMA-376, ST_Xstring).
  return printable(fitting).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
}

function widthOf({ columns, rows, total = [] }: Table, column: number): number {
  const { heading, decimals } = columns[column]
  const longest = [...rows, total].reduce((most, row) => {
    const cell = row.at(column) ?? ''
    const shown =
      typeof cell === 'number' ? cell.toLocaleString('en', { minimumFractionDigits: decimals }) : cell
    return Math.max(most, shown.length)
  }, heading.length)
  return Math.min(WIDEST_COLUMN, longest) + COLUMN_PADDING
}

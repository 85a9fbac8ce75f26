/** Reads a table from CSV or XLSX as people save it: any separator, a title above it, blank rows. */
import { InputError } from '../../util/errors'
import { listOf } from '../../util/text'
import { type Heading, headingReader, type Headings } from './headings'
import { type Worksheet, readWorksheets } from './worksheets'

/** A header is looked for among this many rows. */
const HEAD_ROWS = 200

export interface Row<Column extends string> {
  readonly line: number
  /** Trimmed. An empty cell is absent. */
  readonly cells: Partial<Record<Column, string>>
  /** The symbols of the units that the headings name, in lower case. */
  readonly units: Partial<Record<Column, string>>
  /** What parts the cells of a text file. */
  readonly separator?: string
}

export interface Table<Column extends string> {
  readonly sheet: Worksheet
  readonly columns: readonly Column[]
  /** The columns' headings, as they are written. */
  readonly titles: readonly string[]
  /** The headings of the columns that were not read. */
  readonly unknown: readonly string[]
  readonly rows: Row<Column>[]
}

/** The rows of the first sheet that has the columns. `names` gives each column's headings, without a unit. */
export async function readTable<Column extends string>(
  bytes: Uint8Array,
  names: Headings<Column>,
  required: readonly NoInfer<Column>[],
): Promise<Row<Column>[]> {
  const table = findTable(await readWorksheets(bytes), names, required, Object.keys(names) as Column[])
  if (!table) throw new InputError(`This table needs a header row with the columns ${listOf(required)}.`)
  return table.rows
}

/** Of two headings for one column, the more usual is read. If it is one of `unique`, they are refused. */
export function findTable<Column extends string>(
  sheets: readonly Worksheet[],
  names: Headings<Column>,
  required: readonly NoInfer<Column>[],
  unique = required,
): Table<Column> | undefined {
  const headingOf = headingReader(names)
  const isHeader = (row: readonly string[]): boolean =>
    required.every((column) => row.some((cell) => headingOf(cell)?.column === column))

  for (const sheet of sheets) {
    const header = sheet.rows.slice(0, HEAD_ROWS).findIndex(isHeader)
    if (header < 0) continue
    if (sheet.unclosedQuoteLine)
      throw new InputError(`Line ${sheet.unclosedQuoteLine}: a quotation mark is never closed.`)
    const headings = sheet.rows[header].map(headingOf)
    const isOutranked = ({ column, rank }: Heading<Column>): boolean =>
      !unique.includes(column) && headings.some((other) => other?.column === column && other.rank < rank)
    return tableUnder(
      sheet,
      header,
      headings.map((heading) => (heading && isOutranked(heading) ? undefined : heading)),
    )
  }
  return undefined
}

/** A blank row or a comment; but not a spreadsheet's #N/A, whose row must be refused and not passed over. */
export function isFiller(row: readonly string[]): boolean {
  return row.every((cell) => cell === '') || row[0].startsWith('# ')
}

function tableUnder<Column extends string>(
  sheet: Worksheet,
  header: number,
  headings: readonly (Heading<Column> | undefined)[],
): Table<Column> {
  const titles = sheet.rows[header]
  const known = headings.filter((heading) => heading !== undefined)
  const columns = known.map(({ column }) => column)
  const twice = columns.find((column, i) => columns.indexOf(column) < i)
  if (twice) {
    const both = titles.filter((_, i) => headings[i]?.column === twice).map((title) => `"${title}"`)
    throw new InputError(
      `Line ${header + 1}: the columns ${listOf(both.slice(0, 2))} both give "${twice}". Rename or remove one.`,
    )
  }
  const units: Row<Column>['units'] = {}
  for (const { column, unit } of known) units[column] = unit

  const rows = sheet.rows.flatMap((row, index) => {
    if (index <= header || isFiller(row) || titles.every((title, i) => title === row[i])) return []
    if (row.slice(titles.length).some(Boolean)) {
      throw new InputError(
        `Line ${index + 1} has more cells than the header. If numbers have decimal commas, separate cells with semicolons.`,
      )
    }
    const cells: Row<Column>['cells'] = {}
    headings.forEach((heading, i) => {
      if (heading && row[i]) cells[heading.column] = plain(row[i])
    })
    return [{ line: index + 1, cells, units, separator: sheet.separator }]
  })
  const unknown = titles.flatMap((title, i) => {
    const isUsed = (): boolean => sheet.rows.some((row, index) => index > header && row[i])
    return !headings[i] && (title || isUsed()) ? [title || `column ${i + 1}`] : []
  })
  return { sheet, columns, titles: titles.filter((_, i) => headings[i]), unknown, rows }
}

/** An apostrophe keeps a spreadsheet from taking text for a formula, and is no part of the text. */
function plain(cell: string): string {
  return cell.replace(/^'(?=[=+\-@])/, '').replaceAll('\u00a0', ' ')
}

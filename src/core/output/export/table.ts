/** A spreadsheet's table as data. The CSV and the XLSX both write these. */

/** A string is always text, whatever it looks like, and null is an empty cell. */
export type TableCell = string | number | null

export interface Table {
  readonly title: string
  readonly columns: readonly { readonly heading: string; readonly decimals?: number }[]
  readonly rows: readonly (readonly TableCell[])[]
  /** A last row that sums the others. */
  readonly total?: readonly TableCell[]
  /** Sentences to go under it. */
  readonly notes?: readonly string[]
}

/** Numbers are shown with `decimals` decimals; without it, as they are. */
export type Column<T> = readonly [
  heading: string,
  cellOf: (item: T) => TableCell | undefined,
  decimals?: number,
]

export function tableOf<T>(title: string, items: readonly T[], columns: readonly Column<T>[]): Table {
  return {
    title,
    columns: columns.map(([heading, , decimals]) => ({ heading, decimals })),
    rows: items.map((item) => columns.map(([, cellOf]) => tidied(cellOf(item)))),
  }
}

/** Control characters other than tabs and line breaks become spaces. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]/gu, ' ')
}

/** Four decimals hold a price per foot, and hide the noise of converting units. */
function tidied(cell: TableCell | undefined): TableCell {
  if (typeof cell === 'number') return Math.round(cell * 1e4) / 1e4 + 0
  return cell ? printable(cell) : null
}

/** Column headings, whatever their case, spacing and unit: `Tx power (dBm)`, `tx_power_dbm`, `txPowerDbm`. */

/** Each spelling with its symbol. Of two that end alike, the longer comes first. */
const UNITS = Object.entries({
  millimetres: 'mm',
  millimeters: 'mm',
  centimetres: 'cm',
  centimeters: 'cm',
  metres: 'm',
  meters: 'm',
  feet: 'ft',
  inches: 'in',
  pixels: 'px',
  degrees: 'deg',
  ...Object.fromEntries('dbm db mw ghz mhz deg px mm cm m ft in'.split(' ').map((unit) => [unit, unit])),
})

export type Headings<Column extends string> = Record<Column, readonly string[]>

export interface Heading<Column extends string> {
  readonly column: Column
  /** The place of its name among the column's names. */
  readonly rank: number
  readonly unit?: string
}

export function headingReader<Column extends string>(
  names: Headings<Column>,
): (cell: string) => Heading<Column> | undefined {
  const columns = new Map<string, Heading<Column>>()
  for (const column of Object.keys(names) as Column[])
    names[column].forEach((name, rank) => columns.set(keyOf(name), { column, rank }))

  return (cell) => {
    const key = keyOf(cell)
    for (const [spelling, unit] of UNITS) {
      const heading = key.endsWith(spelling) && columns.get(key.slice(0, -spelling.length))
      if (heading) return { ...heading, unit }
    }
    return columns.get(key)
  }
}

function keyOf(heading: string): string {
  return heading
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
}

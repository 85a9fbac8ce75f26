import type { SignalQuery } from '../../prediction/heatmaps/signal'
import { bandIn, checkDecimalMark, metresIn } from './cells'
import { readTable } from './index'

const HEADINGS = {
  x: ['x'],
  y: ['y'],
  floor: ['floor', 'floor id', 'floor name'],
  ap: ['ap', 'ap id', 'ap name', 'access point'],
  band: ['band'],
}

/** The places that `plenum signal` is asked about. */
export async function readPoints(bytes: Uint8Array): Promise<SignalQuery[]> {
  const rows = await readTable(bytes, HEADINGS, ['x', 'y'])
  checkDecimalMark(rows, ['x', 'y'])
  return rows.map((row) => ({
    line: row.line,
    at: [metresIn(row, 'x'), metresIn(row, 'y')],
    floor: row.cells.floor,
    ap: row.cells.ap,
    band: row.cells.band === undefined ? undefined : bandIn(row, 'band'),
  }))
}

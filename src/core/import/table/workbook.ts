import { strToU8, zipSync } from 'fflate'
import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import { decodeText } from '../../files/text'
import { unzip } from '../../files/zip'
import { InputError, messageOf } from '../../util/errors'
import { formatNumber } from '../../util/text'
import type { Worksheet } from './worksheets'

export const WORKBOOK_ENTRY = 'xl/workbook.xml'
const MAX_CELLS = 20 * IMPORT_LIMITS.tableRows
/** Excel's own limit. */
const MAX_ROW_NUMBER = 2 ** 20
/** The start of a compound file: .xls, and also an encrypted .xlsx. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0]

export function isOldWorkbook(bytes: Uint8Array): boolean {
  return COMPOUND_FILE.every((byte, i) => bytes[i] === byte)
}

/** Formulas are not run: a cell gives the value that was saved with it. */
export async function readWorkbook(bytes: Uint8Array): Promise<Worksheet[]> {
  const parts = unzip(bytes, (name) => /\.(xml|rels)$/.test(name))
  if (!(WORKBOOK_ENTRY in parts))
    throw new InputError('This is not an Excel workbook. Save the table as .xlsx or CSV.')
  const { default: readXlsx } = await import('read-excel-file/universal')
  try {
    const sheetTexts = Object.keys(parts)
      .map((name) => [name, decodeText(parts[name]).text])
      .filter(([, text]) => text.includes('sheetData'))
    checkExtent(sheetTexts.map(([, text]) => text))
    // The library takes an error such as #N/A for an empty cell. As text, it is refused where it matters.
    for (const [name, text] of sheetTexts) parts[name] = strToU8(text.replaceAll(' t="e"', ' t="str"'))
    // The library gets the parts that passed the limits, stored, so that it starts no threads to inflate them.
    const sheets = await readXlsx(zipSync(parts, { level: 0 }).slice().buffer)
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((row) => row.map(textOf)) }))
  } catch (error) {
    if (error instanceof InputError) throw error
    throw new InputError(
      `This workbook is damaged (${messageOf(error)}). Open it and save it again, or save it as CSV.`,
    )
  }
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '#DATE' : cell.toISOString()
  // A spreadsheet shows 15 digits; the rest is the noise of binary fractions.
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)))
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell).trim() : ''
}

/** The library fills the whole rectangle up to the farthest cell, so one stray cell could exhaust the memory. */
function checkExtent(sheets: readonly string[]): void {
  let cells = 0
  for (const sheet of sheets) {
    let [rows, columns, lastRow] = [0, 0, 0]
    const tags = sheet.matchAll(/<(?:\w+:)?(?:c|row)\s(?:[^<>]*?\s)?r=["']([A-Z]*)([^"'<>]*)["'][^<>]*>/g)
    for (const [tag, letters, digits] of tags) {
      lastRow = Math.max(lastRow, Number(digits))
      if (letters === '' || tag.endsWith('/>')) continue
      rows = Math.max(rows, Number(digits))
      columns = Math.max(columns, columnNumber(letters))
    }
    cells += rows * columns
    if (!(lastRow <= MAX_ROW_NUMBER) || rows > IMPORT_LIMITS.tableRows || cells > MAX_CELLS) {
      throw beyondLimit(
        `This workbook spans over ${formatNumber(IMPORT_LIMITS.tableRows)} rows or ${formatNumber(MAX_CELLS)} cells`,
        'Copy the table into a new one.',
      )
    }
  }
}

function columnNumber(letters: string): number {
  return Array.from(letters).reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0)
}

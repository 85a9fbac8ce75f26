/** The cells of a CSV or XLSX file as text, before anything is known of their meaning. */
import Papa from 'papaparse'
import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import { tooLarge } from '../../files/size'
import { decodeText } from '../../files/text'
import { isZip } from '../../files/zip'
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import { isOldWorkbook, readWorkbook } from './workbook'

const SEPARATORS = [',', ';', '\t', '|']

export interface Worksheet {
  /** Only a workbook's sheets have one. */
  readonly name?: string
  readonly separator?: string
  /** Trimmed. */
  readonly rows: readonly (readonly string[])[]
  readonly unclosedQuoteLine?: number
  readonly isEncodingGuessed?: boolean
}

/** A workbook's sheets, or a text file split by each separator that it may have. */
export async function readWorksheets(bytes: Uint8Array): Promise<Worksheet[]> {
  if (bytes.length > IMPORT_LIMITS.fileBytes) throw tooLarge('This file is', IMPORT_LIMITS.fileBytes)
  if (isOldWorkbook(bytes))
    throw new InputError(
      'This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password.',
    )
  return isZip(bytes) ? readWorkbook(bytes) : splitText(bytes)
}

export function splitText(bytes: Uint8Array): Worksheet[] {
  const decoded = decodeText(bytes)
  const text = decoded.text.replaceAll('\x1a', '').replaceAll('\0', '').replace(/\r\n?/g, '\n')
  if (text.split('\n', IMPORT_LIMITS.tableRows + 2).length > IMPORT_LIMITS.tableRows + 1)
    throw beyondLimit(`This table has over ${formatNumber(IMPORT_LIMITS.tableRows)} rows`)

  return SEPARATORS.filter((separator) => text.includes(separator)).map((separator) => {
    const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' })
    const unclosed = errors.find(({ code }) => code === 'MissingQuotes')
    return {
      separator,
      isEncodingGuessed: decoded.guessed,
      rows: data.map((row) => row.map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))),
      unclosedQuoteLine: unclosed && (unclosed.row ?? 0) + 1,
    }
  })
}

/** A cell that names a channel, in the notations of controllers, scanners and people. */
import { BANDS } from '../../project/schema/index'
import { parseNumber } from '../../util/text'
import { channelNumbers, WIDTHS_MHZ } from '../../wifi/channels'
import { partsOf } from '../../wifi/primary'
import type { ImportedRadio } from '../radios'

/** `channel` may also be a frequency in MHz. */
export type NotedChannel = Pick<ImportedRadio, 'centre' | 'widthMhz'> & { readonly channel: number }

/** Aruba's suffixes. */
const LETTER_MHZ: Partial<Record<string, number>> = { e: 80, s: 160 }

/** Null if the text is in no known notation. Whether such a channel exists is not checked. */
export function parseChannel(cell: string): NotedChannel | null {
  // A controller's own choice is "Auto (149)" or "149*".
  const text = cell
    .toLowerCase()
    .replace(/[−–]/g, '-')
    .replace(/^(auto(matic)?|ch(annel)?\.?)|\*|\s/g, '')
    .replace(/^[([](.*)[)\]]$/, '$1')
  const plain = parseNumber(text.replace(/mhz$/, ''))
  if (plain !== null && Number.isInteger(plain)) return { channel: plain }

  const [, digits, rest = ''] = /^(\d+)(\D.*)$/.exec(text) ?? []
  const channel = Number(digits)
  const side = /^,?([+-])1?$/.exec(rest)
  if (side) return { channel, centre: channel + (side[1] === '+' ? 2 : -2), widthMhz: 40 }
  if (/^[es]$/.test(rest)) return { channel, widthMhz: LETTER_MHZ[rest] }
  return centreAndPrimary(channel, rest) ?? withWidth(channel, rest) ?? listOfParts(text)
}

/** "42 (44)", as the report has it. */
function centreAndPrimary(centre: number, rest: string): NotedChannel | null {
  const channel = Number(/^\((?:primary)?(\d+)\)$/.exec(rest)?.[1])
  const widthMhz = WIDTHS_MHZ.find((width) =>
    BANDS.some(
      (band) =>
        channelNumbers(band, width).includes(centre) &&
        partsOf({ band, channel: centre, widthMhz: width }).includes(channel),
    ),
  )
  return widthMhz ? { channel, centre, widthMhz } : null
}

/** "44 (80 MHz)", "44/80", "44@80" and "44,80". */
function withWidth(channel: number, rest: string): NotedChannel | null {
  const widthMhz = parseWidth(/^(?:[/@,]|\()([a-z]*\d+(?:mhz)?)\)?$/.exec(rest)?.[1] ?? '')
  return widthMhz ? { channel, widthMhz } : null
}

/** "(40,36)" and "36+40", with the primary first. */
function listOfParts(text: string): NotedChannel | null {
  if (!/^\d+([,+/;]\d+)+$/.test(text)) return null
  const parts = text.split(/\D/).map(Number)
  const rising = parts.toSorted((a, b) => a - b)
  if (rising.some((part, i) => part !== rising[0] + 4 * i)) return null
  return { channel: parts[0], centre: rising[0] + 2 * (parts.length - 1), widthMhz: 20 * parts.length }
}

/** "80", "80 MHz", or with a standard's prefix: "HT40", "VHT80". Undefined if it is no width of a channel. */
export function parseWidth(cell: string): number | undefined {
  const number = parseNumber(cell.replace(/^(v?ht|he|eht)|mhz$/gi, ''))
  return WIDTHS_MHZ.find((width) => width === number)
}

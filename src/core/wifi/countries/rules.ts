/**
 * Each country's rules for an indoor access point. wireless-regdb gives one figure that is safe for every kind
 * of device, so it is corrected here where an access point's limit is known to differ. See docs/models/radio.md.
 */
import { REGDB, type RegdbRule } from './regdb'

export interface Rule {
  readonly fromMhz: number
  readonly toMhz: number
  readonly maxWidthMhz: number
  readonly eirpDbm: number
  /** A limit on spectral density, which holds narrow channels below `eirpDbm`. */
  readonly eirpDbmPerMhz?: number
  readonly dfs: boolean
}

const rule = (fromMhz: number, toMhz: number, eirpDbm: number, dfs = false): Rule => ({
  fromMhz,
  toMhz,
  maxWidthMhz: 320,
  eirpDbm,
  dfs,
})

/** 47 CFR 15.407, low-power indoor. The database holds the limit for a client on 20 MHz instead. */
const LOW_POWER_INDOOR = { eirpDbm: 30, eirpDbmPerMhz: 5 }
const LOW_POWER_CLIENT_DBM = 12

/** 47 CFR 15.247 and 15.407 limit conducted power, and allow 6 dBi of antenna gain on top. */
const FCC_RULES: readonly Rule[] = [
  rule(2400, 2472, 30 + 6),
  rule(5150, 5250, 30 + 6),
  rule(5250, 5350, 24 + 6, true),
  rule(5470, 5725, 24 + 6, true),
  rule(5725, 5850, 30 + 6),
  { ...rule(5925, 7125, 0), ...LOW_POWER_INDOOR },
]
const FCC_CODES = 'US AS GU MP PR VI'

/** The database's rules for the EU, with the 3 dB that it takes off DFS channels for want of power control. */
const EU_RULES: readonly Rule[] = [
  rule(2400, 2483.5, 20),
  rule(5150, 5250, 23),
  rule(5250, 5350, 23, true),
  rule(5470, 5725, 30, true),
  rule(5945, 6425, 23),
]
const EU_CODES = 'EU AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'
const EFTA_CODES = 'CH IS LI NO'
const OTHER_EUROPEAN_CODES = 'AD AL BA GB GL MC MD ME MK RS TR UA'

/** Where ETSI EN 301 893 is the standard for 5 GHz. */
export const EUROPE: ReadonlySet<string> = new Set(
  `${EU_CODES} ${EFTA_CODES} ${OTHER_EUROPEAN_CODES}`.split(' '),
)

/** The United Kingdom adds channels 144 to 165 and 1 dB on 6 GHz. */
const UK_RULES: readonly Rule[] = [
  ...EU_RULES.filter(({ toMhz }) => toMhz <= 5350),
  rule(5470, 5730, 30, true),
  rule(5725, 5850, 23),
  rule(5925, 6425, 24),
]

/** 25 mW above 5725 MHz is an allowance for short-range devices, not a band for wireless LANs. */
const SHORT_RANGE_DBM = 14

function forAccessPoints([fromMhz, toMhz, maxWidthMhz, eirpDbm, ...marks]: RegdbRule): Rule[] {
  // Radar is shunned on 5 GHz only, whatever an entry says of the other bands.
  const dfs = marks.includes('dfs') && fromMhz >= 5150 && fromMhz < 5925
  const listed = { fromMhz, toMhz, maxWidthMhz, eirpDbm, dfs }
  if (fromMhz >= 5925 && eirpDbm === LOW_POWER_CLIENT_DBM) return [{ ...listed, ...LOW_POWER_INDOOR }]
  const isShortRange = fromMhz >= 5725 && toMhz <= 5875 && eirpDbm === SHORT_RANGE_DBM
  return isShortRange || marks.includes('no-ir') ? [] : [listed]
}

const ROWS: readonly (readonly [codes: string, rules: readonly Rule[]])[] = [
  ...REGDB.map(([codes, rules]) => [codes, rules.flatMap(forAccessPoints)] as const),
  [FCC_CODES, FCC_RULES],
  [`${EU_CODES} ${EFTA_CODES}`, EU_RULES],
  ['GB', UK_RULES],
]

/** By upper-case code, each list in order of frequency. A later row replaces an earlier one. */
export const RULES: ReadonlyMap<string, readonly Rule[]> = new Map(
  ROWS.flatMap(([codes, rules]) => codes.split(' ').map((code) => [code, rules] as const)),
)

/** Lengths as people read and type them. Everything stored is in metres. */
import type { Point } from '../geometry/point'
import { formatNumber, parseNumber } from '../util/text'
import type { Units } from './schema/index'

export const METRES_PER: Record<Units, number> = { m: 1, ft: 0.3048 }

const UNIT_NAMES: readonly (readonly [pattern: RegExp, metres: number])[] = [
  [/^mm$/, 0.001],
  [/^cm$/, 0.01],
  [/^m$/, 1],
  [/^km$/, 1000],
  [/^(ft|feet|foot|['′’])$/, 0.3048],
  [/^(in|inch|inches|["″”]|'')$/, 0.0254],
]

/** Reads `3,5`, `350 cm` or `11'6"` as metres. A bare number is in `units`. Null if it is no length. */
export function parseLength(text: string, units: Units): number | null {
  const [, sign = '', rest = ''] = /^\s*([-−+]?)(.*)$/.exec(text.toLowerCase()) ?? []
  const parts = [...rest.matchAll(/([\d.,]+)\s*([^\d.,\s-]*)[\s-]*/g)]
  if (parts.length === 0 || parts.length > 2 || parts.map(([whole]) => whole).join('') !== rest.trimStart())
    return null

  const factors = parts.map(([, , name]) => UNIT_NAMES.find(([pattern]) => pattern.test(name))?.[1])
  // Only feet may be followed by more, and that is inches whether or not it says so.
  const isFeetAndInches =
    parts.length === 2 && factors[0] === METRES_PER.ft && (parts[1][2] === '' || factors[1] === 0.0254)
  if (parts.length === 2 && !isFeetAndInches) return null
  let metres = 0
  for (const [i, [, digits, name]] of parts.entries()) {
    const [number, factor] = [
      parseNumber(digits),
      i === 1 ? 0.0254 : name === '' ? METRES_PER[units] : factors[0],
    ]
    if (number === null || factor === undefined) return null
    metres += number * factor
  }
  return Number((sign === '-' || sign === '−' ? -metres : metres).toPrecision(12))
}

export function formatLength(metres: number, units: Units = 'm', decimals = 2): string {
  return `${formatNumber(metres / METRES_PER[units], decimals)} ${units}`
}

export function formatPlace(at: Point, units: Units = 'm'): string {
  return `${at.map((metres) => formatNumber(metres / METRES_PER[units], 1)).join(', ')} ${units}`
}

export function formatArea(squareMetres: number, units: Units = 'm'): string {
  return `${formatNumber(squareMetres / METRES_PER[units] ** 2, 1)} ${units}²`
}

/** The longest length up to `limitM` that is 1, 2 or 5 times a power of ten in the units. It is in metres. */
export function roundLength(limitM: number, units: Units = 'm'): number {
  const limit = limitM / METRES_PER[units]
  const power = 10 ** Math.floor(Math.log10(limit))
  return METRES_PER[units] * power * ([5, 2].find((factor) => factor * power <= limit) ?? 1)
}

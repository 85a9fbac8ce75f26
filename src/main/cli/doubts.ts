/** An import's doubts as warnings, each with the flags that would settle it. */
import type { Doubt, ImportOptions } from '#core/import/importer'
import { FLAGS } from './ignored-flags'

export function describeDoubt({ text, alternative, confirmation }: Doubt): string {
  const other = alternative && flagsFor(alternative.options)
  return [
    text,
    other && !text.includes(other) && `${alternative.label}: ${other}.`,
    confirmation && `If it is right, confirm it: ${flagsFor(confirmation.options)}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** As they are typed into a shell. */
export function flagsFor(options: ImportOptions): string {
  const { materials = {}, region, layers, ...plain } = options
  const values: (readonly [keyof ImportOptions, string | number | boolean | undefined])[] = [
    ...(Object.entries(plain) as [keyof ImportOptions, string | number | boolean | undefined][]),
    ['layers', layers?.join(',')],
    ['region', region && [region.left, region.top, region.right, region.bottom].map(rounded).join(',')],
    ...Object.entries(materials).map(([name, id]) => ['materials', `${name}=${id ?? 'none'}`] as const),
  ]
  return values
    .flatMap(([key, value]) => {
      if (key === 'split' && value === false) return '--no-split'
      if (value === undefined || value === false || (key === 'scale' && value === 1 && options.units))
        return []
      const { name } = FLAGS[key]
      return value === true ? name : `${name} ${quoted(typeof value === 'number' ? rounded(value) : value)}`
    })
    .join(' ')
}

const rounded = (value: number): string => String(Number(value.toPrecision(7)))

/** Double quotes work in every shell, unless the text holds something that a shell expands within them. */
function quoted(text: string): string {
  if (/^[\p{L}\d_.,=+-]+$/u.test(text)) return text
  return /["$`\\!%]/.test(text) ? `'${text.replaceAll("'", String.raw`'\''`)}'` : `"${text}"`
}

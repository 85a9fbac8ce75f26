/** The values of attributes: lengths, transforms and colours. */
import type { Bounds } from '../../geometry/bounds'
import { multiply, IDENTITY, type Matrix } from '../../geometry/matrix'
import type { SvgElement } from './tree'

const NUMBER = /[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?/gi

/** CSS Values and Units, section 6.2; `em` is the initial font's. */
const PIXELS_PER = new Map([
  ['in', 96],
  ['cm', 96 / 2.54],
  ['mm', 96 / 25.4],
  ['pt', 96 / 72],
  ['pc', 16],
  ['em', 16],
  ['m', 9600 / 2.54],
  ['ft', 12 * 96],
])

export function numbersOf(text = ''): number[] {
  return (text.match(NUMBER) ?? []).map(Number)
}

/** In user units. A percentage is of `whole`. */
export function lengthIn(text: string | undefined, whole: number): number | undefined {
  const number = parseFloat(text ?? '')
  if (text === undefined || !Number.isFinite(number)) return undefined
  const unit = /[a-z%]{0,2}$/.exec(text.trim().toLowerCase())?.[0] ?? ''
  return number * (unit === '%' ? whole / 100 : (PIXELS_PER.get(unit) ?? 1))
}

export const shift = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y]

export function transformOf({ attributes }: SvgElement, attribute = 'transform'): Matrix {
  const steps = attributes.get(attribute)?.split(')') ?? []
  return steps.reduce((matrix, step) => {
    const [name, values] = step.split('(')
    return multiply(matrix, stepOf(name.replace(/[\s,]/g, ''), numbersOf(values)))
  }, IDENTITY)
}

function stepOf(name: string, values: readonly number[]): Matrix {
  if (values.length === 0) return IDENTITY
  const [first, second = 0, third = 0, d = 1, e = 0, f = 0] = values as [number, ...(number | undefined)[]]
  const radians = (first * Math.PI) / 180
  switch (name) {
    case 'matrix':
      return [first, second, third, d, e, f]
    case 'translate':
      return shift(first, second)
    case 'scale':
      return [first, 0, 0, values.at(1) ?? first, 0, 0]
    case 'rotate': {
      const [sin, cos] = [Math.sin(radians), Math.cos(radians)]
      return multiply([cos, sin, -sin, cos, second, third], shift(-second, -third))
    }
    case 'skewX':
      return [1, 0, Math.tan(radians), 1, 0, 0]
    case 'skewY':
      return [1, Math.tan(radians), 0, 1, 0, 0]
    default:
      return IDENTITY
  }
}

export function viewBoxOf({ attributes }: SvgElement): Bounds | null {
  const [left, top, width, height] = numbersOf(attributes.get('viewBox'))
  return width > 0 && height > 0 ? { left, top, right: left + width, bottom: top + height } : null
}

/** Lays one box on another as the element's `preserveAspectRatio` asks (SVG 2, section 8.2). */
export function fitViewBox({ attributes }: SvgElement, content: Bounds, port: Bounds): Matrix {
  const rule = attributes.get('preserveAspectRatio') ?? ''
  const [width, height] = [content.right - content.left, content.bottom - content.top]
  const [across, down] = [(port.right - port.left) / width, (port.bottom - port.top) / height]
  const even = rule.includes('slice') ? Math.max(across, down) : Math.min(across, down)
  const [x, y] = rule.includes('none') ? [across, down] : [even, even]
  const share = (axis: string): number =>
    rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5
  const left = port.left + share('x') * (across - x) * width - x * content.left
  const top = port.top + share('Y') * (down - y) * height - y * content.top
  return [x, 0, 0, y, left, top]
}

/** `#rrggbb` or a name; null for no paint. */
export function colourOf(paint: string): string | null {
  const text = paint.trim().toLowerCase()
  if (/^(none|transparent|#[\da-f]{3}0|#[\da-f]{6}00|rgba\(.*,\s*0\))$/.test(text)) return null
  if (text.startsWith('url(')) return 'patterned'
  if (text === 'black') return '#000000'
  if (text.startsWith('#'))
    return text.length < 7 ? text.slice(0, 4).replace(/\w/g, '$&$&') : text.slice(0, 7)
  if (!text.startsWith('rgb')) return text
  const channels = numbersOf(text).map((value) => Math.round(value * (text.includes('%') ? 2.55 : 1)))
  return `#${channels
    .slice(0, 3)
    .map((value) => Math.min(255, Math.max(0, value)).toString(16).padStart(2, '0'))
    .join('')}`
}

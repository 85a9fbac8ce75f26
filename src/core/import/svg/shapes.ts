/** Paths and basic shapes, as SVG 2 defines them in chapters 9 and 10. */
import svgpath from 'svgpath'
import type { Bounds } from '../../geometry/bounds'
import type { Matrix } from '../../geometry/matrix'
import type { Point } from '../../geometry/point'
import { PathBuilder } from '../page/path-builder'
import type { Size, Trace } from '../page/vector-page'
import type { SvgElement } from './tree'
import { lengthIn, numbersOf } from './values'

/** An element's `x`, `y`, `width` and `height`. The last two default to the viewport's. */
export function portOf({ attributes }: SvgElement, { width, height }: Size): Bounds {
  const [left, top] = [lengthIn(attributes.get('x'), width) ?? 0, lengthIn(attributes.get('y'), height) ?? 0]
  return {
    left,
    top,
    right: left + (lengthIn(attributes.get('width'), width) ?? width),
    bottom: top + (lengthIn(attributes.get('height'), height) ?? height),
  }
}

/** Empty for an element that is no shape; null for a path that cannot be read. */
export function tracesOf(element: SvgElement, matrix: Matrix, viewport: Size): Trace[] | null {
  const data = pathDataOf(element, viewport)
  if (data === '') return []
  const path = svgpath(data)
  if (path.err) return null
  const pen = new PathBuilder(matrix)
  path
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _, x, y) => {
      const points = values.flatMap((value, i): Point[] => (i % 2 === 1 ? [[values[i - 1], value]] : []))
      if (command === 'M') pen.moveTo(points[0])
      else if (command === 'L') pen.lineTo(points[0])
      else if (command === 'H') pen.lineTo([Number(values[0]), y])
      else if (command === 'V') pen.lineTo([x, Number(values[0])])
      else if (command === 'C' || command === 'Q') pen.curveTo(...points)
      else pen.close()
    })
  return pen.finish()
}

function pathDataOf({ name, attributes }: SvgElement, { width, height }: Size): string {
  const x = (key: string): number => lengthIn(attributes.get(key), width) ?? 0
  const y = (key: string): number => lengthIn(attributes.get(key), height) ?? 0
  switch (name) {
    case 'path':
      return attributes.get('d') ?? ''
    case 'line':
      return `M${x('x1')} ${y('y1')} ${x('x2')} ${y('y2')}`
    case 'polyline':
    case 'polygon': {
      const values = numbersOf(attributes.get('points'))
      if (values.length % 2 === 1) values.pop()
      return values.length > 0 ? `M${values.join(' ')}${name === 'polygon' ? 'Z' : ''}` : ''
    }
    case 'circle':
    case 'ellipse': {
      const [rx, ry] = name === 'circle' ? [x('r'), x('r')] : [x('rx') || y('ry'), y('ry') || x('rx')]
      return roundedBox([x('cx') - rx, y('cy') - ry], [2 * rx, 2 * ry], [rx, ry])
    }
    case 'rect':
      return roundedBox([x('x'), y('y')], [x('width'), y('height')], [x('rx') || y('ry'), y('ry') || x('rx')])
    default:
      return ''
  }
}

function roundedBox([left, top]: Point, [width, height]: Point, radii: Point): string {
  if (width <= 0 || height <= 0) return ''
  const [right, bottom] = [left + width, top + height]
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)]
  if (rx <= 0 || ry <= 0) return `M${left} ${top}H${right}V${bottom}H${left}Z`
  const arc = `A${rx} ${ry} 0 0 1`
  return (
    `M${left + rx} ${top}H${right - rx}${arc} ${right} ${top + ry}V${bottom - ry}${arc} ${right - rx} ${bottom}` +
    `H${left + rx}${arc} ${left} ${bottom - ry}V${top + ry}${arc} ${left + rx} ${top}Z`
  )
}

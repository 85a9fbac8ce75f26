/** Writes a document out again for the renderer, with nothing in it but shapes, text and embedded images. */
import { escapeXml } from '../../files/xml-escape'
import type { Bounds } from '../../geometry/bounds'
import type { Matrix } from '../../geometry/matrix'
import { sizeOf } from '../page/traces'
import type { Size } from '../page/vector-page'
import type { SvgDocument } from './document'
import type { SvgElement } from './tree'

const DRAWN = new Set(
  `a circle clipPath defs ellipse g image line linearGradient marker mask path pattern polygon polyline
  radialGradient rect stop svg switch symbol text textPath tspan use`.split(/\s+/),
)
/** Filters only decorate, and can take minutes at this resolution. There is one font. */
const DROPPED = new Set(['filter', 'font-family', 'xmlns', 'class'])
const OF_THE_PAGE = new Set(['x', 'y', 'width', 'height', 'viewBox', 'transform', 'clip-path'])

/** `matrix` takes the root's user space, of which `view` is the viewport, to pixels. */
export function imageOf(svg: SvgDocument, view: Bounds, matrix: Matrix, { width, height }: Size): string {
  const attributesOf = (element: SvgElement): string =>
    [...element.attributes]
      .filter(([key]) => /^[a-z][\w-]*$/i.test(key) && !DROPPED.has(key))
      .filter(([key]) => element !== svg.root || !OF_THE_PAGE.has(key))
      .filter(([key]) => key !== 'href' || svg.images.has(element) || svg.target(element, key))
      .map(([key, value]) => ` ${key}="${escapeXml(value)}"`)
      .join('')
  const written = (node: SvgElement | string): string => {
    if (typeof node === 'string') return escapeXml(node)
    if (!DRAWN.has(node.name)) return ''
    return `<${node.name}${attributesOf(node)}>${node.children.map(written).join('')}</${node.name}>`
  }
  const port = sizeOf(view)
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
    `<g transform="matrix(${matrix.join(' ')})">` +
    `<svg width="${port.width}" height="${port.height}" viewBox="0 0 ${port.width} ${port.height}" overflow="visible">` +
    `<g${attributesOf(svg.root)}>${svg.root.children.map(written).join('')}</g></svg></g></svg>`
  )
}

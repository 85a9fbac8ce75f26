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
/** What is drawn over a page's images, unless it lies in one of the elements that shape them. */
const MARKS = new Set('circle ellipse line path polygon polyline rect text'.split(' '))
const SHAPING = new Set(['clipPath', 'mask', 'defs'])
/** Filters only decorate, and can take minutes at this resolution. There is one font. */
const DROPPED = new Set(['filter', 'font-family', 'xmlns', 'class'])
const OF_THE_PAGE = new Set(['x', 'y', 'width', 'height', 'viewBox', 'transform', 'clip-path'])

/** `matrix` takes the root's user space, of which `view` is the viewport, to pixels. */
export function imageOf(
  svg: SvgDocument,
  view: Bounds,
  matrix: Matrix,
  { width, height }: Size,
  isImagesOnly = false,
): string {
  const attributesOf = (element: SvgElement): string =>
    [...element.attributes]
      .filter(([key]) => /^[a-z][\w-]*$/i.test(key) && !DROPPED.has(key))
      .filter(([key]) => element !== svg.root || !OF_THE_PAGE.has(key))
      .filter(
        ([key]) =>
          key !== 'href' || (element.name === 'image' && svg.images.has(element)) || svg.target(element, key),
      )
      .map(([key, value]) => ` ${key}="${escapeXml(value)}"`)
      .join('')
  const written = (node: SvgElement | string, isBare: boolean): string => {
    if (typeof node === 'string') return escapeXml(node)
    if (!DRAWN.has(node.name)) return ''
    if (isBare && MARKS.has(node.name) && !svg.images.has(node)) return ''
    return `<${node.name}${attributesOf(node)}>${inside(node, isBare && !SHAPING.has(node.name))}</${node.name}>`
  }
  const inside = ({ children }: SvgElement, isBare: boolean): string =>
    children.map((child) => written(child, isBare)).join('')
  const port = sizeOf(view)
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">` +
    `<g transform="matrix(${matrix.join(' ')})">` +
    `<svg width="${port.width}" height="${port.height}" viewBox="0 0 ${port.width} ${port.height}" overflow="visible">` +
    `<g${attributesOf(svg.root)}>${inside(svg.root, isImagesOnly)}</g></svg></g></svg>`
  )
}

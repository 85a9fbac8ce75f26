/** Which of an SVG's groups are layers, and what they are called. */
import { LAYER_SEPARATOR } from '../page/vector-page'
import type { SvgElement } from './tree'

/** Ids that a program made up: `g1234`, `line2d_7`, `Layer_1`, a hash. */
const MADE_UP =
  /^(g|svg|group|grp|id|path|rect|line(2d)?|poly(line|gon)|use|shape|surface|page|figure|axes|patch|text|clip|mask|layer|ebene|calque|capa|artboard|frame|vector|viewport|xmlid|\w+collection)?[-_ \d]*$|[\da-f]{8}|^.{1,2}\d*$/i

/** An Inkscape layer's label; otherwise a meaningful label, id or class. */
export function layerNameOf({ name, attributes }: SvgElement): string | undefined {
  const label =
    attributes.get('inkscape:label') ?? attributes.get('data-name') ?? attributes.get('data-layer')
  if (attributes.get('inkscape:groupmode') === 'layer') return label ?? attributes.get('id')
  // Illustrator writes a space in an id as _x20_, and numbers a repeated name.
  const id = attributes
    .get('id')
    ?.replace(/_x([\da-f]{2,4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replace(/_\d+_$/, '')
  const classes = attributes.get('class')?.replace(/\b(cls-|st|fil|str|[a-z])\d+\b/gi, '')
  return [label, name === 'g' ? id : undefined, classes]
    .map((text) => text?.trim().slice(0, 80))
    .find((text) => text !== undefined && !MADE_UP.test(text))
}

/** The layer of what is in an element: its own name after its parent's. */
export function layerOf(element: SvgElement, outer: string | null): string | null {
  const own = layerNameOf(element)
  if (own === undefined) return outer
  return outer === null ? own : `${outer}${LAYER_SEPARATOR}${own}`
}

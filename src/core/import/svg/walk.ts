/** Draws an SVG's elements in order, as marks and labels. */
import { type Bounds, boundsContain, cornersOf } from '../../geometry/bounds'
import { multiply, transformCorners, type Matrix, meanScale } from '../../geometry/matrix'
import type { Polygon } from '../../geometry/polygon'
import { type Clip, narrowClip } from '../page/clip'
import { dashPitchOf, DisplayList } from '../page/display-list'
import { areaOf, boxOf, sizeOf } from '../page/traces'
import { type Label, pageBounds, type Size } from '../page/vector-page'
import type { SvgDocument } from './document'
import { type Font, fontOf, INITIAL_FONT, labelsOf } from './labels'
import { layerNameOf, layerOf } from './layers'
import { portOf, tracesOf } from './shapes'
import { childrenOf, type SvgElement, textOf } from './tree'
import { colourOf, fitViewBox, lengthIn, numbersOf, shift, transformOf, viewBoxOf } from './values'

const INITIAL_STYLE = {
  fill: 'black',
  'fill-opacity': '1',
  stroke: 'none',
  'stroke-opacity': '1',
  'stroke-width': '1',
  'stroke-dasharray': 'none',
  color: 'black',
  visibility: 'visible',
}
type Style = typeof INITIAL_STYLE
const INHERITED = Object.keys(INITIAL_STYLE) as (keyof Style)[]

/** A layer is cleared, masked and then blended in. */
const LAYER_COATS = 2

interface Context {
  readonly matrix: Matrix
  readonly viewport: Size
  readonly clip: Clip
  readonly style: Style
  readonly font: Font
  readonly layer: string | null
  /** What a mask holds is drawn, but not seen. */
  readonly isInMask?: boolean
}

export class Walk {
  readonly ink: DisplayList
  readonly labels: Label[] = []
  readonly hiddenLayers = new Set<string>()
  brokenPathCount = 0
  readonly #svg: SvgDocument

  /** Shows the part `view` of the root's user space through `matrix`. */
  constructor(svg: SvgDocument, view: Bounds, matrix: Matrix, page: Bounds) {
    this.#svg = svg
    this.ink = new DisplayList(page)
    const style = inherited(INITIAL_STYLE, svg.root)
    const font = fontOf(svg.root, INITIAL_FONT)
    const context = {
      matrix,
      viewport: sizeOf(view),
      clip: { box: page, shapes: [] },
      style,
      font,
      layer: null,
    }
    for (const child of childrenOf(svg.root)) this.#visit(child, context)
  }

  #visit(element: SvgElement, outer: Context, user?: SvgElement): void {
    const { name, attributes } = element
    if (attributes.get('display') === 'none' || parseFloat(attributes.get('opacity') ?? '') === 0) {
      const layer = name === 'g' && layerNameOf(element)
      if (layer) this.hiddenLayers.add(layer)
      return
    }
    const first = this.ink.marks.length
    const context = this.#entered(element, outer)
    this.#draw(element, context, user)
    const mask = this.#svg.target(element, 'mask')
    for (const child of mask ? childrenOf(mask) : [])
      this.#visit(child, { ...context, style: INITIAL_STYLE, isInMask: true })
    if (isBlendedIn(element)) this.ink.cost.cover(LAYER_COATS * areaOf(boxOf(this.ink.marks.slice(first))))
  }

  #draw(element: SvgElement, context: Context, user?: SvgElement): void {
    const { name, attributes } = element
    const { matrix, viewport, clip } = context
    // Inkscape keeps the words of text that it turned into paths.
    const spoken = attributes.get('aria-label')
    if (spoken) this.labels.push({ text: spoken, at: null })

    if (name === 'g' || name === 'a') for (const child of childrenOf(element)) this.#visit(child, context)
    else if (name === 'svg' || (name === 'symbol' && user)) this.#visitViewport(element, context, user)
    else if (name === 'switch') {
      const chosen = childrenOf(element).find(
        (child) => child.name !== 'foreignObject' && !child.attributes.has('requiredExtensions'),
      )
      if (chosen) this.#visit(chosen, context)
    } else if (name === 'use') {
      const target = this.#svg.target(element, 'href')
      const { left, top } = portOf(element, viewport)
      if (target) this.#visit(target, { ...context, matrix: multiply(matrix, shift(left, top)) }, element)
    } else if (name === 'text' || name === 'flowRoot') {
      if (context.style.visibility !== 'visible' || context.isInMask) return
      for (const label of labelsOf(element, context.font, matrix, viewport))
        this.labels.push(boundsContain(clip.box, label.at) ? label : { text: label.text, at: null })
    } else if (name === 'title' || name === 'desc') this.labels.push({ text: textOf(element), at: null })
    else if (name === 'image') {
      const size = this.#svg.images.get(element)
      if (!size || context.isInMask) return
      const shown = multiply(matrix, fitViewBox(element, pageBounds(size), portOf(element, size)))
      this.ink.place(transformCorners(shown, pageBounds(size)), size.width * size.height, clip)
    } else this.#paint(element, context)
  }

  #entered(element: SvgElement, outer: Context): Context {
    const matrix = multiply(outer.matrix, transformOf(element))
    const clipPath = this.#svg.target(element, 'clip-path')
    const isClipped = clipPath && clipPath.attributes.get('clipPathUnits') !== 'objectBoundingBox'
    return {
      matrix,
      viewport: outer.viewport,
      clip: isClipped ? narrowClip(outer.clip, this.#ringsOf(clipPath, matrix, outer.viewport)) : outer.clip,
      style: inherited(outer.style, element),
      font: fontOf(element, outer.font),
      layer: layerOf(element, outer.layer),
      isInMask: outer.isInMask,
    }
  }

  #ringsOf(element: SvgElement, outer: Matrix, viewport: Size): Polygon[] {
    const matrix = multiply(outer, transformOf(element))
    const target = element.name === 'use' && this.#svg.target(element, 'href')
    const { left, top } = portOf(element, viewport)
    if (target) return this.#ringsOf(target, multiply(matrix, shift(left, top)), viewport)
    return [
      ...(tracesOf(element, matrix, viewport) ?? []).map(({ points }) => points),
      ...childrenOf(element).flatMap((child) => this.#ringsOf(child, matrix, viewport)),
    ]
  }

  /** A `<use>` overrules the size of what it shows. */
  #visitViewport(element: SvgElement, outer: Context, user?: SvgElement): void {
    const sizes = [...(user?.attributes ?? [])].filter(([key]) => key === 'width' || key === 'height')
    const port = portOf(
      { ...element, attributes: new Map([...element.attributes, ...sizes]) },
      outer.viewport,
    )
    const view = viewBoxOf(element) ?? pageBounds(sizeOf(port))
    const overflows = /visible|auto/.test(element.attributes.get('overflow') ?? '')
    const context = {
      ...outer,
      matrix: multiply(outer.matrix, fitViewBox(element, view, port)),
      viewport: sizeOf(view),
      clip: overflows ? outer.clip : narrowClip(outer.clip, [transformCorners(outer.matrix, port)]),
    }
    for (const child of childrenOf(element)) this.#visit(child, context)
  }

  #paint(element: SvgElement, { matrix, viewport, clip, style, layer, isInMask }: Context): void {
    if (style.visibility !== 'visible') return
    const traces = tracesOf(element, matrix, viewport)
    if (!traces) this.brokenPathCount++
    if (!traces?.length) return
    const image = this.#svg.images.get(element)
    if (image && !isInMask) return this.ink.place(cornersOf(boxOf(traces)), image.width * image.height, clip)
    // A pattern's tile is drawn whole for each shape, however little of it shows.
    const pattern = this.#svg.target(element, 'fill')
    if (pattern?.name === 'pattern' && pattern.attributes.get('patternUnits') === 'userSpaceOnUse') {
      const tile = portOf(pattern, { width: 0, height: 0 })
      const scale = meanScale(multiply(matrix, transformOf(pattern, 'patternTransform')))
      this.ink.cost.cover(areaOf(tile) * scale ** 2)
    }
    const dashes = numbersOf(style['stroke-dasharray'])
    const paintOf = (key: 'fill' | 'stroke'): string | null =>
      parseFloat(style[`${key}-opacity`]) === 0
        ? null
        : colourOf(/^currentcolor$/i.test(style[key]) ? style.color : style[key])
    const width = lengthIn(style['stroke-width'], viewport.width) ?? 1
    const paint = {
      fill: paintOf('fill'),
      stroke: width > 0 ? paintOf('stroke') : null,
      weightPt: width * meanScale(matrix),
      isDashed: dashes.some((gap, i) => gap > 0 && (i % 2 === 1 || dashes.length === 1)),
      dashPt: dashPitchOf(dashes) * meanScale(matrix),
      layer,
    }
    if (isInMask) this.ink.charge(traces, paint, clip)
    else this.ink.paint(traces, paint, clip)
  }
}

/** The renderer draws such an element on a layer of its own. */
function isBlendedIn({ attributes }: SvgElement): boolean {
  return (
    parseFloat(attributes.get('opacity') ?? '') < 1 ||
    ['mask', 'clip-path'].some((key) => attributes.get(key)?.startsWith('url'))
  )
}

function inherited(outer: Style, { attributes }: SvgElement): Style {
  const style = { ...outer }
  for (const property of INHERITED) {
    const value = attributes.get(property)
    if (value !== undefined && value !== 'inherit') style[property] = value
  }
  return style
}

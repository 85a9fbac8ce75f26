/** Where an SVG's words lie. The file's fonts are not at hand, so the widths of letters are estimated. */
import { type Bounds, boundsOf, cornersOf } from '../../geometry/bounds'
import { type Matrix, meanScale, transformPoint } from '../../geometry/matrix'
import { between, type Point } from '../../geometry/point'
import type { Label, Size } from '../page/vector-page'
import { portOf } from './shapes'
import { childrenOf, type SvgElement, textOf } from './tree'
import { lengthIn, numbersOf } from './values'

/** In font sizes: the mean width of a letter, and the height of a capital. */
const [LETTER, CAPITAL] = [0.55, 0.7]
/** Spans with more than this many font sizes between them are separate labels. */
const APART = 1.2
const SQUARE_LETTER = /[\u2e80-\ud7ff\uff00-\uff60]/g

export interface Font {
  readonly size: number
  /** The share of a line that lies before the point that places it. */
  readonly anchor: number
}

export const INITIAL_FONT: Font = { size: 16, anchor: 0 }

export function fontOf({ attributes }: SvgElement, outer: Font): Font {
  const [size, anchor] = [attributes.get('font-size'), attributes.get('text-anchor')]
  if (size === undefined && anchor === undefined) return outer
  return {
    size: lengthOfFont(size, outer.size) ?? outer.size,
    anchor: anchor === 'middle' ? 0.5 : anchor === 'end' ? 1 : anchor === 'start' ? 0 : outer.anchor,
  }
}

/** Words from one point that the file gives up to the next: a "text chunk" of SVG 2, section 11.5. */
interface Chunk {
  text: string
  font: Font
  readonly start: Point
  /** Where its last letter starts, if each is placed by itself. */
  readonly lastX?: number
}

/** The lines of one `<text>` make one label, unless they lie apart. */
export function labelsOf(
  element: SvgElement,
  font: Font,
  matrix: Matrix,
  viewport: Size,
): (Label & { at: Point })[] {
  const blocks: { text: string; size: number; box: Bounds; last: Bounds }[] = []
  for (const chunk of element.name === 'text' ? chunksOf(element, font, viewport) : flowed(element, font)) {
    const { text, font } = chunk
    if (text.trim() === '') continue
    const [box, block] = [boxOf(chunk), blocks.at(-1)]
    if (!block || gapBetween(block.last, box) > APART * font.size) {
      blocks.push({ text, size: font.size, box, last: box })
      continue
    }
    const isSameWord = box.bottom === block.last.bottom && box.left - block.last.right < LETTER * font.size
    block.text += (isSameWord ? '' : ' ') + text
    block.box = boundsOf([block.box, box].flatMap(cornersOf)) ?? box
    block.last = box
  }
  return blocks.map(({ text, size, box }) => ({
    text: text.replace(/\s+/g, ' ').trim(),
    at: transformPoint(matrix, between([box.left, box.top], [box.right, box.bottom], 0.5)),
    height: CAPITAL * size * meanScale(matrix),
    rotation: Math.atan2(matrix[1], matrix[0]),
  }))
}

function chunksOf(text: SvgElement, font: Font, viewport: Size): Chunk[] {
  const chunks: Chunk[] = [{ text: '', font, start: [0, 0] }]
  const read = (element: SvgElement, own: Font): void => {
    const { attributes, children } = element
    if (['x', 'y', 'dy'].some((key) => attributes.has(key))) {
      const before = chunks[chunks.length - 1]
      const { left, top } = portOf(element, viewport)
      const [dx, dy] = ['dx', 'dy'].map((key) => lengthOfFont(attributes.get(key), own.size) ?? 0)
      const x = attributes.has('x') ? left : before.start[0] + widthOf(before)
      const y = attributes.has('y') ? top : before.start[1]
      const lastX = numbersOf(attributes.get('x')).slice(1).at(-1)
      chunks.push({ text: '', font: own, start: [x + dx, y + dy], lastX })
    }
    for (const child of children) {
      const chunk = chunks[chunks.length - 1]
      if (typeof child === 'string') {
        if (chunk.text.trim() === '') chunk.font = own
        chunk.text += child.normalize()
      } else if (child.name !== 'title' && child.attributes.get('display') !== 'none')
        read(child, fontOf(child, own))
    }
  }
  read(text, font)
  return chunks
}

/** Inkscape's flowed text starts at the top left of a rectangle. */
function flowed(root: SvgElement, font: Font): Chunk[] {
  const parts = childrenOf(root)
  const region = parts.filter(({ name }) => name === 'flowRegion').flatMap(childrenOf)
  if (region.length === 0) return []
  const { left, top } = portOf(region[0], { width: 0, height: 0 })
  return parts
    .filter(({ name }) => name === 'flowPara')
    .map((line, i) => {
      const { size } = fontOf(line, font)
      return {
        text: textOf(line).normalize(),
        font: { size, anchor: 0 },
        start: [left, top + (i + 1) * size],
      }
    })
}

function widthOf({ text, font, start, lastX }: Chunk): number {
  if (lastX !== undefined) return lastX - start[0] + LETTER * font.size
  const letters = text.replace(/\s+/g, ' ').trim()
  const squareCount = letters.match(SQUARE_LETTER)?.length ?? 0
  return font.size * (squareCount + LETTER * (letters.length - squareCount))
}

function boxOf(chunk: Chunk): Bounds {
  const { font, start } = chunk
  const left = start[0] - font.anchor * widthOf(chunk)
  return { left, top: start[1] - CAPITAL * font.size, right: left + widthOf(chunk), bottom: start[1] }
}

function gapBetween(a: Bounds, b: Bounds): number {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom)
}

function lengthOfFont(text: string | undefined, size: number): number | undefined {
  return text !== undefined && /\dem\s*$/.test(text) ? parseFloat(text) * size : lengthIn(text, size)
}

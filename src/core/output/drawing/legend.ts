/** What stands under a floor's drawing: its scale bar and its legend. */
import type { Point } from '../../geometry/point'
import { formatLength, roundLength } from '../../project/length'
import type { Units } from '../../project/schema/index'
import {
  boxAround,
  type Drawing,
  INK,
  type Measure,
  MUTED,
  type Paint,
  PAPER,
  rectangle,
  type Shape,
} from './shapes'

const TEXT_SIZE = 7.5
const ROW_HEIGHT = 15
const SYMBOL_WIDTH = 18
const GAP = 11
const SCALE_BAR_MAX = 70

export interface LegendItem {
  readonly text: string
  readonly symbol: (at: Point) => Shape[]
  /** Whether the drawing can be read without it. */
  readonly isOptional?: boolean
}

/** Some shapes, and the legend entries that explain them. */
export interface Part {
  readonly shapes: readonly Shape[]
  readonly key: readonly LegendItem[]
}

export function joinParts(...parts: Part[]): Part {
  return { shapes: parts.flatMap((part) => part.shapes), key: parts.flatMap((part) => part.key) }
}

/** One symbol at each of some places, with a legend entry if there are any. */
export function symbols(places: readonly Point[], text: string, symbol: LegendItem['symbol']): Part {
  return { shapes: places.flatMap(symbol), key: places.length > 0 ? [{ text, symbol }] : [] }
}

export function swatch(paint: Paint): LegendItem['symbol'] {
  return (at) => [rectangle(boxAround(at, 14, 9), paint)]
}

/** `scale` is in page units per metre. */
function drawScaleBar(scale: number, units: Units | undefined, measure: Measure): Drawing {
  const metres = roundLength(SCALE_BAR_MAX / scale, units)
  const [length, text, y] = [metres * scale, formatLength(metres, units), ROW_HEIGHT / 2]
  const half = (left: number, fill: string): Shape =>
    rectangle(
      { left, top: y - 1.5, right: left + length / 2, bottom: y + 1.5 },
      { fill, stroke: INK, width: 0.5 },
    )
  return {
    width: length + 5 + measure(text, TEXT_SIZE),
    height: ROW_HEIGHT,
    shapes: [
      half(0, INK),
      half(length / 2, PAPER),
      { kind: 'text', at: [length + 5, y], text, size: TEXT_SIZE, fill: INK },
    ],
  }
}

/** Flows the entries in rows, to the right of `indent`. */
export function drawLegend(
  entries: readonly LegendItem[],
  indent: number,
  width: number,
  measure: Measure,
): Drawing {
  const shapes: Shape[] = []
  let [x, y] = [indent, ROW_HEIGHT / 2]
  for (const { text, symbol } of entries) {
    const room = SYMBOL_WIDTH + measure(text, TEXT_SIZE)
    if (x > indent && x + room > width) [x, y] = [indent, y + ROW_HEIGHT]
    shapes.push(...symbol([x + 7, y]), {
      kind: 'text',
      at: [x + SYMBOL_WIDTH, y],
      text,
      size: TEXT_SIZE,
      fill: MUTED,
    })
    x += room + GAP
  }
  return { width, shapes, height: y + ROW_HEIGHT / 2 }
}

/** The scale bar, and the legend beside it. Optional entries are left out unless they all fit. */
export function drawScaleAndLegend(
  entries: readonly LegendItem[],
  scale: number,
  width: number,
  units: Units | undefined,
  measure: Measure,
  maxHeight = Infinity,
): Drawing {
  const bar = drawScaleBar(scale, units, measure)
  const indent = bar.width + 1.5 * GAP
  const full = drawLegend(entries, indent, width, measure)
  const fits =
    full.height <= maxHeight &&
    entries.every(({ text }) => indent + SYMBOL_WIDTH + measure(text, TEXT_SIZE) <= width)
  const legend = fits
    ? full
    : drawLegend(
        entries.filter(({ isOptional }) => !isOptional),
        indent,
        width,
        measure,
      )
  return { ...legend, shapes: [...bar.shapes, ...legend.shapes] }
}

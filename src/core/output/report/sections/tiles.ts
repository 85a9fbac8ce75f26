/** Cuts a floor that is too large for one page into parts. */
import { type Bounds, boundsBetween } from '../../../geometry/bounds'
import type { Point } from '../../../geometry/point'
import { type Part, swatch } from '../../drawing/legend'
import type { Marker } from '../../drawing/markers'
import { ACCENT, boxAround, centreOf, PAPER, rectangle, sizeOf } from '../../drawing/shapes'
import { EDGE, type Viewport } from '../../drawing/viewport'
import type { Size } from '../layout/page-flow'

/** Each page shows this much of its neighbours, in page units, so that an access point at the join has room. */
const OVERLAP = 22

export interface Tile {
  /** A, B, … Z, AA, in reading order. */
  readonly name: string
  readonly own: Bounds
  /** With the overlap. */
  readonly shown: Bounds
}

/** Equal parts that fit `frame` at `scale` or larger. Only those that hold one of `places` are kept. */
export function tilesOver(extent: Bounds, places: readonly Point[], frame: Size, scale: number): Tile[] {
  const [widthM, heightM] = sizeOf(extent)
  const countAlong = (lengthM: number, room: number): number =>
    Math.ceil((lengthM * scale) / (room - 2 * (EDGE + OVERLAP)))
  const [columns, rows] = [countAlong(widthM, frame.width), countAlong(heightM, frame.height)]
  const [tileWidthM, tileHeightM] = [widthM / columns, heightM / rows]
  const indexOf = ([x, y]: Point): number =>
    Math.min(rows - 1, Math.floor((y - extent.top) / tileHeightM)) * columns +
    Math.min(columns - 1, Math.floor((x - extent.left) / tileWidthM))

  return [...new Set(places.map(indexOf))]
    .sort((a, b) => a - b)
    .map((index, order) => {
      const [left, top] = [
        extent.left + (index % columns) * tileWidthM,
        extent.top + Math.floor(index / columns) * tileHeightM,
      ]
      const own = { left, top, right: left + tileWidthM, bottom: top + tileHeightM }
      const extraM = (2 * OVERLAP) / scale
      return {
        name: lettersOf(order),
        own,
        shown: boxAround(centreOf(own), tileWidthM + extraM, tileHeightM + extraM),
      }
    })
}

function lettersOf(index: number): string {
  return (index >= 26 ? lettersOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
}

export function outlineTiles(tiles: readonly Tile[], text: string, { toPage }: Viewport): Part {
  const paint = { stroke: ACCENT, width: 1.2, dash: 4 }
  return {
    shapes: tiles.map(({ own }) =>
      rectangle(boundsBetween(toPage([own.left, own.top]), toPage([own.right, own.bottom])), paint),
    ),
    key: [{ text, symbol: swatch(paint) }],
  }
}

export function nameTile({ name, own }: Tile): Marker {
  const [side, size] = [22, 15 / Math.sqrt(name.length)]
  return {
    at: centreOf(own),
    side,
    tag: [],
    symbol: (at) => [
      rectangle(boxAround(at, side - 1), { fill: ACCENT, stroke: PAPER, width: 1 }),
      { kind: 'text', at, text: name, size, fill: PAPER, bold: true, centred: true },
    ],
  }
}

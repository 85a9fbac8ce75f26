/** A vector drawing as data, in the units of its page with y down. The PDF and the SVG both paint these. */
import { type Bounds, cornersOf } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import type { Pixels } from '../../util/pixels'

export interface Paint {
  readonly fill?: string
  readonly stroke?: string
  readonly width?: number
  readonly dash?: number
  readonly opacity?: number
}

export interface Label {
  readonly kind: 'text'
  /** The middle of the text's height, at its left end or its centre. */
  readonly at: Point
  readonly text: string
  readonly size: number
  readonly fill: string
  readonly bold?: boolean
  readonly centred?: boolean
}

/** A photograph or a scan: smoothed when enlarged, where a `heatmap` keeps its cells sharp. */
export interface ImageShape {
  readonly kind: 'image'
  readonly pixels: Pixels
  /** Its top left corner, about which it is turned clockwise. */
  readonly at: Point
  readonly width: number
  readonly height: number
  readonly rotationDeg: number
  readonly opacity: number
}

/** Shapes moved by `offset`. `clip` is in their own coordinates, and moves with them. */
export interface Group {
  readonly kind: 'group'
  readonly shapes: readonly Shape[]
  readonly offset?: Point
  readonly clip?: Bounds
}

export type Shape =
  | (Paint & { readonly kind: 'lines'; readonly lines: readonly (readonly [Point, Point])[] })
  | (Paint & { readonly kind: 'polygon'; readonly corners: readonly Point[] })
  | (Paint & { readonly kind: 'circle'; readonly at: Point; readonly radius: number })
  | { readonly kind: 'heatmap'; readonly bounds: Bounds; readonly pixels: Pixels; readonly opacity: number }
  | ImageShape
  | Group
  | Label

export interface Drawing {
  readonly width: number
  readonly height: number
  readonly shapes: readonly Shape[]
}

export const INK = '#1c2430'
export const MUTED = '#5b6675'
export const RULE = '#d5dae1'
export const TINT = '#f2f4f7'
export const ACCENT = '#1f5fa8'
export const PAPER = '#ffffff'

/** Half the height of Inter's capitals and figures: from a label's middle down to its baseline. */
export const BASELINE_EM = 0.364

/** The width of one line of text. */
export type Measure = (text: string, size: number, bold?: boolean) => number

/** A little over the width that Inter gives ordinary words and figures, for laying out without the font. */
export function roomFor(text: string, size: number): number {
  return 0.6 * size * text.length
}

export function rectangle(bounds: Bounds, paint: Paint): Shape {
  return { kind: 'polygon', corners: cornersOf(bounds), ...paint }
}

/** Straight lines through the points, in turn. */
export function path(points: readonly Point[], paint: Paint): Shape {
  return { kind: 'lines', lines: points.slice(1).map((to, i) => [points[i], to]), ...paint }
}

export function moveShape(shapes: readonly Shape[], offset: Point): Shape {
  return { kind: 'group', shapes, offset }
}

export function boxAround([x, y]: Point, width: number, height = width): Bounds {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 }
}

export function centreOf({ left, top, right, bottom }: Bounds): Point {
  return [(left + right) / 2, (top + bottom) / 2]
}

export function sizeOf({ left, top, right, bottom }: Bounds): [width: number, height: number] {
  return [right - left, bottom - top]
}

export function overlap(a: Bounds, b: Bounds): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

export function nearestIn({ left, top, right, bottom }: Bounds, [x, y]: Point): Point {
  return [Math.min(right, Math.max(left, x)), Math.min(bottom, Math.max(top, y))]
}

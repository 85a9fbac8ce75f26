/** The boundaries that XCLIP puts round a block, to show only a part of it. */
import { type DxfRecord, INVERTED_CLIP } from '../../files/dxf/record'
import { type Bounds, boundsBetween, cornersOf } from '../../geometry/bounds'
import { transformPoint } from '../../geometry/matrix'
import type { Point } from '../../geometry/point'
import { type Polygon, polygonContains } from '../../geometry/polygon'
import { partsWithin } from '../page/clip'
import { boxOf } from '../page/traces'
import type { Stroke } from '../walls-from-lines/stroke'

export interface Clip {
  /** In the block's own coordinates. */
  readonly outline: Polygon
  /** It hides what is inside. */
  readonly isInverted: boolean
}

/** Two matrices of three rows and four columns. The first leads from the boundary's coordinates to the block's. */
const MATRIX_NUMBERS = 24

/**
 * An insert owns a dictionary, which owns another, which owns the SPATIAL_FILTER. If that is inverted, it owns a
 * third, which owns a record that says so.
 */
export class Clips {
  private readonly owners = new Map<string, string>()
  private readonly filters: DxfRecord[] = []
  private readonly inverting: string[] = []
  private byDictionary?: Map<string | undefined, Clip>

  /** Takes the records of the OBJECTS section, in any order. */
  add(object: DxfRecord): void {
    if (object.type === 'DICTIONARY') this.owners.set(object.text(5), ownerOf(object))
    if (object.type === 'SPATIAL_FILTER' && object.number(71, 1) !== 0) this.filters.push(object)
    if (object.type === 'XRECORD' && object.values.includes(INVERTED_CLIP))
      this.inverting.push(ownerOf(object))
  }

  /** By the handle of an insert's extension dictionary. */
  under(dictionary: string): Clip | undefined {
    if (!this.byDictionary) {
      const inverted = new Set(this.inverting.map((handle) => this.owners.get(handle)))
      this.byDictionary = new Map(
        this.filters.map((filter) => [
          this.owners.get(ownerOf(filter)),
          { outline: readOutline(filter), isInverted: inverted.has(filter.text(5)) },
        ]),
      )
    }
    const clip = dictionary ? this.byDictionary.get(dictionary) : undefined
    return clip && clip.outline.length > 2 ? clip : undefined
  }
}

/** The handles before the owner's are those of reactors. */
function ownerOf(object: DxfRecord): string {
  return object.upTo(100).parts(330).at(-1)?.text(330) ?? ''
}

function readOutline(filter: DxfRecord): Polygon {
  const points = filter.points(10)
  const [a = 1, c = 0, , e = 0, b = 0, d = 1, , f = 0] = filter.numbers(40).slice(-MATRIX_NUMBERS)
  return (points.length === 2 ? cornersOf(boundsBetween(points[0], points[1])) : points).map((point) =>
    transformPoint([a, b, c, d, e, f], point),
  )
}

/** A clip in its place in the drawing. */
export interface Boundary {
  readonly ring: Polygon
  readonly box: Bounds
}

/** It is grown by a millionth, to keep the lines that it was snapped to. */
export function boundaryAlong(outline: Polygon): Boundary {
  const { left, top, right, bottom } = boxOf([{ points: outline }])
  const [midX, midY] = [(left + right) / 2, (top + bottom) / 2]
  const ring = outline.map(([x, y]): Point => [x + 1e-6 * (x - midX), y + 1e-6 * (y - midY)])
  return { ring, box: boxOf([{ points: ring }]) }
}

export function isShown(point: Point, boundaries: readonly Boundary[]): boolean {
  return boundaries.every(({ ring }) => polygonContains(ring, point))
}

export function shownParts<T extends Stroke>(stroke: T, boundaries: readonly Boundary[]): T[] {
  return boundaries.reduce(
    (parts, { ring, box }) =>
      parts.flatMap((part) => {
        const { left, top, right, bottom } = boxOf([part])
        const isApart = left > box.right || right < box.left || top > box.bottom || bottom < box.top
        return isApart ? [] : partsWithin(part, [ring])
      }),
    [stroke],
  )
}

/** A drawing's linear dimensions, which say how long something is meant to be. */
import { plainParagraphs } from '../../files/dxf/formatting'
import type { DxfRecord } from '../../files/dxf/record'
import { type Matrix, transformPoint } from '../../geometry/matrix'
import { distance, minus, type Point } from '../../geometry/point'
import { planeOf } from './placement'

export interface Dimension {
  /** The two points that are measured. */
  readonly from: Point
  readonly to: Point
  /** The unit vector along which they are measured. */
  readonly direction: Point
  /** Their distance along it, in the unit of the points. */
  readonly length: number
  /** The number that the CAD program works out: the length within the dimension's own block, times `DIMLFAC`. */
  readonly figure: number
  /** What the author typed in the figure's place, where `<>` stands for the figure. Empty if nothing was. */
  readonly override: string
  /** The text as the CAD program last drew it, such as `12'-6"`. Absent if the file does not hold it. */
  readonly shown?: string
  readonly layer: string
}

/** `picture` names the block in which it is drawn. */
export type DrawnDimension = Dimension & { readonly picture: string }

const [ROTATED, ALIGNED] = [0, 1]
const DIMLFAC = 144

/** Null for those of angles, radii and ordinates. `styles` is keyed in upper case. */
export function readDimension(
  entity: DxfRecord,
  layer: string,
  styles: ReadonlyMap<string, DxfRecord>,
): DrawnDimension | null {
  const kind = entity.number(70) & 7
  if (kind !== ROTATED && kind !== ALIGNED) return null
  const [from, to, angle] = [entity.point(13), entity.point(14), (entity.number(50) * Math.PI) / 180]
  const [x, y] =
    kind === ALIGNED
      ? minus(to, from)
      : transformPoint(planeOf(entity, 0), [Math.cos(angle), Math.sin(angle)])
  const direction: Point = [x / Math.hypot(x, y), y / Math.hypot(x, y)]
  const length = Math.abs((to[0] - from[0]) * direction[0] + (to[1] - from[1]) * direction[1])
  if (!(length > 0)) return null
  const factor = ownFactor(entity) ?? styles.get(entity.text(3).toUpperCase())?.number(DIMLFAC, 1) ?? 1
  // A negative factor holds in paper space only.
  const figure = length * (factor > 0 ? factor : 1)
  const override = plainParagraphs(entity.text(1)).replace(/^<>$/, '')
  return { from, to, direction, length, figure, override, layer, picture: entity.text(2) }
}

/** A dimension departs from its style in extended data: each variable's group code, and then its value. */
function ownFactor(entity: DxfRecord): number | undefined {
  return entity
    .parts(1070)
    .find((part) => part.number(1070) === DIMLFAC && part.codes[1] === 1040)
    ?.number(1040)
}

export function moveDimension(dimension: Dimension, matrix: Matrix): Dimension {
  const [a, b, c, d] = matrix
  const [x, y] = transformPoint([a, b, c, d, 0, 0], dimension.direction)
  const stretch = distance([0, 0], [x, y])
  return {
    ...dimension,
    from: transformPoint(matrix, dimension.from),
    to: transformPoint(matrix, dimension.to),
    direction: stretch > 0 ? [x / stretch, y / stretch] : dimension.direction,
    length: dimension.length * stretch,
  }
}

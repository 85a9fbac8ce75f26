/** A grid of clients, from counts at places or from a bare block of numbers. */
import { boundsOf } from '../../geometry/bounds'
import { cellAt } from '../../geometry/grid'
import { type Point, toMillimetre } from '../../geometry/point'
import type { DemandPoint } from '../../project/demand'
import { EMPTY_DENSITY } from '../../project/density'
import { imageCorners } from '../../project/image'
import { floorBounds } from '../../project/items'
import { formatLength, formatPlace } from '../../project/length'
import { PROJECT_LIMITS } from '../../project/limits'
import { type Density, type Floor, RANGES } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import type { Notes } from '../notes'

/** How far off a cell's centre a rounded coordinate may be, as a share of the cell. */
const OFF_CENTRE = 0.02

/** The side of the square cells whose centres the places are, if there is one. */
export function latticeM(places: readonly Point[]): number | undefined {
  const axes = [0, 1].map((axis) => [...new Set(places.map((at) => at[axis]))].sort((a, b) => a - b))
  const gapM = axes
    .flatMap((values) => values.slice(1).map((value, i) => value - values[i]))
    .reduce((a, b) => Math.min(a, b), Infinity)
  if (gapM < RANGES.cellM.min || gapM > RANGES.cellM.max) return undefined
  // Over the whole span, the rounding of single coordinates cancels.
  const spanM = Math.max(...axes.map((values) => values[values.length - 1] - values[0]))
  const cellM = Number((spanM / Math.round(spanM / gapM)).toPrecision(8))
  const isCentre = (offsetM: number): boolean =>
    Math.abs(offsetM / cellM - Math.round(offsetM / cellM)) <= OFF_CENTRE
  const cells = axes.reduce(
    (product, values) => product * ((values[values.length - 1] - values[0]) / cellM + 1),
    1,
  )
  // Any few places lie on some fine lattice.
  const isFilled = cells <= 20 * places.length
  return isFilled && axes.every((values) => values.every((value) => isCentre(value - values[0])))
    ? cellM
    : undefined
}

export function densityAt(points: readonly DemandPoint[], notes: Notes): Density {
  const places = points.map(({ at }) => at)
  const { left = 0, top = 0, right = 0, bottom = 0 } = boundsOf(places) ?? {}
  const found = latticeM(places)
  const cellM = found ?? EMPTY_DENSITY.cellM
  notes.assumed.say(
    found
      ? `Each place is the centre of a cell of ${formatLength(cellM)}.`
      : `The places are on no grid, so their counts were gathered into cells of ${formatLength(cellM)}.`,
  )
  const lattice = { origin: toMillimetre([left - cellM / 2, top - cellM / 2]), cellM }
  const [columns, rowCount] = cellAt(lattice, [right, bottom]).map((last) => last + 1)
  checkSize(columns * rowCount)
  const rows = Array.from({ length: rowCount }, () => Array<number>(columns).fill(0))
  for (const { at, count } of points) {
    const [column, row] = cellAt(lattice, at)
    rows[row][column] += count
  }
  return { ...lattice, rows }
}

/** A bare grid has no size. It takes the place of one of its shape, or is stretched over the floor. */
export function densityOver(floor: Floor, rows: number[][], notes: Notes): Density {
  checkSize(rows.length * rows[0].length)
  const { density, image } = floor
  const bounds =
    floorBounds({ ...floor, density: undefined, rooms: undefined }) ??
    (image && boundsOf(imageCorners(image)))
  const stretched = bounds && {
    origin: toMillimetre([bounds.left, bounds.top]),
    cellM: Number(
      Math.max(
        (bounds.right - bounds.left) / rows[0].length,
        (bounds.bottom - bounds.top) / rows.length,
      ).toPrecision(4),
    ),
  }
  const hasShape =
    density?.rows.length === rows.length && !density.guessed && density.rows[0].length === rows[0].length
  const fits = stretched && stretched.cellM >= RANGES.cellM.min && stretched.cellM <= RANGES.cellM.max
  const { origin, cellM } = hasShape ? density : fits ? stretched : EMPTY_DENSITY
  notes.assumed.say(
    `The grid gives no size. Its cells are ${formatLength(cellM)} wide, from ${formatPlace(origin)}.`,
  )
  return { origin, cellM, rows }
}

function checkSize(cells: number): void {
  if (cells > PROJECT_LIMITS.densityCells)
    throw new InputError(
      `This grid would have over ${formatNumber(PROJECT_LIMITS.densityCells)} cells. Check the unit, or import the rows as clients.`,
    )
}

/** Finds what is drawn in the same ink as walls and is none: furniture inside them, dimensions and grids around. */
import { padded } from '../../geometry/bounds'
import type { Stroke } from '../walls-from-lines/stroke'
import { InkMap } from './islands'
import { boxOf, encloses, inkLength, sidesOf, sizeOf } from './traces'
import type { Size, Trace } from './vector-page'

const MAX_CELLS = 4000
const TOUCH_M = 0.02
/** A line with another this near beside it may be a wall's face. A chair is wider. */
const MAX_THICKNESS_M = 0.42
/** A bank of desks; and a single piece, where walls are single lines too and only size tells them apart. */
const MAX_FURNITURE_M = { amongDoubleLines: 10, amongSingleLines: 2.6 }
/** Less than this share of a group's length is columns and shafts, in a drawing without furniture. */
const MIN_SHARE = 0.08

export interface Furnishings<T> {
  readonly furniture: readonly T[]
  readonly outlying: readonly T[]
}

export function furnishingsFinder(
  page: Size,
  metresPerPoint: number,
): <T extends Omit<Stroke, 'group'>>(group: readonly T[]) => Furnishings<T> {
  const map = new InkMap(page, Math.max(TOUCH_M / metresPerPoint, sidesOf(page)[1] / MAX_CELLS))
  const sidesM = (marks: readonly Trace[]): number[] =>
    sidesOf(sizeOf(boxOf(marks))).map((side) => side * metresPerPoint)
  const flanked = (marks: readonly Trace[]): number =>
    map.flankedShare(marks, MAX_THICKNESS_M / metresPerPoint)

  return (group) => {
    const lines = group.filter(({ isFilled }) => !isFilled)
    const islands = map.draw(lines)
    const long = lines.filter((mark) => sidesM([mark])[1] > MAX_FURNITURE_M.amongSingleLines)
    const faces = long.filter((mark) => flanked([mark]) > 0.7)
    const isDouble = inkLength(faces) > 0.4 * inkLength(long)
    const reachM = isDouble ? MAX_FURNITURE_M.amongDoubleLines : MAX_FURNITURE_M.amongSingleLines

    const loose = islands.filter((island) => {
      const [shortM, longM] = sidesM(island)
      const isShape = isDouble || island.length > 2 || island.some(({ isClosed }) => isClosed)
      return (
        isShape &&
        shortM > MAX_THICKNESS_M &&
        shortM < reachM / 2 + 1 &&
        longM < reachM &&
        flanked(island) < 0.75
      )
    })
    const isFurnished = inkLength(loose.flat()) > MIN_SHARE * inkLength(lines)
    const isAgainstWall = (mark: Trace): boolean => {
      const [shortM, longM] = sidesM([mark])
      return (
        mark.isClosed &&
        shortM > MAX_THICKNESS_M &&
        longM < MAX_FURNITURE_M.amongSingleLines &&
        flanked([mark]) < 0.7
      )
    }
    const building = padded(boxOf(faces), MAX_THICKNESS_M / metresPerPoint)
    const isOutlying = (mark: Trace): boolean =>
      !encloses(building, boxOf([mark])) &&
      (mark.points.length === 2 || mark.isCurved === true) &&
      flanked([mark]) < 0.55
    return {
      furniture: isFurnished ? [...loose.flat(), ...lines.filter(isAgainstWall)] : [],
      outlying: isDouble ? lines.filter(isOutlying) : [],
    }
  }
}

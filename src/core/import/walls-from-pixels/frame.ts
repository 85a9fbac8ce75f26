import { boundsContain, cornersOf } from '../../geometry/bounds'
import { distance, distanceToSegment } from '../../geometry/point'
import { Axis } from '../walls-from-lines/axis'
import { endsOf, extentOf, lengthOf, longestFirst, totalLength } from '../walls-from-lines/wall-segment'
import { componentsOf } from './contacts'
import type { Raster } from './raster'
import type { Strip } from './strip'

const CORNER_M = 0.5
/** Beyond these, long lines are a grid or a ruled page. */
const MAX_BORDERS = 64

/**
 * The strips that make a sheet's frame, with the title block that hangs on it. A frame is four unbroken lines
 * around the whole drawing. An outer wall differs in that doors and windows break it, or inner walls meet it.
 */
export function frameAmong(strips: readonly Strip[], strokes: readonly Strip[], raster: Raster): Set<Strip> {
  const isLong = (strip: Strip): boolean =>
    lengthOf(strip) > 0.4 * raster.pixelM * Math.min(raster.width, raster.height)
  // Some sides of a frame may have been too fine to be taken for walls.
  const long = longestFirst(strokes.filter(isLong)).slice(0, MAX_BORDERS)
  const borders = long.filter((side) =>
    endsOf(side).every((end) =>
      long.some(
        (other) => other !== side && endsOf(other).some((corner) => distance(corner, end) < CORNER_M),
      ),
    ),
  )
  const missing = borders.filter((side) => !strips.some((strip) => liesOn(side, strip)))
  const components = componentsOf([...strips, ...missing]).map((members) => ({
    members,
    box: extentOf(members),
    lengthM: totalLength(members),
  }))
  const allM = components.reduce((sum, { lengthM }) => sum + lengthM, 0)
  const frames = components.filter(({ members, box, lengthM }) => {
    const sides = longestFirst(members).slice(0, 4)
    if (sides.length < 4 || !sides.every(isLong) || !isRectangle(sides)) return false
    const insideM = components
      .filter(
        (other) => other.members !== members && cornersOf(other.box).every((at) => boundsContain(box, at)),
      )
      .reduce((sum, other) => sum + other.lengthM, 0)
    return totalLength(sides) > lengthM / 2 && insideM > 0.4 * lengthM && insideM > (allM - lengthM) / 2
  })
  return new Set(frames.flatMap(({ members }) => members))
}

/** The sides are in order of length. */
function isRectangle([a, b, c, d]: readonly Strip[]): boolean {
  const isLike = (one: Strip, other: Strip): boolean => lengthOf(other) > 0.7 * lengthOf(one)
  const sines = [b, c, d].map((side) => new Axis(a).sine(side)).sort((x, y) => x - y)
  return isLike(a, b) && isLike(c, d) && sines[0] < 0.05 && sines[1] > 0.995
}

function liesOn(side: Strip, strip: Strip): boolean {
  return endsOf(side).every((end) => distanceToSegment(end, strip.from, strip.to) < CORNER_M)
}

import { distanceToSegment } from '../../geometry/point'
import { Axis } from '../walls-from-lines/axis'
import { lengthOf, middleOf } from '../walls-from-lines/wall-segment'
import { indexOf, MAX_THICKNESS_M, type Strip } from './strip'

/** Two walls with less between their faces, or between their centres, are the leaves of one, whose loss must not count twice. */
const MIN_CLEARANCE_M = 0.12
const MIN_APART_M = 0.33
const MIN_REMNANT_M = 0.2
const MAX_SINE = 0.3

/** Each strip in turn claims its place. Of a later one, only the parts that run beside no earlier one are kept. */
export function unclaimedParts<T extends Strip>(ranked: readonly T[]): T[] {
  const nearby = indexOf(ranked)
  const widestM = ranked.reduce((widest, { widthM }) => Math.max(widest, widthM), 0)
  const kept: T[][] = []
  for (const strip of ranked) {
    const axis = new Axis(strip)
    const earlier = nearby(
      strip,
      Math.max(MIN_APART_M, (strip.widthM + widestM) / 2 + MIN_CLEARANCE_M),
    ).flatMap((index) => kept.at(index) ?? [])
    const claims = earlier
      .filter((other) => {
        const [start, end] = axis.overlap(other)
        if (end <= start || axis.sine(other) > MAX_SINE) return false
        const apartM = Math.abs(axis.acrossAt(other, (start + end) / 2))
        return apartM < Math.max(MIN_APART_M, (strip.widthM + other.widthM) / 2 + MIN_CLEARANCE_M)
      })
      .map((other) => axis.overlap(other))
    const parts = axis.partsOutside(claims, MIN_REMNANT_M).map((part) => ({ ...strip, ...part }))
    kept.push(
      parts.filter(
        (part) =>
          !liesWithin(
            part,
            earlier.filter((other) => axis.sine(other) > MAX_SINE),
          ),
      ),
    )
  }
  return kept.flat()
}

/** The end of a thick wall, a mullion or a stroke of hatching looks like a short wall from face to face. */
function liesWithin(strip: Strip, walls: readonly Strip[]): boolean {
  return (
    lengthOf(strip) <= MAX_THICKNESS_M &&
    [strip.from, middleOf(strip), strip.to].every((point) =>
      walls.some(
        ({ from, to, widthM }) => distanceToSegment(point, from, to) <= widthM / 2 + MIN_CLEARANCE_M,
      ),
    )
  )
}

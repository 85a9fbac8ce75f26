import { distance, distanceToSegment, type Point } from '#core/geometry/point'
import type { Segment } from '#core/geometry/segment'

/** The share of the length of `walls` that lies near one of `others`, sampled every 10 cm. */
export function shareNear(walls: readonly Segment[], others: readonly Segment[], withinM = 0.3) {
  let [near, all] = [0, 0]
  for (const { from, to } of walls) {
    const close = others.filter((other) =>
      [0, 1].every(
        (k) =>
          Math.min(other.from[k], other.to[k]) <= Math.max(from[k], to[k]) + withinM &&
          Math.max(other.from[k], other.to[k]) >= Math.min(from[k], to[k]) - withinM,
      ),
    )
    const count = Math.ceil(distance(from, to) / 0.1)
    for (let i = 0.5; i < count; i++) {
      const at: Point = [from[0] + ((to[0] - from[0]) * i) / count, from[1] + ((to[1] - from[1]) * i) / count]
      all += distance(from, to) / count
      if (close.some((other) => distanceToSegment(at, other.from, other.to) <= withinM))
        near += distance(from, to) / count
    }
  }
  return all > 0 ? near / all : 0
}

export function score(found: readonly Segment[], truth: readonly Segment[], withinM = 0.3) {
  return { recall: shareNear(truth, found, withinM), precision: shareNear(found, truth, withinM) }
}

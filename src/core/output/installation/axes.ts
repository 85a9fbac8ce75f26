import { distance, minus, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'

const QUARTER_TURN = Math.PI / 2
const BINS = 90

/** A building's own axes: those that the greatest length of its walls follows. */
export class Axes {
  private readonly cos: number
  private readonly sin: number

  constructor(walls: readonly Segment[]) {
    const angle = commonestAngle(walls)
    this.cos = Math.cos(angle)
    this.sin = Math.sin(angle)
  }

  fromPlan([x, y]: Point): Point {
    return [x * this.cos + y * this.sin, y * this.cos - x * this.sin]
  }

  toPlan([u, v]: Point): Point {
    return [u * this.cos - v * this.sin, v * this.cos + u * this.sin]
  }
}

/** The mean of the busiest three degrees, and not of all, which a few slanting walls would pull aside. */
function commonestAngle(walls: readonly Segment[]): number {
  const bins = Array.from({ length: BINS }, () => ({ cos: 0, sin: 0 }))
  for (const { from, to } of walls) {
    const [dx, dy] = minus(to, from)
    const angle = Math.atan2(dy, dx)
    const bin = bins[Math.round((angle / QUARTER_TURN + 2) * BINS) % BINS]
    // Four times the angle is the same for walls at right angles.
    bin.cos += distance(from, to) * Math.cos(4 * angle)
    bin.sin += distance(from, to) * Math.sin(4 * angle)
  }
  const [cos, sin] = bins
    .map((bin, i): Point => {
      const [before, after] = [bins[(i + BINS - 1) % BINS], bins[(i + 1) % BINS]]
      return [before.cos + bin.cos + after.cos, before.sin + bin.sin + after.sin]
    })
    .reduce((best, sum) => (Math.hypot(...sum) > Math.hypot(...best) ? sum : best))
  return Math.atan2(sin, cos) / 4
}

/** Curves as runs of points. The steps go by angle, since the drawing's unit is not known yet. */
import { distance, type Point } from '../../geometry/point'

export const TURN = 2 * Math.PI
/** A chord of 5° strays from its arc by a thousandth of the radius. */
export const STEPS_PER_TURN = 72
const STEP = TURN / STEPS_PER_TURN
const STEPS_PER_SPAN = 8
const MAX_DEGREE = 11

export interface Vertex {
  readonly at: Point
  /** The tangent of a quarter of the angle that the arc to the next vertex turns through, anticlockwise. */
  readonly bulge: number
}

/** Anticlockwise from one angle to the other. Equal angles make a whole turn. */
export function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % TURN) + TURN) % TURN
  return sweep < 1e-9 ? TURN : sweep
}

/** `major` leads from the centre to the point at angle 0, and `minor` to the one a quarter turn on. */
export function ellipsePoints(
  centre: Point,
  major: Point,
  minor: Point,
  start: number,
  sweep: number,
): Point[] {
  const steps = Math.max(4, Math.ceil(Math.abs(sweep) / STEP - 1e-6))
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + (sweep * step) / steps
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
    return [centre[0] + cos * major[0] + sin * minor[0], centre[1] + cos * major[1] + sin * minor[1]]
  })
}

export function arcPoints(centre: Point, radius: number, start: number, sweep: number): Point[] {
  return ellipsePoints(centre, [radius, 0], [0, radius], start, sweep)
}

export function bulgedPoints(vertices: readonly Vertex[], isClosed: boolean): Point[] {
  if (vertices.every(({ bulge }) => bulge === 0)) return vertices.map(({ at }) => at)
  return vertices.flatMap(({ at, bulge }, i) => {
    if (Math.abs(bulge) < 1e-6 || (i === vertices.length - 1 && !isClosed)) return [at]
    const to = vertices[(i + 1) % vertices.length].at
    const aside = (1 / bulge - bulge) / 4
    const centre: Point = [
      (at[0] + to[0]) / 2 - aside * (to[1] - at[1]),
      (at[1] + to[1]) / 2 + aside * (to[0] - at[0]),
    ]
    const start = Math.atan2(at[1] - centre[1], at[0] - centre[0])
    return [at, ...arcPoints(centre, distance(centre, at), start, 4 * Math.atan(bulge)).slice(1, -1)]
  })
}

export interface Spline {
  readonly degree: number
  readonly knots: readonly number[]
  readonly controls: readonly Point[]
  readonly weights: readonly number[]
}

/** A rational B-spline, by de Boor's algorithm. Null if its parts do not fit together. */
export function splinePoints({ degree, knots, controls, weights }: Spline): Point[] | null {
  const isSound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= MAX_DEGREE &&
    controls.length > degree &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, i) => i === 0 || knot >= knots[i - 1]) &&
    weights.every((weight) => weight > 0)
  if (!isSound) return null

  const pointAt = (span: number, t: number): Point => {
    const row = controls.slice(span - degree, span + 1).map(([x, y], i) => {
      const weight = weights.at(span - degree + i) ?? 1
      return [x * weight, y * weight, weight]
    })
    for (let level = 1; level <= degree; level++) {
      for (let i = degree; i >= level; i--) {
        const low = knots[span - degree + i]
        const share = (t - low) / (knots[span + 1 + i - level] - low)
        row[i] = row[i].map((value, axis) => share * value + (1 - share) * row[i - 1][axis])
      }
    }
    const [x, y, weight] = row[degree]
    return [x / weight, y / weight]
  }
  const steps = degree === 1 ? 1 : Math.max(STEPS_PER_SPAN, Math.ceil(32 / (controls.length - degree)))
  const points: Point[] = []
  for (let span = degree; span < controls.length; span++) {
    const [from, to] = [knots[span], knots[span + 1]]
    for (let step = points.length > 0 ? 1 : 0; step <= steps && from < to; step++) {
      points.push(pointAt(span, from + ((to - from) * step) / steps))
    }
  }
  return points
}

/** The natural cubic spline through some points, with their distances as its parameter. */
export function pointsThrough(given: readonly Point[], isClosed: boolean): Point[] {
  const fits = [...given, ...given.slice(0, isClosed ? 1 : 0)].filter(
    (fit, i, all) => i === 0 || distance(fit, all[i - 1]) > 0,
  )
  if (fits.length < 3) return fits
  const chords = fits.slice(1).map((fit, i) => distance(fit, fits[i]))
  const [xs, ys] = [0, 1].map((axis) => {
    const slopes = chords.map((chord, i) => (fits[i + 1][axis] - fits[i][axis]) / chord)
    const tangents = fits.map(() => 0)
    // Each round of relaxation at least halves the error in the equations for equal curvature at the joints.
    for (let round = 0; round < 16; round++) {
      for (const i of tangents.keys()) {
        const [before, after] = [i > 0 ? 1 / chords[i - 1] : 0, i < chords.length ? 1 / chords[i] : 0]
        const pull =
          (before && before * (3 * slopes[i - 1] - tangents[i - 1])) +
          (after && after * (3 * slopes[i] - tangents[i + 1]))
        tangents[i] = pull / (2 * (before + after))
      }
    }
    return chords.flatMap((chord, i) =>
      Array.from({ length: STEPS_PER_SPAN }, (_, step) => {
        const t = step / STEPS_PER_SPAN
        const bend = (1 - t) * (tangents[i] - slopes[i]) - t * (tangents[i + 1] - slopes[i])
        return fits[i][axis] + chord * t * (slopes[i] + (1 - t) * bend)
      }),
    )
  })
  return [...xs.map((x, i): Point => [x, ys[i]]), ...fits.slice(-1)]
}

/** Buildings whose centre lines are known, drawn in the ways that offices draw them. */
import { distance, distanceToSegment } from '#core/geometry/point'
import { floorsFromLinework } from '#core/import/walls-from-lines/index'
import { MATERIAL_LIBRARY } from '#core/project/library'

export const line = (group, ...points) => ({ group, points, isClosed: false })
export const ring = (group, ...points) => ({ group, points, isClosed: true })
export const box = (group, left, top, right, bottom) =>
  ring(group, [left, top], [right, top], [right, bottom], [left, bottom])

export function arc(group, [x, y], radius, fromDeg, toDeg, steps = 18) {
  const angles = Array.from(
    { length: steps + 1 },
    (_, i) => ((fromDeg + ((toDeg - fromDeg) * i) / steps) * Math.PI) / 180,
  )
  return line(group, ...angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]))
}

export const mapped = (strokes, move) =>
  strokes.map((stroke) => ({ ...stroke, points: stroke.points.map(move) }))
export const turnedBy =
  (degrees, [dx, dy] = [0, 0]) =>
  ([x, y]) => {
    const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)]
    return [x * cos - y * sin + dx, x * sin + y * cos + dy]
  }

/** The result, with the first floor's walls also as `walls`, back in the strokes' frame. */
export function traced(strokes, options = {}, guess = undefined) {
  const result = floorsFromLinework(strokes, { options, materials: MATERIAL_LIBRARY, guess })
  const back = ([x, y]) => [x + result.origins[0][0], y + result.origins[0][1]]
  return {
    ...result,
    walls: result.floors[0].walls.map((wall) => ({ ...wall, from: back(wall.from), to: back(wall.to) })),
  }
}

export const lengthOf = (walls, material = undefined) =>
  walls
    .filter((wall) => !material || wall.material === material)
    .reduce((sum, { from, to }) => sum + distance(from, to), 0)

/** The ends that touch no other wall. */
export const looseEnds = (walls) =>
  walls.flatMap((wall) =>
    [wall.from, wall.to].filter((end) =>
      walls.every((other) => other === wall || distanceToSegment(end, other.from, other.to) > 0.003),
    ),
  )

/** How far the walls' ends and middles stray from some centre lines. */
export const strayOf = (walls, centres) =>
  Math.max(
    ...walls
      .flatMap(({ from, to }) => [from, to, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]])
      .map((point) => Math.min(...centres.map(({ from, to }) => distanceToSegment(point, from, to)))),
  )

const placesOf = (sizes) => sizes.reduce((places, size) => [...places, places.at(-1) + size], [0])
export const DOOR_M = 0.9
export const WINDOW_M = 1.2

/**
 * A grid of rooms. With `hasOpenings`, each has a door in its lower wall, and the top row has windows.
 * The styles are `single` lines, `outline`s that are cleaned up at junctions, overlapping `boxes`, and
 * `layered` outlines with a board's line inside each face.
 */
export function office({
  widths,
  depths,
  outerM = 0.3,
  innerM = 0.12,
  style = 'outline',
  hasOpenings = false,
}) {
  const [xs, ys] = [placesOf(widths), placesOf(depths)]
  const halfOf = (i, places) =>
    (style === 'single' ? 0 : i === 0 || i === places.length - 1 ? outerM : innerM) / 2
  const [halfXs, halfYs] = [xs, ys].map((places) => places.map((_, i) => halfOf(i, places)))
  const strokes = []
  const wall = (...points) => strokes.push(line('A-WALL', ...points))

  ys.forEach((y, row) => {
    const half = halfYs[row]
    const gaps = hasOpenings ? xs.slice(0, -1).map((x) => [x + 0.7, x + 0.7 + (row ? DOOR_M : WINDOW_M)]) : []
    for (const [from, to] of gaps) {
      if (row === 0)
        strokes.push(box('A-GLAZ', from, y - half, to, y + half), line('A-GLAZ', [from, y], [to, y]))
      else {
        strokes.push(
          arc('A-DOOR', [from, y - half], DOOR_M, 0, -90),
          box('A-DOOR', from, y - half - DOOR_M, from + 0.04, y - half),
        )
      }
    }
    const ends = [-halfXs[0], ...gaps.flat(), xs.at(-1) + halfXs.at(-1)]
    if (style === 'single' || style === 'boxes') {
      for (let i = 0; i < ends.length; i += 2) {
        if (style === 'single') wall([ends[i], y], [ends[i + 1], y])
        else strokes.push(box('A-WALL', ends[i], y - half, ends[i + 1], y + half))
      }
      return
    }
    for (const x of gaps.flat()) wall([x, y - half], [x, y + half])
    for (const side of [-1, 1]) {
      const isOutside = ys[row + side] === undefined
      const inRooms = widths.flatMap((_, i) => [
        xs[i] + halfXs[i],
        ...(gaps[i] ?? []),
        xs[i + 1] - halfXs[i + 1],
      ])
      const stops = isOutside ? ends : inRooms
      for (const offset of style === 'layered' ? [half, half - 0.013] : [half]) {
        for (let i = 0; i < stops.length; i += 2)
          wall([stops[i], y + side * offset], [stops[i + 1], y + side * offset])
      }
    }
  })
  xs.forEach((x, column) => {
    const half = halfXs[column]
    const ends = [-halfYs[0], ys.at(-1) + halfYs.at(-1)]
    if (style === 'single') return wall([x, ends[0]], [x, ends[1]])
    if (style === 'boxes') return strokes.push(box('A-WALL', x - half, ends[0], x + half, ends[1]))
    for (const side of [-1, 1]) {
      const inRooms = depths.flatMap((_, i) => [ys[i] + halfYs[i], ys[i + 1] - halfYs[i + 1]])
      const stops = xs[column + side] === undefined ? ends : inRooms
      for (const offset of style === 'layered' ? [half, half - 0.013] : [half]) {
        for (let i = 0; i < stops.length; i += 2)
          wall([x + side * offset, stops[i]], [x + side * offset, stops[i + 1]])
      }
    }
  })
  const centres = [
    ...xs.map((x) => ({ from: [x, 0], to: [x, ys.at(-1)] })),
    ...ys.map((y) => ({ from: [0, y], to: [xs.at(-1), y] })),
  ]
  return { strokes, centres }
}

export const STYLES = ['single', 'outline', 'boxes', 'layered']

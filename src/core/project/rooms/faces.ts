import type { Point } from '../../geometry/point'
import type { Polygon } from '../../geometry/polygon'
import type { Arrangement } from './arrangement'

/**
 * The loops met by walking round every face with the wall on the left. A face's outline runs clockwise, and
 * the outside of a building or of an island in a room runs the other way. No loop visits a corner twice.
 */
export function traceLoops({ points, joined }: Arrangement): Polygon[] {
  const loops: Polygon[] = []
  const walked = joined.map((others) => others.map(() => false))
  const placeOnPath = new Int32Array(points.length).fill(-1)
  const path: number[] = []

  /** Coming back to a corner closes a loop, which is taken off the path. A dangling wall leaves none. */
  function arriveAt(corner: number): void {
    if (placeOnPath[corner] >= 0) {
      const loop = path.splice(placeOnPath[corner])
      for (const passed of loop) placeOnPath[passed] = -1
      if (loop.length > 2) loops.push(loop.map((passed): Point => points[passed]))
    }
    placeOnPath[corner] = path.push(corner) - 1
  }

  function walkFrom(corner: number, way: number): void {
    arriveAt(corner)
    while (!walked[corner][way]) {
      walked[corner][way] = true
      const next = joined[corner][way]
      way = (joined[next].indexOf(corner) || joined[next].length) - 1
      corner = next
      arriveAt(corner)
    }
    placeOnPath[corner] = -1
    path.pop()
  }

  walked.forEach((ways, corner) => {
    for (let way = 0; way < ways.length; way++) if (!ways[way]) walkFrom(corner, way)
  })
  return loops
}

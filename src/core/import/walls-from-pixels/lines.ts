/** An image's straight lines as a drawing would have them, for measuring what its figures stand beside. */
import { distanceToSegment, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import type { Pixels } from '../../util/pixels'
import { Axis } from '../walls-from-lines/axis'
import type { Stroke } from '../walls-from-lines/stroke'
import { endsOf } from '../walls-from-lines/wall-segment'
import { detectEdges } from './edges'
import { greyAt, type Raster, toPixelRaster } from './raster'
import { indexOf } from './strip'
import { findStrokes, type Stroke as Traced } from './strokes'

const MAX_SIDE_PX = 4000
/** Edges and strokes are sought by their size in metres. Letters are taken to be this high, so that ticks are found. */
const LETTER_M = 0.4
/** In letter heights: a wider stroke is a wall, with two faces. */
const MAX_PEN = 0.45
/** An edge fades short of its line's end. */
const FADE_PX = 1.5
/** The longest arrowhead in letter heights, and how far from the line's traced end its back may be. */
const [MAX_ARROW, BACK_PX] = [4, 4]

/** In the image's pixels. */
export function traceLines(pixels: Pixels, letterPx: number): Stroke[] {
  const { raster: plain, step } = toPixelRaster(pixels, MAX_SIDE_PX)
  const pixelM = (LETTER_M * step) / letterPx
  const raster = { ...plain, pixelM }
  const strokes = findStrokes(
    raster,
    detectEdges(raster, () => undefined),
  )
  const inPixels = ([x, y]: Point): Point => [(x * step) / pixelM, (y * step) / pixelM]
  const heads: Segment[] = []
  const traced = strokes.flatMap((stroke): Segment[] => {
    const { from, to } = squared(stroke, pixelM)
    const axis = new Axis({ from, to })
    const fadeM = FADE_PX * pixelM
    if (stroke.widthM > MAX_PEN * LETTER_M)
      return [-0.5, 0.5].map((side) => axis.part(-fadeM, axis.length + fadeM, side * stroke.widthM))
    const ways = [new Axis({ from: to, to: from }), axis]
    const [before, after] = ways.map((way) =>
      axis.length > 2 * LETTER_M ? arrowAhead(raster, way, stroke) : null,
    )
    for (const [i, lengthM] of [before, after].entries())
      if (lengthM !== null) heads.push(ways[i].part(axis.length + lengthM, axis.length))
    return [axis.part(-(before ?? fadeM), axis.length + (after ?? fadeM))]
  })
  // The edges of a solid arrowhead give way to one barb, as a pen would draw it.
  const nearby = indexOf(heads)
  const isOfHead = (line: Segment): boolean =>
    nearby(line, LETTER_M).some((i) =>
      endsOf(line).every((end) => distanceToSegment(end, heads[i].from, heads[i].to) < 0.75 * LETTER_M),
    )
  const barbs = heads.map((head) => ({ from: head.from, to: new Axis(head).at(LETTER_M, LETTER_M / 4) }))
  return [...traced.filter((line) => !isOfHead(line)), ...barbs].map(({ from, to }) => ({
    points: [inPixels(from), inPixels(to)],
    isClosed: false,
    group: '',
  }))
}

/** How far past a line's end the tip of a solid arrowhead is: ink that starts wide on both sides, and narrows steadily. */
function arrowAhead(raster: Raster, way: Axis, { ink, paper, widthM }: Traced): number | null {
  const { pixelM } = raster
  const isInk = (along: number, across: number): boolean =>
    greyAt(raster, ...way.at(way.length + along, across)) < (ink + paper) / 2
  const halfWidthAt = (along: number): number => {
    let half = 0
    while (half < LETTER_M && isInk(along, half) && isInk(along, -half)) half += pixelM / 2
    return half
  }
  const halves: number[] = []
  for (let half = halfWidthAt(0); half > 0 && halves.length * pixelM < MAX_ARROW * LETTER_M;) {
    halves.push(half)
    half = halfWidthAt(halves.length * pixelM)
    // The tip may touch an extension line or a wall.
    if (half > halves[halves.length - 1] + pixelM && halves.length > BACK_PX) break
  }
  const widest = Math.max(0, ...halves)
  const head = halves.slice(halves.indexOf(widest))
  const isArrow =
    widest >= widthM / 2 + 1.25 * pixelM &&
    widest < LETTER_M &&
    head.length * pixelM > 1.5 * widest &&
    head[head.length - 1] < 0.6 * widest &&
    head[head.length >> 1] > 0.35 * widest
  return isArrow ? halves.length * pixelM : null
}

/** A short line that is within a pixel of level or upright is so. */
function squared({ from, to }: Segment, pixelM: number): Segment {
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]
  const [across, down] = [Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])]
  if (Math.min(across, down) > pixelM) return { from, to }
  return across > down ? { from: [from[0], y], to: [to[0], y] } : { from: [x, from[1]], to: [x, to[1]] }
}

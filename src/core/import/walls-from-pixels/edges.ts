/**
 * Straight edges between paper and ink, at any angle: neighbouring pixels whose gradients point one way are
 * gathered, as in Burns, Hanson and Riseman (1986). Only differences count, so uneven light and fills do no harm.
 */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { LineFit } from './fit'
import type { Raster } from './raster'

const MIN_LENGTH_M = 0.2
const MIN_LENGTH_PX = 4
/** In levels of grey over two pixels. Fainter steps are the ringing of JPEG. */
const MIN_STEP = 16
/** A step must be this many times the median, which is the noise of bare paper. */
const ABOVE_NOISE = 3
const SAME_WAY = Math.cos(Math.PI / 8)
const MAX_BOW_PX = 1

/** The change in grey across each pixel, halved. It is set to nothing once the pixel belongs to an edge. */
interface Gradients {
  readonly dx: Int8Array
  readonly dy: Int8Array
}

/** Each edge has the ink on its right. */
export function detectEdges(raster: Raster, onProgress: (done: number) => void): Segment[] {
  const { width, height, pixelM } = raster
  const gradients = gradientsOf(raster)
  const { dx, dy } = gradients
  const leastSquared = Math.max(MIN_STEP / 2, ABOVE_NOISE * medianGradient(gradients)) ** 2
  const minLengthPx = Math.max(MIN_LENGTH_PX, MIN_LENGTH_M / pixelM)
  const inMetres = ([x, y]: Point): Point => [(x + 0.5) * pixelM, (y + 0.5) * pixelM]

  const edges: Segment[] = []
  for (let y = 0; y < height; y++) {
    if (y % 256 === 0) onProgress(y / height)
    for (let seed = y * width; seed < (y + 1) * width; seed++) {
      if (dx[seed] * dx[seed] + dy[seed] * dy[seed] < leastSquared) continue
      const region = gather(gradients, width, seed, leastSquared)
      if (region.pixels.length < minLengthPx) continue
      for (const edge of straightParts(courseOf(region, width))) {
        if (lengthOf(edge) >= minLengthPx) edges.push({ from: inMetres(edge.from), to: inMetres(edge.to) })
      }
    }
  }
  return edges
}

/** Sobel's operator. The border is left at nothing, so no edge reaches past it. */
function gradientsOf({ width, height, grey }: Raster): Gradients {
  const [dx, dy] = [new Int8Array(grey.length), new Int8Array(grey.length)]
  for (let y = 1; y < height - 1; y++) {
    for (let at = y * width + 1; at < (y + 1) * width - 1; at++) {
      const falling = grey[at + width + 1] - grey[at - width - 1]
      const rising = grey[at - width + 1] - grey[at + width - 1]
      dx[at] = (falling + rising + 2 * (grey[at + 1] - grey[at - 1])) / 8
      dy[at] = (falling - rising + 2 * (grey[at + width] - grey[at - width])) / 8
    }
  }
  return { dx, dy }
}

function medianGradient({ dx, dy }: Gradients): number {
  const stride = 1 + 2 * Math.floor(dx.length / 40_000)
  const sample = Float32Array.from({ length: Math.floor(dx.length / stride) }, (_, i) =>
    Math.hypot(dx[i * stride], dy[i * stride]),
  )
  return sample.sort().at(sample.length >> 1) ?? 0
}

interface Region {
  readonly pixels: number[]
  readonly strengths: number[]
  /** The way to the paper. */
  readonly lighter: Point
}

function gather({ dx, dy }: Gradients, width: number, seed: number, leastSquared: number): Region {
  const pixels: number[] = []
  const strengths: number[] = []
  let [sumX, sumY] = [0, 0]
  const take = (at: number): void => {
    pixels.push(at)
    strengths.push(Math.sqrt(dx[at] * dx[at] + dy[at] * dy[at]))
    sumX += dx[at]
    sumY += dy[at]
    dx[at] = dy[at] = 0
  }
  take(seed)
  for (const pixel of pixels) {
    for (let row = pixel - width; row <= pixel + width; row += width) {
      for (let at = row - 1; at <= row + 1; at++) {
        const squared = dx[at] * dx[at] + dy[at] * dy[at]
        if (squared < leastSquared) continue
        if (dx[at] * sumX + dy[at] * sumY >= SAME_WAY * Math.sqrt(squared * (sumX * sumX + sumY * sumY)))
          take(at)
      }
    }
  }
  return { pixels, strengths, lighter: [sumX, sumY] }
}

/** The middle of a region, at each pixel of its length. */
function courseOf({ pixels, strengths, lighter }: Region, width: number): Point[] {
  const axis = new Axis({ from: [0, 0], to: [-lighter[1], lighter[0]] })
  const steps = pixels.map((at) => Math.round(axis.along([at % width, Math.floor(at / width)])))
  const first = steps.reduce((a, b) => Math.min(a, b))
  const sums = Array.from({ length: steps.reduce((a, b) => Math.max(a, b)) - first + 1 }, () => [0, 0, 0])
  pixels.forEach((at, i) => {
    const sum = sums[steps[i] - first]
    sum[0] += strengths[i] * (at % width)
    sum[1] += strengths[i] * Math.floor(at / width)
    sum[2] += strengths[i]
  })
  return sums.filter(([, , weight]) => weight > 0).map(([x, y, weight]) => [x / weight, y / weight])
}

/** Cuts a course where it bows most, until each part is straight. */
function straightParts(course: readonly Point[]): Segment[] {
  if (course.length < MIN_LENGTH_PX) return []
  const fit = new LineFit()
  for (const [x, y] of course) fit.add(x, y, 1)
  const [line, from, to] = [fit.axis(), course[0], course[course.length - 1]]
  if (course.every((point) => Math.abs(line.across(point)) <= MAX_BOW_PX)) return [fit.between(from, to)]
  const chord = new Axis({ from, to })
  const bows = course.map((point) => Math.abs(chord.across(point)))
  // A cut at the very end would make a wavy course take quadratic time.
  const margin = Math.ceil(course.length / 16)
  const worst = bows.indexOf(bows.reduce((a, b) => Math.max(a, b)))
  const cut = Math.min(course.length - margin, Math.max(margin, worst))
  return [...straightParts(course.slice(0, cut)), ...straightParts(course.slice(cut))]
}

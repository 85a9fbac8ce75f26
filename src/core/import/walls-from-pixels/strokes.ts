/** Everything straight that is drawn, from a hairline to a solid wall, measured across from its edges. */
import { minus } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { greyAt, greysAlong, type Raster } from './raster'
import { meanOf, runsOf } from './runs'
import { MAX_THICKNESS_M, quantileByLength, type Strip } from './strip'
import { type Tint, tintOf } from './tint'

/** An edge is measured once in each such length. */
const SECTION_M = 0.25
const SECTION_PX = 5
/** The median of this many greys passes over the lines and letters that cross a section. */
const SAMPLES = 5
/** The paper is looked for this far outside an edge, which is more than the blur of a scan. */
const OUTSIDE_PX = 2.5
const STEP_PX = 0.5
/** Where something else is drawn over a stroke, both of its edges are lost for up to this length. */
const MAX_COVERED_M = 1

interface Inked extends Strip {
  /** The width that it would have in the image's darkest ink. Blur and resolution do not change this. */
  readonly inkM: number
  /** The grey at its darkest, and beside it. */
  readonly ink: number
  readonly paper: number
}

export interface Stroke extends Inked {
  readonly tint: Tint
}

export function findStrokes(raster: Raster, edges: readonly Segment[]): Stroke[] {
  const { pixelM } = raster
  const isAlike = (a: Inked, b: Inked): boolean =>
    Math.abs(a.widthM - b.widthM) <= pixelM + 0.2 * Math.min(a.widthM, b.widthM) &&
    Math.max(a.inkM, b.inkM) <= 1.7 * Math.min(a.inkM, b.inkM)

  const pieces = edges.flatMap((edge) => {
    const runs: Inked[][] = [[]]
    for (const section of sectionsOf(raster, edge)) {
      const run = runs[runs.length - 1]
      if (section && (run.length === 0 || isAlike(run[0], section))) run.push(section)
      else runs.push(section ? [section] : [])
    }
    return runs
      .filter((run) => run.length > 0)
      .map((run) => {
        const axis = new Axis(edge)
        const offsetM = meanOf(run, ({ from }) => axis.across(from))
        return combine(run, axis.part(axis.along(run[0].from), axis.along(run[run.length - 1].to), offsetM))
      })
  })
  const strokes = runsOf(pieces, {
    maxGapM: MAX_COVERED_M,
    slackM: ({ widthM }) => Math.max(0.8 * pixelM, widthM / 4),
    belongTogether: (stroke, other, gap) =>
      isAlike(stroke, other) &&
      (!gap ||
        greysAlong(raster, gap).every((grey) => grey < stroke.paper - (stroke.paper - stroke.ink) / 3)),
  }).map(({ parts, course }) => combine(parts, course))
  const darkest = quantileByLength(strokes, 0.95, ({ ink, paper }) => 1 - ink / paper)
  return strokes.map((stroke) => ({ ...stroke, inkM: stroke.inkM / darkest, tint: tintOf(raster, stroke) }))
}

function combine(parts: readonly Inked[], { from, to }: Segment): Inked {
  return {
    from,
    to,
    widthM: meanOf(parts, ({ widthM }) => widthM),
    inkM: meanOf(parts, ({ inkM }) => inkM),
    ink: meanOf(parts, ({ ink }) => ink),
    paper: meanOf(parts, ({ paper }) => paper),
  }
}

function sectionsOf(raster: Raster, edge: Segment): (Inked | null)[] {
  const axis = new Axis(edge)
  const count = Math.max(1, Math.round(lengthOf(edge) / Math.max(SECTION_M, SECTION_PX * raster.pixelM)))
  const lengthM = axis.length / count
  return Array.from({ length: count }, (_, i) => sectionOf(raster, axis, i * lengthM, (i + 1) * lengthM))
}

/** Walks from the paper into the ink and out again. The width is taken halfway between the two greys. */
function sectionOf(raster: Raster, axis: Axis, start: number, end: number): Inked | null {
  const stepM = STEP_PX * raster.pixelM
  const edge = OUTSIDE_PX / STEP_PX
  const places = Array.from({ length: SAMPLES }, (_, i) =>
    axis.at(start + ((i + 0.5) / SAMPLES) * (end - start)),
  )
  const [dx, dy] = minus(axis.at(0, 1), axis.at(0))
  const samples = new Float32Array(SAMPLES)
  const measure = (step: number): number => {
    const acrossM = (step - edge) * stepM
    for (let i = 0; i < SAMPLES; i++) {
      const grey = greyAt(raster, places[i][0] + acrossM * dx, places[i][1] + acrossM * dy)
      let at = i
      for (; at > 0 && samples[at - 1] > grey; at--) samples[at] = samples[at - 1]
      samples[at] = grey
    }
    return samples[SAMPLES >> 1]
  }

  const greys = Array.from({ length: edge + 2 }, (_, step) => measure(step))
  const paper = Math.max(...greys.slice(0, edge + 1))
  let ink = Math.min(greys[edge], greys[edge + 1])
  for (let grey = greys[edge + 1]; grey <= (paper + ink) / 2 || greys.length < edge + 4; greys.push(grey)) {
    if ((greys.length - edge) * stepM > MAX_THICKNESS_M) return null
    grey = measure(greys.length)
    ink = Math.min(ink, grey)
  }
  const half = (paper + ink) / 2
  const darkest = greys.lastIndexOf(ink)
  const before = greys.findLastIndex((grey, step) => step < darkest && grey > half)
  const after = greys.findIndex((grey, step) => step > darkest && grey > half)
  if (before < 0 || after < 0) return null
  const near = before + (greys[before] - half) / (greys[before] - greys[before + 1])
  const far = after - (greys[after] - half) / (greys[after] - greys[after - 1])
  const widthM = (far - near) * stepM
  const { from, to } = axis.part(start, end, ((near + far) / 2 - edge) * stepM)
  return { from, to, widthM, inkM: widthM * (1 - ink / paper), ink, paper }
}

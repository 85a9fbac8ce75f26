/** The separate patches of ink in an image, among which are its letters. */
import { type Bounds, boundsOf } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { UnionFind } from '../../util/union-find'
import type { Raster } from '../walls-from-pixels/raster'

/** Ink is judged against the tile that it lies in and the eight around it, so pale words beside black walls are kept. */
const TILE_PX = 4
/** In levels of grey. */
const MIN_CONTRAST = 36
/** Of the way from the paper to the darkest ink nearby. */
const INK_FROM = 0.42
/** A photograph or a grainy scan has more runs of ink than this, and no letters that can be told from them. */
const MAX_RUNS = 1_500_000

export interface Blob {
  /** The corners of its runs of pixels. */
  readonly corners: readonly Point[]
  readonly box: Bounds
  readonly area: number
}

type Run = readonly [y: number, start: number, end: number]

/** Those up to `maxSize` pixels across. Figures often touch a line, so runs over `maxStroke` pixels long are no part of any. */
export function findBlobs(raster: Raster, maxStroke: number, maxSize: number): Blob[] {
  const { width, height } = raster
  const ink = inkOf(raster)
  clearLines(ink, width, height, maxStroke)
  const runs = runsOf(ink, width, height)
  if (runs.length > MAX_RUNS) return []
  const patches = new UnionFind(runs.length)
  let above = 0
  runs.forEach(([y, start, end], own) => {
    while (runs[above][0] < y - 1 || (runs[above][0] < y && runs[above][2] < start)) above++
    for (let other = above; runs[other][0] < y && runs[other][1] <= end; other++) patches.join(own, other)
  })
  return patches.sets(runs).flatMap((own) => {
    if (own[own.length - 1][0] - own[0][0] > maxSize) return []
    const corners = own.flatMap(([y, start, end]): Point[] => [
      [start, y],
      [end, y + 1],
    ])
    const box = boundsOf(corners)
    const area = own.reduce((sum, [, start, end]) => sum + end - start, 0)
    return box && box.right - box.left <= maxSize ? [{ corners, box, area }] : []
  })
}

/** Bernsen's (1986) threshold, by tiles. */
function inkOf({ width, height, grey }: Raster): Uint8Array {
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / TILE_PX) + 2)
  const [darkest, lightest] = [new Uint8Array(columns * rows).fill(255), new Uint8Array(columns * rows)]
  const tileAt = (x: number, y: number): number =>
    (((y / TILE_PX) | 0) + 1) * columns + ((x / TILE_PX) | 0) + 1
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at++) {
      const tile = tileAt(x, y)
      if (grey[at] < darkest[tile]) darkest[tile] = grey[at]
      if (grey[at] > lightest[tile]) lightest[tile] = grey[at]
    }
  }
  const limits = new Uint8Array(columns * rows)
  for (let tile = columns + 1; tile < limits.length - columns - 1; tile++) {
    let [ink, paper] = [255, 0]
    for (let row = tile - columns; row <= tile + columns; row += columns) {
      ink = Math.min(ink, darkest[row - 1], darkest[row], darkest[row + 1])
      paper = Math.max(paper, lightest[row - 1], lightest[row], lightest[row + 1])
    }
    if (paper - ink >= MIN_CONTRAST) limits[tile] = paper - INK_FROM * (paper - ink)
  }
  const ink = new Uint8Array(grey.length)
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at++) if (grey[at] < limits[tileAt(x, y)]) ink[at] = 1
  return ink
}

const IN_LINE = 2

function clearLines(ink: Uint8Array, width: number, height: number, maxStroke: number): void {
  const down = new Int32Array(width)
  const mark = (end: number, count: number, step: number): void => {
    if (count > maxStroke) for (let i = 1; i <= count; i++) ink[end - i * step] = IN_LINE
  }
  for (let y = 0; y <= height; y++) {
    let across = 0
    for (let x = 0, at = y * width; x < width; x++, at++) {
      if (y < height && ink[at]) {
        across++
        down[x]++
      } else if (across > 0 || down[x] > 0) {
        mark(at, across, 1)
        mark(at, down[x], width)
        across = down[x] = 0
      }
    }
    mark((y + 1) * width, across, 1)
  }
}

function runsOf(ink: Uint8Array, width: number, height: number): Run[] {
  const runs: Run[] = []
  for (let y = 0; y < height && runs.length <= MAX_RUNS; y++) {
    const row = ink.subarray(y * width, (y + 1) * width)
    for (let start = row.indexOf(1), end; start >= 0; start = row.indexOf(1, end)) {
      for (end = start; row[end] === 1;) end++
      runs.push([y, start, end])
    }
  }
  return runs
}

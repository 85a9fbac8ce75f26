/** Draws a CAD drawing's lines and text as the image behind each of its floors. */
import { createCanvas, GlobalFonts, type SKRSContext2D } from '@napi-rs/canvas'
import type { ProjectFile } from '#core/files/project-file'
import { type Bounds, boundsContain, boundsOf, padded } from '#core/geometry/bounds'
import { minus, plus, type Point } from '#core/geometry/point'
import type { Label } from '#core/import/page/vector-page'
import { type Artwork, SURROUNDINGS_M } from '#core/import/rooms/index'
import type { Stroke } from '#core/import/walls-from-lines/stroke'
import { pointsOf } from '#core/project/items'
import { type Floor, type FloorImage, type Project, RANGES } from '#core/project/schema/index'
import { FONT_PATHS } from '../../fonts'
import { encodeIndexedPng } from './indexed-png'

const FINEST_M = 0.01
const MAX_PIXELS = { floor: 8_000_000, project: 24_000_000, side: 8192 }
/** A grey on no background shows in both themes. */
const INK = 118
/** Four steps of opacity keep lines smooth, and the file small. */
const OPACITY_STEP = 85
/** Skia slows down on longer paths. */
const STROKES_PER_PATH = 200
/** In pixels, smaller text is a smudge. */
const MIN_TEXT_PX = 2.5
/** In capital heights: a font's size, and the pitch of lines. Text is narrowed to the width that CAD fonts have. */
const [FONT_SIZE, LINE_PITCH, LETTER_WIDTH] = [1.37, 5 / 3, 0.9]

export function withUnderlays(project: Project, { origins, labels, strokes }: Artwork): ProjectFile {
  if (!GlobalFonts.has('Inter')) GlobalFonts.registerFromPath(FONT_PATHS.regular, 'Inter')
  const attachments: Record<string, Uint8Array> = {}
  const boxes = strokes.map(({ points }) => boundsOf(points))
  const pixels = Math.min(MAX_PIXELS.floor, MAX_PIXELS.project / project.floors.length)
  const floors = project.floors.map((floor, level) => {
    const image = imageFor(floor, `floors/${level + 1}.png`, pixels)
    if (!image) return floor
    const { widthPx, heightPx, metresPerPixel } = image
    const [left, top] = plus(origins[level], image.origin)
    const shown = {
      left,
      top,
      right: left + widthPx * metresPerPixel,
      bottom: top + heightPx * metresPerPixel,
    }
    const toPixel = (at: Point): Point => {
      const [x, y] = minus(at, [left, top])
      return [x / metresPerPixel, y / metresPerPixel]
    }
    const context = createCanvas(widthPx, heightPx).getContext('2d')
    drawStrokes(
      context,
      strokes.filter((_, i) => overlap(boxes[i], shown)),
      toPixel,
    )
    // Large text at the very edge is the plan's title, which would be cut in half.
    for (const label of labels) {
      if (label.at && boundsContain(padded(shown, -(label.height ?? 0)), label.at))
        drawLabel(context, label, toPixel(label.at), metresPerPixel)
    }
    attachments[image.file] = encodeInk(context, image)
    return { ...floor, image }
  })
  return { project: { ...project, floors }, attachments }
}

function overlap(a: Bounds | null, b: Bounds): boolean {
  return a !== null && a.left <= b.right && a.right >= b.left && a.top <= b.bottom && a.bottom >= b.top
}

/** Over the walls and their surroundings. */
function imageFor({ walls }: Floor, file: string, pixels: number): FloorImage | undefined {
  const bounds = boundsOf(walls.flatMap(pointsOf))
  if (!bounds) return undefined
  const longM = Math.max(bounds.right - bounds.left, bounds.bottom - bounds.top)
  const { left, top, right, bottom } = padded(bounds, Math.min(SURROUNDINGS_M, longM / 8))
  const [widthM, depthM] = [right - left, bottom - top]
  const metresPerPixel = Math.max(
    Math.min(FINEST_M, longM / 1000),
    Math.sqrt((widthM * depthM) / pixels),
    Math.max(widthM, depthM) / MAX_PIXELS.side,
  )
  if (metresPerPixel < RANGES.metresPerPixel.min || metresPerPixel > RANGES.metresPerPixel.max)
    return undefined
  const [widthPx, heightPx] = [widthM, depthM].map((metres) =>
    Math.max(1, Math.round(metres / metresPerPixel)),
  )
  return { file, widthPx, heightPx, origin: [left, top], metresPerPixel, rotationDeg: 0 }
}

/** Fills are drawn as outlines, so that none hides what lies under it. */
function drawStrokes(
  context: SKRSContext2D,
  strokes: readonly Stroke[],
  toPixel: (at: Point) => Point,
): void {
  for (let first = 0; first < strokes.length; first += STROKES_PER_PATH) {
    context.beginPath()
    for (const { points, isClosed } of strokes.slice(first, first + STROKES_PER_PATH)) {
      let last = toPixel(points[0])
      context.moveTo(...last)
      points.forEach((point, i) => {
        const pixel = toPixel(point)
        if (i < points.length - 1 && Math.abs(pixel[0] - last[0]) + Math.abs(pixel[1] - last[1]) < 2) return
        context.lineTo(...(last = pixel))
      })
      if (isClosed) context.closePath()
    }
    context.stroke()
  }
}

function drawLabel(
  context: SKRSContext2D,
  { text, height = 0, rotation = 0 }: Label,
  at: Point,
  metresPerPixel: number,
): void {
  const heightPx = height / metresPerPixel
  if (heightPx < MIN_TEXT_PX || heightPx > MAX_PIXELS.side) return
  const lines = text.split('\n')
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)]
  context.setTransform(cos, sin, -sin, cos, ...at)
  context.font = `${(FONT_SIZE * heightPx).toFixed(1)}px Inter, sans-serif`
  context.textAlign = 'center'
  lines.forEach((line, i) => {
    const y = heightPx * (0.5 + LINE_PITCH * (i - (lines.length - 1) / 2))
    context.fillText(line, 0, y, /\P{ASCII}/u.test(line) ? undefined : LETTER_WIDTH * heightPx * line.length)
  })
}

function encodeInk(context: SKRSContext2D, { widthPx: width, heightPx: height }: FloorImage): Uint8Array {
  const { data: drawn } = context.getImageData(0, 0, width, height)
  const rows = new Uint8Array((width + 1) * height)
  for (let y = 0; y < height; y++)
    copyRow(drawn, 4 * width * y, rows.subarray((width + 1) * y + 1, (width + 1) * (y + 1)))
  const palette = [0, 1, 2, 3].map((step) => [INK, INK, INK, step * OPACITY_STEP])
  return encodeIndexedPng(rows, width, palette)
}

function copyRow(drawn: Uint8ClampedArray, start: number, row: Uint8Array): void {
  for (let x = 0; x < row.length; x++) {
    const opacity = drawn[start + 4 * x + 3]
    if (opacity > 0) row[x] = Math.round(opacity / OPACITY_STEP)
  }
}

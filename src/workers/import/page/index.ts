/** What importing a PDF and an SVG have in common: a page becomes a background, with walls over it. */
import type { Canvas } from '@napi-rs/canvas'
import { importImage } from '#core/import/image'
import type { Imported, ImportRequest } from '#core/import/importer'
import { type Contents, contentsOf } from '#core/import/page/contents'
import { type Resolution, resolutionOf } from '#core/import/page/resolution'
import type { PaintedPath, VectorPage } from '#core/import/page/vector-page'
import { BACKGROUND_FILE, importVectors, metresPerPixelAt } from '#core/import/page/vectors'
import { scaleLabels } from '#core/import/rooms/index'
import { pageScale, scanScale } from '#core/import/scale/page'
import { memoryOf } from '../image/memory'

const JPEG_QUALITY = 88
/** How much of the work is done once the sheet is read, and once the page is drawn or its walls are found. */
const [SHEET_READ, HALF_MADE] = [0.3, 0.6]

export interface Page {
  readonly sheet: VectorPage
  /** On white, and if asked without the lines and words that lie over its images. */
  readonly draw: (resolution: Resolution, isImagesOnly?: boolean) => Promise<Canvas>
}

export async function importPage(request: ImportRequest, page: Page): Promise<Imported> {
  request.onProgress?.(SHEET_READ)
  const found = contentsOf(page.sheet)
  // Whoever says how to group a page's lines wants walls from them.
  const contents = request.options.groupBy && found.plan.length > 0 ? { ...found, isScan: false } : found
  const resolution = resolutionOf(page.sheet, contents.isScan)
  const make = contents.isScan || request.options.detectWalls ? fromPixels : fromLines
  const imported = await make(request, page, contents, resolution)
  request.onProgress?.(1)
  const { assumed = [], leftOut } = page.sheet
  return {
    ...imported,
    assumed: [...imported.assumed, ...assumed],
    leftOut: [...imported.leftOut, ...leftOut],
  }
}

async function fromLines(
  request: ImportRequest,
  page: Page,
  contents: Contents,
  resolution: Resolution,
): Promise<Imported> {
  const imported = importVectors(request, page.sheet, contents, resolution)
  request.onProgress?.(HALF_MADE)
  const canvas = await page.draw(resolution)
  return { ...imported, attachments: { [BACKGROUND_FILE]: new Uint8Array(await canvas.encode('png')) } }
}

async function fromPixels(
  request: ImportRequest,
  page: Page,
  contents: Contents,
  resolution: Resolution,
): Promise<Imported> {
  const { frame, letters, dimensions, isScan } = contents
  const scale = isScan
    ? scanScale(page.sheet, request.options, resolution.pixelsPerPoint)
    : pageScale(page.sheet, contents.plan, request.options, resolution.pixelsPerPoint)
  const metresPerPixel = scale ? metresPerPixelAt(scale.choices.scale, resolution) : undefined
  const canvas = await page.draw(resolution)
  const bytes = new Uint8Array(await (isScan ? canvas.encode('jpeg', JPEG_QUALITY) : canvas.encode('png')))
  request.onProgress?.(HALF_MADE)

  const { marks, labels } = page.sheet
  const isMarkedUp = isScan && request.options.detectWalls && marks.length + labels.length > 0
  const plan = isMarkedUp ? await page.draw(resolution, true) : canvas
  if (!isScan) erase(plan, [...frame, ...letters, ...dimensions.marks], resolution)
  const { width, height } = resolution
  const { data } = plan.getContext('2d').getImageData(0, 0, width, height)
  const pixels = { width, height, data: data as Uint8ClampedArray<ArrayBuffer> }
  const imported = importImage(
    { ...request, onProgress: (done) => request.onProgress?.(HALF_MADE + (1 - HALF_MADE) * done) },
    {
      pixels,
      remember: memoryOf(pixels),
      file: { bytes, extension: isScan ? 'jpg' : 'png' },
      metresPerPixel,
      isOfPage: true,
    },
  )
  return {
    ...imported,
    artwork: {
      origins: [[0, 0]],
      strokes: [],
      labels: scaleLabels(
        page.sheet.labels,
        (imported.choices.metresPerPixel ?? 0) * resolution.pixelsPerPoint,
      ),
    },
    choices: { ...imported.choices, ...scale?.choices },
    doubts: [...(scale?.doubts ?? []), ...(imported.doubts ?? [])],
    assumed: [
      ...(isScan
        ? ['Took the page as a scan, since its plan is an image. Lines that are drawn over it give no walls.']
        : []),
      ...(scale?.assumed ?? []),
      ...imported.assumed,
    ],
  }
}

/** Keeps detection from taking these for walls. */
function erase(canvas: Canvas, marks: readonly PaintedPath[], { pixelsPerPoint }: Resolution): void {
  const context = canvas.getContext('2d')
  context.setTransform(pixelsPerPoint, 0, 0, pixelsPerPoint, 0, 0)
  Object.assign(context, { strokeStyle: 'white', fillStyle: 'white', lineCap: 'square' })
  for (const { points, isClosed, isFilled, weightPt } of marks) {
    context.beginPath()
    for (const [x, y] of points) context.lineTo(x, y)
    if (isClosed) context.closePath()
    if (isFilled) context.fill()
    context.lineWidth = weightPt + 3 / pixelsPerPoint
    context.stroke()
  }
}

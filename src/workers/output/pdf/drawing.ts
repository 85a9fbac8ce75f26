import type { Paint, Shape } from '#core/output/drawing/shapes'

import type { Point } from '#core/geometry/point'
import type { Pixels } from '#core/util/pixels'
import { opaquePngOf } from './images'
import type { TextPainter } from './text'

/** PDFKit's types leave out the call that lets one image be drawn many times. */
interface WithImages {
  openImage(file: Buffer): Buffer
}

/** Paints shapes as vectors. Each image is embedded once, however often it is drawn. */
export class Painter {
  private readonly images = new Map<Pixels, Buffer>()

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly textPainter: TextPainter,
  ) {}

  paint(shape: Shape): void {
    const { pdf } = this
    if (shape.kind === 'text') return this.textPainter.write(shape)
    pdf.save()
    switch (shape.kind) {
      case 'group':
        if (shape.offset) pdf.translate(...shape.offset)
        if (shape.clip) {
          const { left, top, right, bottom } = shape.clip
          pdf.rect(left, top, right - left, bottom - top).clip()
        }
        for (const inner of shape.shapes) this.paint(inner)
        break
      case 'lines':
        if (shape.lines.length === 0) break
        // One write for a whole path is many times quicker than one per line.
        paintPath(pdf, shape, () =>
          pdf.addContent(shape.lines.map(([from, to]) => `${written(from)} m ${written(to)} l`).join('\n')),
        )
        break
      case 'polygon':
        paintPath(pdf, shape, () =>
          pdf.addContent(
            `${shape.corners.map((corner, i) => `${written(corner)} ${i === 0 ? 'm' : 'l'}`).join(' ')} h`,
          ),
        )
        break
      case 'circle':
        paintPath(pdf, shape, () => pdf.circle(...shape.at, shape.radius))
        break
      case 'heatmap': {
        const { left, top, right, bottom } = shape.bounds
        const size = { width: right - left, height: bottom - top }
        pdf.opacity(shape.opacity).image(opaquePngOf(shape.pixels), left, top, size)
        break
      }
      case 'image': {
        const { at, rotationDeg, opacity, pixels, width, height } = shape
        pdf
          .translate(...at)
          .rotate(rotationDeg)
          .opacity(opacity)
        pdf.image(this.embedded(pixels), 0, 0, { width, height })
      }
    }
    pdf.restore()
  }

  private embedded(pixels: Pixels): Buffer {
    const image =
      this.images.get(pixels) ?? (this.pdf as unknown as WithImages).openImage(opaquePngOf(pixels))
    this.images.set(pixels, image)
    return image
  }
}

/** A hundredth of a point is finer than any printer. */
function written([x, y]: Point): string {
  return `${Math.round(100 * x) / 100} ${Math.round(100 * y) / 100}`
}

/** PDF allows no change of style between a path and its painting, so the style comes first. */
function paintPath(
  pdf: PDFKit.PDFDocument,
  { fill, stroke, width = 1, dash, opacity }: Paint,
  trace: () => unknown,
): void {
  if (opacity !== undefined) pdf.opacity(opacity)
  if (fill) pdf.fillColor(fill)
  if (stroke)
    pdf
      .strokeColor(stroke)
      .lineWidth(width)
      .lineCap(dash ? 'butt' : 'round')
  if (dash) pdf.dash(dash, { space: dash })
  trace()
  if (fill && stroke) pdf.fillAndStroke()
  else if (fill) pdf.fill()
  else pdf.stroke()
}

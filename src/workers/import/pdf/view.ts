import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import type { Matrix } from '#core/geometry/matrix'
import type { Size } from '#core/import/page/vector-page'

/** The page as it is shown, in points: cropped, rotated and multiplied by its UserUnit. */
export function viewOf(page: PDFPageProxy): { size: Size; matrix: Matrix } {
  const { width, height, transform } = page.getViewport({ scale: 1 })
  const [a, b, c, d, e, f] = transform
  return { size: { width, height }, matrix: [a, b, c, d, e, f] }
}

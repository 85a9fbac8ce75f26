import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { transformPoint } from '#core/geometry/matrix'
import { minus, type Point } from '#core/geometry/point'
import type { Label } from '#core/import/page/vector-page'
import { viewOf } from './view'

/** Gaps along a line, in font sizes: a wider one is a space, or parts two labels. */
const [SPACE, APART] = [0.15, 3]

interface Annotation {
  readonly rect: readonly number[]
  readonly contentsObj?: { readonly str: string }
}

/** The page's lines of text, and its comments: AutoCAD draws SHX text as strokes and keeps the words in those. */
export async function labelsOf(page: PDFPageProxy): Promise<Label[]> {
  const { matrix } = viewOf(page)
  const labels: { text: string; at: Point }[] = []
  let end: Point = [NaN, NaN]
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || item.str.trim() === '') continue
    const [a, b, , , x, y] = item.transform as number[]
    const size = Math.hypot(a, b)
    const [dx, dy] = minus([x, y], end)
    const [gap, rise] = [(dx * a + dy * b) / size ** 2, (dy * a - dx * b) / size ** 2]
    const last = labels.at(-1)
    if (last && Math.abs(rise) < 0.5 && gap > -1 && gap < APART)
      last.text += (gap > SPACE ? ' ' : '') + item.str
    else labels.push({ text: item.str, at: transformPoint(matrix, [x, y]) })
    end = [x + (item.width * a) / size, y + (item.width * b) / size]
  }
  const comments = ((await page.getAnnotations()) as Annotation[]).flatMap(({ rect, contentsObj }) =>
    contentsObj?.str ? [{ text: contentsObj.str, at: transformPoint(matrix, [rect[0], rect[1]]) }] : [],
  )
  return [...labels, ...comments]
}

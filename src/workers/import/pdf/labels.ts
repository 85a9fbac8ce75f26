import type { PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { type Matrix, multiply, transformPoint } from '#core/geometry/matrix'
import { minus, type Point } from '#core/geometry/point'
import { type Label, labelOn } from '#core/import/page/vector-page'
import { viewOf } from './view'

/** Gaps along a line, in font sizes: a wider one is a space, parts two figures, or parts any two labels. */
const [SPACE, FIGURES_APART, APART] = [0.15, 0.7, 3]
const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹'
const Y_UP: Matrix = [1, 0, 0, -1, 0, 0]

/** Many Chinese and Japanese fonts name a letter by the radical that looks the same. */
const RADICAL = /[\u2f00-\u2fdf]/g

interface Annotation {
  readonly subtype: string
  readonly rect: readonly number[]
  readonly contentsObj?: { readonly str: string }
}

/** Words on one baseline. */
interface Run {
  text: string
  /** In font sizes. */
  length: number
  readonly start: Point
  /** One font size along the baseline. */
  readonly step: Point
}

/** The page's lines of text, and its comments: AutoCAD draws SHX text as strokes and keeps the words in those. */
export async function labelsOf(page: PDFPageProxy): Promise<Label[]> {
  const { matrix } = viewOf(page)
  const runs: Run[] = []
  for (const item of (await page.getTextContent()).items) {
    if (!('str' in item) || item.str.trim() === '') continue
    const [a, b, , , x, y] = item.transform as number[]
    const text = item.str.replace(RADICAL, (radical) => radical.normalize('NFKC'))
    // Chinese and Japanese may be set from top to bottom.
    const [length, step]: [number, Point] = item.dir === 'ttb' ? [item.height, [b, -a]] : [item.width, [a, b]]
    const run: Run = { text, length: length / Math.hypot(a, b), start: [x, y], step }
    const last = runs.at(-1)
    if (!last || !extend(last, run)) runs.push(run)
  }
  const written = runs.map(({ text, length, start, step: [a, b] }) =>
    labelOn(text, length, multiply(matrix, multiply([a, b, -b, a, ...start], Y_UP))),
  )
  // A pop-up repeats the words of the comment that it belongs to.
  const comments = ((await page.getAnnotations()) as Annotation[]).flatMap(
    ({ subtype, rect, contentsObj }) =>
      contentsObj?.str && subtype !== 'Popup' ? [commentIn(contentsObj.str, rect, matrix)] : [],
  )
  return [...written, ...comments]
}

/** Adds the next run to the last, if it goes on from there. */
function extend(last: Run, next: Run): boolean {
  const [[a, b], [dx, dy]] = [last.step, minus(next.start, last.start)]
  const size = Math.hypot(a, b)
  const [along, rise] = [(dx * a + dy * b) / size ** 2, (dy * a - dx * b) / size ** 2]
  const [gap, shrink] = [along - last.length, Math.hypot(...next.step) / size]
  const isParallel = next.step[0] * a + next.step[1] * b > 0.99 * shrink * size ** 2
  const areFigures = /[\d'"]$/.test(last.text) && /^\d/.test(next.text)
  if (!(isParallel && Math.abs(rise) < 0.6 && gap > -1 && gap < (areFigures ? FIGURES_APART : APART)))
    return false
  last.text +=
    rise > 0.15 && shrink < 0.9 && /^\d+$/.test(next.text)
      ? next.text.replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)])
      : (gap > SPACE ? ' ' : '') + next.text
  last.length = along + shrink * next.length
  return true
}

/** A comment has only a box, which its words are taken to run along. */
function commentIn(text: string, [x1, y1, x2, y2]: readonly number[], matrix: Matrix): Label {
  const [from, to] = [transformPoint(matrix, [x1, y1]), transformPoint(matrix, [x2, y2])]
  const [width, depth] = minus(to, from).map(Math.abs)
  const isUpright = text.length > 1 && depth > width
  return {
    text,
    at: [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2],
    height: isUpright ? width : depth,
    rotation: isUpright ? -Math.PI / 2 : 0,
  }
}

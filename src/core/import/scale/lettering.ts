/** Reads the figures that a CAD program plotted as pen strokes, and so left out of the page's text. */
import { type Bounds, boundsOf, cornersOf } from '../../geometry/bounds'
import { type Matrix, transformPoint } from '../../geometry/matrix'
import type { Point } from '../../geometry/point'
import type { Label } from '../page/vector-page'
import type { Stroke } from '../walls-from-lines/stroke'
import { digitOf } from './digits'
import { linesOf } from './lines'

/** Figures run to the right, up or down. */
const ROTATIONS = [0, -Math.PI / 2, Math.PI / 2]
/** In letter heights: the widest gap within a figure, and how far a digit may be out of line. */
const [GAP, SLACK] = [0.65, 0.12]
/** Telling a digit takes time, and a few hundred figures are plenty. */
const MAX_TRIES = 3000
const MAX_CHARACTERS = 9

interface Glyph {
  readonly strokes: Stroke[]
  box: Bounds
}

/** Plotters draw a text's letters one after another, so the strokes must be in their order on the page. */
export function readLettering(strokes: readonly Stroke[], maxHeight: number): Label[] {
  const glyphs = glyphsOf(strokes, maxHeight)
  return ROTATIONS.flatMap((rotation) => figuresAmong(glyphs, rotation))
}

/** Runs of strokes whose boxes touch. */
function glyphsOf(strokes: readonly Stroke[], maxHeight: number): Glyph[] {
  const glyphs: Glyph[] = []
  const sizeOf = ({ left, top, right, bottom }: Bounds): number => Math.max(right - left, bottom - top)
  for (const stroke of strokes) {
    const [box, last] = [boundsOf(stroke.points), glyphs.at(-1)]
    if (!box || sizeOf(box) > maxHeight) continue
    const both = last && boundsOf([...cornersOf(last.box), ...cornersOf(box)])
    const gap =
      last &&
      Math.max(
        box.left - last.box.right,
        last.box.left - box.right,
        box.top - last.box.bottom,
        last.box.top - box.bottom,
      )
    if (last && both && (gap ?? 0) <= sizeOf(both) / 100 && sizeOf(both) <= maxHeight) {
      last.strokes.push(stroke)
      last.box = both
    } else glyphs.push({ strokes: [stroke], box })
  }
  return glyphs
}

function figuresAmong(glyphs: readonly Glyph[], rotation: number): Label[] {
  const [cos, sin] = [Math.round(Math.cos(rotation)), Math.round(Math.sin(rotation))]
  const [upright, back]: Matrix[] = [-sin, sin].map((turn) => [cos, turn, -turn, cos, 0, 0])
  const turned = (point: Point): Point => transformPoint(upright, point)
  const boxes = glyphs.map(({ box }) => boundsOf(cornersOf(box).map(turned)) ?? box)
  const figures: Label[] = []
  for (let first = 0, tries = 0; first < glyphs.length && tries < MAX_TRIES; first++) {
    const row = rowFrom(first, boxes)
    if (row.filter((mark) => mark === null).length < 2) continue
    let text = ''
    for (const [i, mark] of row.entries()) {
      const lines = linesOf(glyphs[first + i].strokes.map((stroke) => ({ ...stroke, isCurved: false })))
      const character =
        mark ??
        digitOf(
          lines.map(({ from, to }) => ({ from: turned(from), to: turned(to) })),
          boxes[first + i],
        )
      tries += character === '1' ? 0 : 1
      if (character === null) break
      text += character
    }
    // Hatching looks like ones, and a row of chairs like noughts.
    if (text.length === row.length && /^(?!0\d)(?=.*[02-9])/.test(text)) {
      const { left, top, bottom } = boxes[first]
      const at = transformPoint(back, [(left + boxes[first + row.length - 1].right) / 2, (top + bottom) / 2])
      figures.push({ text: text.replaceAll("''", '"'), at, height: bottom - top, rotation })
    }
    first += row.length - 1
  }
  return figures
}

/** What stands in line from a glyph on: a point, a dash or a foot mark, or null for what is as tall as a digit. */
function rowFrom(first: number, boxes: readonly Bounds[]): (string | null)[] {
  const { top, bottom } = boxes[first]
  const height = bottom - top
  const row: (string | null)[] = [null]
  for (let i = first + 1; i < boxes.length && row.length <= MAX_CHARACTERS; i++) {
    const box = boxes[i]
    const [gap, from, to] = [box.left - boxes[i - 1].right, box.top - top, box.bottom - top].map(
      (size) => size / height,
    )
    if (!(gap > 0 && gap < GAP && from > -2 * SLACK && to < 1 + 3 * SLACK)) break
    if (Math.abs(from) < SLACK && Math.abs(to - 1) < SLACK) row.push(null)
    else if (from > 0.7) row.push('.')
    else if (to < 0.45) row.push("'")
    else if (to - from < 2 * SLACK) row.push('-')
    else break
  }
  return row
}

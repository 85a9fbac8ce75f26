import { boundsOf } from '../../geometry/bounds'
import { sidesOf } from '../page/traces'
import type { Size, VectorPage } from '../page/vector-page'

export interface Paper {
  readonly name: string
  readonly shortPt: number
  readonly longPt: number
}

const inches = (name: string, short: number, long: number): Paper => ({
  name,
  shortPt: short * 72,
  longPt: long * 72,
})
const millimetres = (name: string, short: number, long: number): Paper =>
  inches(name, short / 25.4, long / 25.4)

/** ISO 216, ANSI Y14.1, and the North American architectural series. */
const PAPERS: readonly Paper[] = [
  millimetres('A0', 841, 1189),
  millimetres('A1', 594, 841),
  millimetres('A2', 420, 594),
  millimetres('A3', 297, 420),
  millimetres('A4', 210, 297),
  inches('Letter', 8.5, 11),
  inches('Legal', 8.5, 14),
  inches('Tabloid', 11, 17),
  inches('ANSI A', 8.5, 11),
  inches('ANSI B', 11, 17),
  inches('ANSI C', 17, 22),
  inches('ANSI D', 22, 34),
  inches('ANSI E', 34, 44),
  inches('Arch A', 9, 12),
  inches('Arch B', 12, 18),
  inches('Arch C', 18, 24),
  inches('Arch D', 24, 36),
  inches('Arch E1', 30, 42),
  inches('Arch E', 36, 48),
]

export function paperOfSize(size: Size): Paper | undefined {
  const [short, long] = sidesOf(size)
  return PAPERS.find(({ shortPt, longPt }) => Math.hypot(short / shortPt - 1, long / longPt - 1) < 0.01)
}

/** A sheet that is plotted at full size on larger paper shows its own edge, around all else. */
export function paperDrawnOn({ marks }: VectorPage): Paper | undefined {
  const box = boundsOf(marks.flatMap(({ points }) => points))
  return box ? paperOfSize({ width: box.right - box.left, height: box.bottom - box.top }) : undefined
}

/** The paper that the text starts with, by its name or as `24x36`. */
export function paperNamed(text: string): Paper | undefined {
  const sides = /^(\d+(?:\.5)?)"? ?[x×] ?(\d+(?:\.5)?)/i.exec(text)
  if (sides) return paperOfSize({ width: 72 * Number(sides[1]), height: 72 * Number(sides[2]) })
  return PAPERS.find(({ name }) => new RegExp(`^${name}(?!\\w|[-.]\\d)`, 'i').test(text))
}

/**
 * How much larger a sheet of that paper has become on this page. A page that is neither a paper size nor of the
 * paper's shape was cropped, which changes no length.
 */
export function enlargement(paper: Paper, page: Size): number {
  const [short, long] = sidesOf(page)
  const [across, along] = [short / paper.shortPt, long / paper.longPt]
  const fit = Math.min(across, along)
  const isRefitted = paperOfSize(page) !== undefined || Math.abs(across / along - 1) < 0.01
  return isRefitted && Math.abs(fit - 1) > 0.02 ? fit : 1
}

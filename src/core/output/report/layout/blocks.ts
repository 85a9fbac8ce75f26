/** Headings, paragraphs and lists, which run on over pages. */
import { plus, type Point } from '../../../geometry/point'
import type { Tone } from '../../../prediction/capacity/verdict'
import { FAILURE } from '../../../wifi/palette'
import { BASELINE_EM, type Drawing, path, PAPER, type Shape } from '../../drawing/shapes'
import { row, ruleAt, space, stack } from './boxes'
import type { PageFlow } from './page-flow'
import { lineHeight, STYLES, type TextStyle, type Typesetter } from './type'

export const INKS: Record<Tone, string> = { good: '#116932', warn: '#845400', bad: FAILURE }
/** A section starts under the last one if this much of it fits there. */
const SECTION_START = 210
const HEADING_START = 70
const FACT_LABEL_WIDTH = 104

export interface Fact {
  readonly label: string
  readonly value: string
}

export function addSection(flow: PageFlow, title: string, introduction: string, start = SECTION_START): void {
  flow.makeRoom(start, 34)
  flow.bookmark(title)
  flow.add(flow.type.line(title, STYLES.section))
  addParagraph(flow, introduction, 3)
}

export function addHeading(flow: PageFlow, text: string, start = HEADING_START): void {
  flow.makeRoom(start, 18)
  flow.add(flow.type.line(text, STYLES.heading))
}

export function addParagraph(flow: PageFlow, text: string, gap = 6, style: TextStyle = STYLES.aside): void {
  addHanging(flow, space(0, 0), text, style, gap)
}

export function addBullets(flow: PageFlow, items: readonly string[], gap = 3.5): void {
  const bullet = flow.type.lines(['•'], STYLES.aside, 10)
  items.forEach((item, i) => addHanging(flow, bullet, item, STYLES.body, i === 0 ? gap : 3.5))
}

export function addFacts(flow: PageFlow, facts: readonly Fact[], gap = 4): void {
  facts.forEach(({ label, value }, i) =>
    addHanging(
      flow,
      flow.type.lines([label], STYLES.aside, FACT_LABEL_WIDTH),
      value,
      STYLES.body,
      i === 0 ? gap : 4,
    ),
  )
}

/** A short text stays on one page, and a long one breaks between lines. */
function addHanging(flow: PageFlow, lead: Drawing, text: string, style: TextStyle, gap: number): void {
  const width = flow.width - lead.width
  const lines = flow.type.wrap(text, style, width)
  flow.makeRoom(Math.min(lines.length, 4) * lineHeight(style), gap)
  lines.forEach((line, i) =>
    flow.add(row([i === 0 ? lead : space(lead.width, 0), flow.type.lines([line], style, width)])),
  )
}

/** Large figures in a row, between two rules. */
export function drawFigures(type: Typesetter, figures: readonly Fact[], width: number): Drawing {
  const naturals = figures.map(({ label, value }) =>
    Math.max(type.widthOf(label, STYLES.label), type.widthOf(value, STYLES.figure)),
  )
  const gap = 12
  const spare = width - gap * (figures.length - 1) - naturals.reduce((sum, natural) => sum + natural)
  const cells = figures.map(({ label, value }, i) => {
    const own = naturals[i] + spare / figures.length
    return stack([type.text(label, STYLES.label, own, 2), type.text(value, STYLES.figure, own, 1)])
  })
  const body = stack([space(width, 0), row(cells, gap), space(width, 0)], 8)
  return { ...body, shapes: [...body.shapes, ruleAt(body.height, width)] }
}

const MARKS: Record<Tone, Point[][]> = {
  good: [
    [
      [-0.45, 0.05],
      [-0.12, 0.38],
      [0.45, -0.32],
    ],
  ],
  warn: [
    [
      [0, -0.52],
      [0, 0.12],
    ],
    [
      [0, 0.42],
      [0, 0.54],
    ],
  ],
  bad: [
    [
      [-0.35, -0.35],
      [0.35, 0.35],
    ],
    [
      [-0.35, 0.35],
      [0.35, -0.35],
    ],
  ],
}

/** A tick, an exclamation mark or a cross in a disc: the shape says it, where there is no colour. */
export function verdictMark(at: Point, radius: number, tone: Tone): Shape[] {
  return [
    { kind: 'circle', at, radius, fill: INKS[tone] },
    ...MARKS[tone].map((stroke) =>
      path(
        stroke.map(([x, y]) => plus(at, [x * radius, y * radius])),
        { stroke: PAPER, width: radius / 4 },
      ),
    ),
  ]
}

/** A heading, with a quieter line after it or, if that is too long, under it. */
export function drawCaption(
  type: Typesetter,
  title: string,
  aside: string,
  style: TextStyle,
  width: number,
): Drawing {
  const [left, right] = [type.widthOf(title, style), type.widthOf(aside, STYLES.aside)]
  if (left + 12 + right > width || /[\r\n]/.test(title)) {
    return stack([type.text(title, style, width, 2), type.text(aside, STYLES.aside, width, 3)])
  }
  // Both stand on one baseline.
  const drop =
    (lineHeight(style) - lineHeight(STYLES.aside)) / 2 + BASELINE_EM * (style.size - STYLES.aside.size)
  const second = stack([
    space(0, drop),
    type.lines([aside], { ...STYLES.aside, align: 'right' }, width - left),
  ])
  return row([type.text(title, style, left, 1), second])
}

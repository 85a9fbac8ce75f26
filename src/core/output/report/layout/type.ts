/** Sets text in lines. */
import { type Drawing, INK, type Measure, MUTED, type Shape } from '../../drawing/shapes'

export interface TextStyle {
  readonly size: number
  readonly bold?: boolean
  readonly colour?: string
  readonly align?: 'right'
}

export const STYLES = {
  title: { size: 28, bold: true },
  section: { size: 18, bold: true },
  figure: { size: 15, bold: true },
  heading: { size: 11, bold: true },
  body: { size: 9 },
  aside: { size: 9, colour: MUTED },
  label: { size: 7.5, colour: MUTED },
} as const satisfies Record<string, TextStyle>

const SMALLEST_SIZE = 6
/** After a space or a hyphen, but not between a number and its unit. */
const BREAKS = /(?<=[ -])(?!(?<=\d )(?:dBm?|[GM]Hz|Mbit|m|ft)\b)/
const GRAPHEMES = new Intl.Segmenter()

export function lineHeight({ size }: TextStyle): number {
  return 1.1 * size + 3
}

export class Typesetter {
  constructor(readonly measure: Measure) {}

  /** Of the longest line, unwrapped. */
  widthOf(text: string, { size, bold }: TextStyle): number {
    return paragraphsOf(text).reduce((most, line) => Math.max(most, this.measure(line, size, bold)), 0)
  }

  /** A word that is wider than a line is broken between its letters. */
  wrap(text: string, { size, bold }: TextStyle, width: number): string[] {
    const fits = (line: string): boolean => this.measure(line.trimEnd(), size, bold) <= width + 0.01
    return paragraphsOf(text).flatMap((paragraph) => {
      if (fits(paragraph)) return paragraph
      const pieces = paragraph
        .split(BREAKS)
        .flatMap((word) =>
          fits(word) ? word : Array.from(GRAPHEMES.segment(word), ({ segment }) => segment),
        )
      const lines = [pieces[0]]
      for (const piece of pieces.slice(1)) {
        if (fits(lines[lines.length - 1] + piece)) lines[lines.length - 1] += piece
        else lines.push(piece)
      }
      return lines.map((line) => line.trimEnd())
    })
  }

  lines(lines: readonly string[], style: TextStyle, width: number): Drawing {
    const { size, bold, colour = INK, align } = style
    const shapes = lines.flatMap((text, i): Shape[] => {
      const x = align === 'right' ? width - this.measure(text, size, bold) : 0
      return text
        ? [{ kind: 'text', at: [x, (i + 0.5) * lineHeight(style)], text, size, bold, fill: colour }]
        : []
    })
    return { width, height: lines.length * lineHeight(style), shapes }
  }

  /** One line, as wide as it comes. */
  line(text: string, style: TextStyle): Drawing {
    return this.lines([text], style, this.widthOf(text, style))
  }

  /**
   * Wraps, and shrinks to stay within the height of `maxLines`. Only what does not fit at the smallest size is
   * cut, with an ellipsis, so that no box can outgrow its page.
   */
  text(text: string, style: TextStyle, width: number, maxLines = 8): Drawing {
    for (let { size } = style; ; size = Math.max(SMALLEST_SIZE, 0.9 * size)) {
      const sized = { ...style, size }
      const lines = this.wrap(text, sized, width)
      const most = Math.floor((maxLines * lineHeight(style)) / lineHeight(sized) + 1e-9)
      if (lines.length <= most) return this.lines(lines, sized, width)
      if (size > SMALLEST_SIZE) continue
      const [last] = this.wrap(lines[most - 1], sized, width - size)
      return this.lines([...lines.slice(0, most - 1), `${last}…`], sized, width)
    }
  }
}

function paragraphsOf(text: string): string[] {
  return text.split(/\r\n?|\n/).map((line) => line.replace(/[\p{Cc} ]+/gu, ' ').trim())
}

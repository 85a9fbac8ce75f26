/** Measures and writes a line of text, in as many fonts as its characters need. */
import { readFileSync } from 'node:fs'
import { create, type Font } from 'fontkit'
import { BASELINE_EM, type Label, type Measure } from '#core/output/drawing/shapes'
import { FONT_PATHS } from '../../fonts'
import { hasRightToLeft, mirrored, visualRuns } from './bidi'
import type { Face, SystemFonts } from './system-fonts'

const MISSING = '□'
const SPACE = 0x20
const REGULAR: Face = { path: FONT_PATHS.regular }
const BOLD: Face = { path: FONT_PATHS.bold }
const OWN_FONT = create(readFileSync(FONT_PATHS.regular)) as Font
const GRAPHEMES = new Intl.Segmenter()
const INVISIBLE = /(?![\u200c\u200d])\p{Default_Ignorable_Code_Point}/gu

/** Text in one font and one direction. */
interface Piece {
  readonly face: Face
  readonly text: string
  readonly widthEm: number
}

export class TextPainter {
  /** Characters that were written, and that no font has. */
  readonly unprintable = new Set<string>()
  private readonly known = new Map<string, Piece[]>()
  private readonly faces = new Map<string, Face | undefined>()

  constructor(
    private readonly pdf: PDFKit.PDFDocument,
    private readonly system: SystemFonts,
  ) {}

  readonly measure: Measure = (text, size, bold) =>
    size * this.piecesOf(text, bold).reduce((sum, { widthEm }) => sum + widthEm, 0)

  write({ at, text, size, bold, fill, centred }: Label): void {
    let x = at[0] - (centred ? this.measure(text, size, bold) / 2 : 0)
    this.pdf.fillColor(fill)
    for (const piece of this.piecesOf(text, bold)) {
      const options = { ...shapingOf(piece.text), lineBreak: false, baseline: 'alphabetic' } as const
      this.use(piece.face, size).text(piece.text, x, at[1] + BASELINE_EM * size, options)
      x += size * piece.widthEm
    }
  }

  private use({ path, member }: Face, size: number): PDFKit.PDFDocument {
    return (member ? this.pdf.font(path, member) : this.pdf.font(path)).fontSize(size)
  }

  private piecesOf(text: string, bold = false): Piece[] {
    const key = `${Number(bold)}${text}`
    let pieces = this.known.get(key)
    if (pieces) return pieces
    const own = bold ? BOLD : REGULAR
    pieces = visualRuns(
      text
        .normalize()
        .replace(INVISIBLE, '')
        .replace(/\p{Cc}/gu, ' '),
    )
      .flatMap(({ text: run, isRightToLeft }) => {
        const parts = this.byFace(run, own).map(({ face, clusters }) => {
          const shown = isRightToLeft ? clusters.map(mirrored) : clusters
          // Fontkit reverses what it sees a right-to-left script in, and nothing else.
          if (hasRightToLeft(shown.join('')) !== isRightToLeft) shown.reverse()
          return { face, text: shown.join('') }
        })
        return isRightToLeft ? parts.reverse() : parts
      })
      .map((part) => ({
        ...part,
        widthEm: this.use(part.face, 1).widthOfString(part.text, shapingOf(part.text)),
      }))
    this.known.set(key, pieces)
    return pieces
  }

  private byFace(text: string, own: Face): { face: Face; clusters: string[] }[] {
    if (/^[ -~]*$/.test(text)) return [{ face: own, clusters: text.split('') }]
    const parts: { face: Face; clusters: string[] }[] = []
    for (const { segment } of GRAPHEMES.segment(text)) {
      // A phrase in one font can be searched for as a phrase.
      const found = segment === ' ' ? (parts.at(-1)?.face ?? own) : this.faceFor(segment)
      if (!found) this.unprintable.add(segment)
      const face = found && found !== REGULAR ? found : own
      if (parts.at(-1)?.face !== face) parts.push({ face, clusters: [] })
      parts[parts.length - 1].clusters.push(found ? segment : MISSING)
    }
    return parts
  }

  /** A letter and its marks stay in one font. */
  private faceFor(cluster: string): Face | undefined {
    if (!this.faces.has(cluster)) {
      const codePoints = Array.from(cluster.replace(/[\u200c\u200d]/g, ''), (one) => one.codePointAt(0) ?? 0)
      const isOwn = codePoints.every((codePoint) => OWN_FONT.hasGlyphForCodePoint(codePoint))
      this.faces.set(cluster, isOwn ? REGULAR : this.system.faceWith([...codePoints, SPACE]))
    }
    return this.faces.get(cluster)
  }
}

/** PDFKit sets word after word from the left, unless it is given a list of features. */
function shapingOf(text: string): PDFKit.Mixins.TextOptions {
  return hasRightToLeft(text) ? { features: [] } : {}
}

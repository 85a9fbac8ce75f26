import { readFileSync } from 'node:fs'
import { create, type Font } from 'fontkit'
import type { Measure } from '#core/output/drawing/shapes'
import { FONT_PATHS } from '../../fonts'
import { SystemFonts } from '../pdf/system-fonts'

const [REGULAR, BOLD] = [FONT_PATHS.regular, FONT_PATHS.bold].map(
  (path) => create(readFileSync(path)) as Font,
)
const UNSEEN = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/gu

function codePointsOf(text: string): number[] {
  return Array.from(text.replace(UNSEEN, ''), (character) => character.codePointAt(0) ?? 0)
}

/** In Inter. A character that Inter lacks is given a whole em, as Chinese and Japanese need. */
export const measure: Measure = (text, size, bold) => {
  const font = bold ? BOLD : REGULAR
  const emsOf = (codePoint: number): number =>
    font.hasGlyphForCodePoint(codePoint)
      ? font.glyphForCodePoint(codePoint).advanceWidth / font.unitsPerEm
      : 1
  return size * codePointsOf(text).reduce((ems, codePoint) => ems + emsOf(codePoint), 0)
}

/** The font files that a text needs, Inter first, and its characters that no installed font has. */
export function fontsFor(text: string): { paths: string[]; unprintable: string[] } {
  const system = new SystemFonts()
  const paths = new Set(Object.values(FONT_PATHS))
  const unprintable: string[] = []
  for (const codePoint of new Set(codePointsOf(text))) {
    if (REGULAR.hasGlyphForCodePoint(codePoint)) continue
    const face = system.faceWith([codePoint])
    if (face) paths.add(face.path)
    else unprintable.push(String.fromCodePoint(codePoint))
  }
  return { paths: [...paths], unprintable }
}

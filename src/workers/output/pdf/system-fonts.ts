/** Finds an installed font for a character that the report's own font lacks. */
import { readdirSync, readFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, join } from 'node:path'
import { create, type Font } from 'fontkit'

/** Plain sans faces of wide coverage, tried before the rest. */
const PREFERRED = [
  /^(segoeui|arial|tahoma|msyh|yugothr|malgun|nirmala|leelawui)\./i,
  /^(arial unicode|hiragino sans gb|applesdgothicneo|geezapro|thonburi)\./i,
  /^(NotoSansCJK.*-Regular|wqy-|DejaVuSans\.)/i,
  /^NotoSans.*-Regular/i,
]
/** Apple's and Adobe's fonts of last resort claim every character, and draw a placeholder or nothing. */
const UNFIT = /lastresort|adobeblank/i

export interface Face {
  readonly path: string
  /** Its PostScript name, if the file is a collection. */
  readonly member?: string | null
}

interface Entry extends Face {
  readonly codePoints: Uint32Array
}

function systemFontFolders(): string[] {
  const { WINDIR = 'C:\\Windows', LOCALAPPDATA = join(homedir(), 'AppData', 'Local') } = process.env
  switch (process.platform) {
    case 'win32':
      return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')]
    case 'darwin':
      return ['/System/Library/Fonts', '/Library/Fonts', join(homedir(), 'Library', 'Fonts')]
    default:
      return [
        '/usr/share/fonts',
        '/usr/local/share/fonts',
        join(homedir(), '.local/share/fonts'),
        join(homedir(), '.fonts'),
      ]
  }
}

/** Opens files only as far as a search needs, and remembers what each holds. */
export class SystemFonts {
  private paths?: string[]
  private readonly entries = new Map<string, Entry[]>()

  constructor(private readonly folders: readonly string[] = systemFontFolders()) {}

  faceWith(wanted: readonly number[]): Face | undefined {
    for (const path of (this.paths ??= fontFilesIn(this.folders))) {
      const entries = this.entries.get(path) ?? entriesOf(path)
      this.entries.set(path, entries)
      const found = entries.find(({ codePoints }) => wanted.every((one) => codePoints.includes(one)))
      if (found) return found
    }
    return undefined
  }
}

function fontFilesIn(folders: readonly string[]): string[] {
  const rankOf = (path: string): number => {
    const rank = PREFERRED.findIndex((pattern) => pattern.test(basename(path)))
    return rank >= 0
      ? rank
      : PREFERRED.length + Number(/bold|italic|oblique|light|thin|black/i.test(basename(path)))
  }
  return folders
    .flatMap((folder) =>
      orNone(() =>
        readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
      ),
    )
    .filter((path) => /\.(ttf|otf|ttc|otc)$/i.test(path) && !UNFIT.test(basename(path)))
    .sort()
    .sort((a, b) => rankOf(a) - rankOf(b))
}

/** Of a collection only the first fit face is kept: the others are its weights, or its regional forms. */
function entriesOf(path: string): Entry[] {
  return orNone(() => {
    const file = create(readFileSync(path))
    const font = ('fonts' in file ? file.fonts : [file]).find(isEmbeddable)
    if (!font) return []
    const codePoints = Uint32Array.from(font.characterSet).filter((codePoint) =>
      font.hasGlyphForCodePoint(codePoint),
    )
    return [{ path, member: 'fonts' in file ? font.postscriptName : undefined, codePoints }]
  })
}

/** A PDF takes plain outlines, from a font whose licence bits allow it. */
function isEmbeddable(font: Font): boolean {
  const { tables } = (font as Font & { directory: { tables: Record<string, unknown> } }).directory
  const hasOutlines =
    ('glyf' in tables || 'CFF ' in tables) && !['sbix', 'CBDT', 'COLR'].some((tag) => tag in tables)
  if (!hasOutlines || !('post' in tables)) return false
  if (!('OS/2' in tables)) return true
  const { noEmbedding, viewOnly, editable, bitmapOnly } = font['OS/2'].fsType
  return !bitmapOnly && (!noEmbedding || viewOnly || editable)
}

/** A folder that is missing, or a font that is damaged, is no reason to refuse a report. */
function orNone<T>(find: () => T[]): T[] {
  try {
    return find()
  } catch {
    return []
  }
}

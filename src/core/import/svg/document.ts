/** An SVG with its styles resolved, and without anything that runs, lies outside it or expands beyond the limits. */
import { imageMeta } from 'image-meta'
import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import { countOf, formatNumber } from '../../util/text'
import { tooManyShapes } from '../page/display-list'
import type { Size } from '../page/vector-page'
import { applyStyles } from './styles'
import { childrenOf, MAX_DEPTH, nestedTooDeep, parseTree, type SvgElement, type SvgTree } from './tree'

// Every runtime has this function, but the language's own types do not.
declare const atob: (base64: string) => string

/** Enough to reach a JPEG's size behind its thumbnail and colour profile. */
const HEADER_CHARACTERS = 2_000_000
/** On any other element, an `href` is a link to follow, and draws nothing. */
const BORROWING = new Set(['use', 'pattern', 'linearGradient', 'radialGradient', 'textPath'])
const REFERENCES = [
  'href',
  'clip-path',
  'mask',
  'fill',
  'stroke',
  'marker',
  'marker-start',
  'marker-mid',
  'marker-end',
]

export interface SvgDocument extends SvgTree {
  /** The element that an attribute names as `#id` or `url(#id)`. */
  readonly target: (element: SvgElement, attribute: string) => SvgElement | undefined
  /** The pixels of each `<image>` that can be drawn. */
  readonly images: ReadonlyMap<SvgElement, Size>
  readonly leftOut: readonly string[]
}

export function parseSvg(text: string): SvgDocument {
  const tree = parseTree(text)
  applyStyles(tree)
  const byId = new Map(tree.elements.toReversed().map((element) => [element.attributes.get('id'), element]))
  const target: SvgDocument['target'] = ({ name, attributes }, attribute) => {
    if (!attributes.has(attribute) || (attribute === 'href' && !BORROWING.has(name))) return undefined
    const pattern = attribute === 'href' ? /^\s*#(.+)/ : /^\s*url\(\s*["']?#([^"')]+)/
    const id = pattern.exec(attributes.get(attribute) ?? '')?.[1]
    return id === undefined ? undefined : byId.get(id)
  }
  checkExpansion(tree.root, target)

  const images = new Map<SvgElement, Size>()
  let [unreadCount, scriptCount] = [0, 0]
  for (const element of tree.elements) {
    const size = element.name === 'image' ? embeddedSize(element) : undefined
    if (size) images.set(element, size)
    else if (element.name === 'image' || (element.name === 'use' && !target(element, 'href'))) unreadCount++
    else if (element.name === 'script') scriptCount++
  }
  const leftOut = [
    unreadCount > 0 &&
      `${countOf(unreadCount, 'linked or unreadable item')}. Plenum opens no other file: embed images as PNG or JPEG.`,
    scriptCount > 0 && `${countOf(scriptCount, 'script')}, which Plenum never runs.`,
  ].filter((sentence) => sentence !== false)
  return { ...tree, target, images, leftOut }
}

/** Counts what the references would expand to, without expanding them. */
function checkExpansion(root: SvgElement, target: SvgDocument['target']): void {
  const known = new Map<SvgElement, { count: number; nesting: number }>()
  const measure = (element: SvgElement, depth: number): { count: number; nesting: number } => {
    const earlier = known.get(element)
    if (earlier) return earlier
    if (depth > 2 * MAX_DEPTH) throw nestedTooDeep()
    const own = { count: 1, nesting: 0 }
    const add = (part: SvgElement | undefined, step: number): void => {
      if (!part) return
      const { count, nesting } = measure(part, depth + 1)
      own.count += count
      own.nesting = Math.max(own.nesting, nesting + step)
    }
    for (const child of childrenOf(element)) add(child, 0)
    for (const attribute of REFERENCES) add(target(element, attribute), 1)
    if (own.nesting > IMPORT_LIMITS.nesting) throw nestedTooDeep()
    if (own.count > IMPORT_LIMITS.entities) throw tooManyShapes()
    known.set(element, own)
    return own
  }
  measure(root, 0)
}

function embeddedSize({ attributes }: SvgElement): Size | undefined {
  const [, base64] =
    /^\s*data:image\/(?:png|jpe?g|gif);base64,([^]*)/i.exec(attributes.get('href') ?? '') ?? []
  const size = base64 ? imageSize(base64) : undefined
  if (size && size.width * size.height > IMPORT_LIMITS.pixels) {
    throw beyondLimit(
      `An image in this SVG has over ${formatNumber(IMPORT_LIMITS.pixels)} pixels`,
      'Reduce its resolution.',
    )
  }
  return size
}

function imageSize(base64: string): Size | undefined {
  try {
    const head = base64.replace(/\s/g, '').slice(0, HEADER_CHARACTERS)
    const { width, height } = imageMeta(Uint8Array.from(atob(head), (letter) => letter.charCodeAt(0)))
    return width && height ? { width, height } : undefined
  } catch {
    return undefined
  }
}

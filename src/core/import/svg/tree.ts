/** An SVG's text as a tree of elements. */
import { SaxesParser } from 'saxes'
import { IMPORT_LIMITS } from '../../files/limits'
import { InputError, messageOf } from '../../util/errors'
import { tooManyShapes } from '../page/display-list'

/** Groups nest far deeper than symbols do, in the files of illustration programs. */
export const MAX_DEPTH = 4 * IMPORT_LIMITS.nesting
/** How many characters a file's entities may add to it. */
const MAX_EXPANSION = 50_000_000

export interface SvgElement {
  readonly name: string
  readonly attributes: Map<string, string>
  readonly children: (SvgElement | string)[]
}

export interface SvgTree {
  readonly root: SvgElement
  /** In the file's order. */
  readonly elements: readonly SvgElement[]
  readonly comments: readonly string[]
}

export function childrenOf({ children }: SvgElement): SvgElement[] {
  return children.filter((child) => typeof child !== 'string')
}

export function textOf({ children }: SvgElement): string {
  return children.map((child) => (typeof child === 'string' ? child : textOf(child))).join('')
}

export function nestedTooDeep(): InputError {
  return new InputError(
    'This SVG nests its groups or symbols deeper than Plenum reads, or one of them contains itself. Ungroup them and save it again.',
  )
}

export function parseTree(text: string): SvgTree {
  checkElementCount(text)
  const [elements, open, comments]: [SvgElement[], SvgElement[], string[]] = [[], [], []]
  const parser = new SaxesParser()
  const addText = (words: string): unknown => open.at(-1)?.children.push(words)
  parser.on('doctype', (doctype) => Object.assign(parser.ENTITIES, entitiesOf(doctype, text)))
  parser.on('comment', (comment) => comments.push(comment))
  parser.on('text', addText)
  parser.on('cdata', addText)
  parser.on('closetag', () => open.pop())
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name: name.replace(/^svg:/, ''), attributes: new Map<string, string>(), children: [] }
    for (const [key, value] of Object.entries(attributes))
      element.attributes.set(key.endsWith(':href') ? 'href' : key, value)
    open.at(-1)?.children.push(element)
    if (open.push(element) > MAX_DEPTH) throw nestedTooDeep()
    elements.push(element)
  })
  parser.on('error', (error) => {
    const cause = messageOf(error).replace(/^\d+:\d+: |\.$/g, '')
    throw new InputError(
      `This SVG is cut short or damaged at line ${parser.line} (${cause}). Export it again.`,
    )
  })
  parser.write(text.trimStart()).close()
  if (elements[0].name !== 'svg')
    throw new InputError(`This is not an SVG: it starts with <${elements[0].name}>.`)
  return { root: elements[0], elements, comments }
}

/** Building the elements would take seconds, and gigabytes. */
function checkElementCount(text: string): void {
  let count = 0
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1))
    if (!'/!?'.includes(text[at + 1]) && ++count > IMPORT_LIMITS.entities) throw tooManyShapes()
}

/** Illustrator abbreviates with entities. Only plain text is taken: not another entity, and not a file. */
function entitiesOf(doctype: string, text: string): Record<string, string> {
  const entities = new Map<string, string>()
  for (const [, name, , value] of doctype.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])([^&<]*?)\2/g))
    entities.set(name, value)
  let expansion = 0
  for (const [, name] of text.matchAll(/&([\w.-]+);/g)) expansion += entities.get(name)?.length ?? 0
  if (expansion > MAX_EXPANSION || doctype.split('<!ENTITY').length - 1 > entities.size) {
    throw new InputError(
      'This SVG defines entities that refer to other files or to each other, or that expand beyond reason. Save it as plain SVG.',
    )
  }
  return Object.fromEntries(entities)
}

/** Resolves style sheets and `style` attributes into plain attributes, for the reader and the renderer alike. */
import { groupedBy } from '../../util/groups'
import { childrenOf, type SvgElement, type SvgTree, textOf } from './tree'

type Declarations = readonly (readonly [property: string, value: string])[]

/** One compound selector, such as `path.wall`, and whether the next must be its child. */
interface Step {
  readonly keys: readonly string[]
  readonly isParent: boolean
}

interface Rule {
  readonly steps: readonly Step[]
  /** Specificity, then order. */
  readonly rank: number
  readonly declarations: Declarations
}

/** Properties that CSS does not have, and which a style therefore cannot set. */
const NOT_STYLES = new Set(['id', 'class', 'href', 'style', 'points', 'viewbox', 'width', 'height', 'd'])

export function applyStyles({ root, elements }: SvgTree): void {
  const sheets = elements.filter(({ name }) => name === 'style').map(textOf)
  const rules = groupedBy(rulesOf(sheets.join('\n')), ({ steps }) => steps.at(-1)?.keys.at(-1) ?? '*')
  const visit = (element: SvgElement, ancestry: readonly (readonly string[])[]): void => {
    const keys = keysOf(element)
    const line = [...ancestry, keys]
    const declarations = ['*', ...keys]
      .flatMap((key) => rules.get(key) ?? [])
      .filter(({ steps }) => matches(steps, line))
      .sort((a, b) => a.rank - b.rank)
      .flatMap((rule) => rule.declarations)
      .concat(declarationsOf(element.attributes.get('style') ?? ''))
    element.attributes.delete('style')
    for (const [property, value] of declarations)
      if (!value.includes('!')) element.attributes.set(property, value)
    for (const [property, value] of declarations)
      if (value.includes('!')) element.attributes.set(property, value.split('!')[0].trim())
    for (const child of childrenOf(element)) visit(child, line)
  }
  visit(root, [])
}

function keysOf({ name, attributes }: SvgElement): string[] {
  const classes = attributes.get('class')?.match(/\S+/g) ?? []
  return [name, `#${attributes.get('id') ?? ''}`, ...classes.map((word) => `.${word}`)]
}

/** `line` holds the keys of each element from the root down to the one in question. */
function matches(steps: readonly Step[], line: readonly (readonly string[])[]): boolean {
  let depths = [line.length]
  for (const [i, { keys, isParent }] of steps.toReversed().entries()) {
    const above =
      i === 0 || isParent ? depths.map((depth) => depth - 1) : [...Array(Math.max(0, ...depths)).keys()]
    depths = above.filter((depth) => depth >= 0 && keys.every((key) => line[depth].includes(key)))
  }
  return depths.length > 0
}

/** Rules with types, classes and ids. Those in at-rules, or with other selectors, do not apply to a still page. */
function rulesOf(css: string): Rule[] {
  const rules: Rule[] = []
  let [depth, selectors, previous] = [0, '', '']
  for (const token of css.replace(/\/\*[^]*?(\*\/|$)/g, '').split(/([{}])/)) {
    if (token === '{' && depth++ === 0) selectors = previous.slice(previous.lastIndexOf(';') + 1)
    if (token === '}' && depth > 0 && --depth === 0 && !selectors.includes('@')) {
      const declarations = declarationsOf(previous)
      for (const selector of selectors.split(',').filter((text) => /^[^:[+~]+$/.test(text.trim()))) {
        const steps = [...selector.matchAll(/([^\s>]+)\s*(>?)/g)].map(([, compound, child]) => ({
          keys: compound.match(/[.#]?[^.#*]+/g) ?? [],
          isParent: child !== '',
        }))
        const specificity = steps
          .flatMap(({ keys }) => keys)
          .reduce((sum, key) => sum + (key.startsWith('#') ? 1e4 : key.startsWith('.') ? 100 : 1), 0)
        rules.push({ steps, rank: specificity * 1e7 + rules.length, declarations })
      }
    }
    previous = token
  }
  return rules
}

function declarationsOf(block: string): Declarations {
  return block.split(';').flatMap((declaration) => {
    const colon = declaration.indexOf(':')
    const [property, value] = [
      declaration.slice(0, colon).trim().toLowerCase(),
      declaration.slice(colon + 1).trim(),
    ]
    if (colon < 0 || NOT_STYLES.has(property)) return []
    return property === 'font' ? fontOf(value) : [[property, value] as const]
  })
}

/** The shorthand is no attribute. Its family does not matter, since all text is drawn in one. */
function fontOf(shorthand: string): Declarations {
  const size = /(?:^|\s)([\d.]+(?:px|pt|mm|em|%))/.exec(shorthand)?.[1]
  return size ? [['font-size', size]] : []
}

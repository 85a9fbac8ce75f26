/** Counts what an SVG's references would expand to, without expanding them. */
import { IMPORT_LIMITS } from '../../files/limits'
import { MAX_CORNERS, tooManyCorners, tooManyShapes } from '../page/display-list'
import { childrenOf, MAX_DEPTH, nestedTooDeep, type SvgElement } from './tree'

const DRAWN_ONCE = ['href', 'clip-path', 'mask', 'fill', 'stroke', 'marker-start', 'marker-end']
const DRAWN_AT_EACH_CORNER = ['marker', 'marker-mid']

/** The element that an attribute names as `#id` or `url(#id)`. */
export type Target = (element: SvgElement, attribute: string) => SvgElement | undefined

interface Expansion {
  elements: number
  corners: number
  nesting: number
}

export function checkExpansion(root: SvgElement, target: Target): void {
  const known = new Map<SvgElement, Expansion>()
  const measure = (element: SvgElement, depth: number): Expansion => {
    const earlier = known.get(element)
    if (earlier) return earlier
    if (depth > 2 * MAX_DEPTH) throw nestedTooDeep()
    const corners = countCorners(element)
    const own = { elements: 1, corners, nesting: 0 }
    const add = (part: SvgElement | undefined, times: number, step: number): void => {
      if (!part) return
      const expansion = measure(part, depth + 1)
      own.elements += times * expansion.elements
      own.corners += times * expansion.corners
      own.nesting = Math.max(own.nesting, expansion.nesting + step)
    }
    for (const child of childrenOf(element)) add(child, 1, 0)
    for (const attribute of DRAWN_ONCE) add(target(element, attribute), 1, 1)
    for (const attribute of DRAWN_AT_EACH_CORNER) add(target(element, attribute), own.corners, 1)
    if (own.nesting > IMPORT_LIMITS.nesting) throw nestedTooDeep()
    if (own.elements > IMPORT_LIMITS.entities) throw tooManyShapes()
    if (own.corners > MAX_CORNERS) throw tooManyCorners()
    known.set(element, own)
    return own
  }
  measure(root, 0)
}

/** Half the runs of digits that follow no decimal point, which is quicker than reading the path. */
function countCorners({ attributes }: SvgElement): number {
  const data = attributes.get('d') ?? attributes.get('points') ?? ''
  let count = 0
  for (let at = 0, isInNumber = false; at < data.length; at++) {
    const code = data.charCodeAt(at)
    const isPart = (code >= 0x30 && code <= 0x39) || code === 0x2e
    if (isPart && !isInNumber) count++
    isInNumber = isPart
  }
  return count / 2
}

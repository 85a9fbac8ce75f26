/** Counts what a page's forms would expand to, without expanding them. What it misses is counted as pdf.js reads it. */
import { IMPORT_LIMITS } from '#core/files/limits'
import { tooManyShapes } from '#core/import/page/display-list'
import { MAX_FORMS, tooManyForms } from './limits'

const USE = /\/([^\s/]{1,64})\s+Do\s/g
const XOBJECTS = /\/XObject\s*<<([^>]*)/g
const ENTRY = /\/([^\s/]{1,64})\s+(\d+)\s+\d+\s+R/g

export interface Content {
  shapes: number
  /** How often it places each name. */
  readonly uses: Map<string, number>
}

export function countUses(text: string, { uses }: Content): void {
  for (const [, name] of text.matchAll(USE)) uses.set(name, (uses.get(name) ?? 0) + 1)
}

/** `contents` are the streams that are no images, by object number. `outside` is the text between the streams. */
export function checkForms(contents: ReadonlyMap<number, Content>, outside: string): void {
  const objects = objectsByName(outside)
  const known = new Map<Content, { shapes: number; forms: number }>()
  const expand = (content: Content, depth: number): { shapes: number; forms: number } => {
    const earlier = known.get(content)
    if (earlier) return earlier
    const own = { shapes: content.shapes, forms: 0 }
    // pdf.js passes over a form that contains itself.
    known.set(content, { shapes: 0, forms: 0 })
    for (const [name, times] of depth < IMPORT_LIMITS.nesting ? content.uses : []) {
      const form = contents.get(objects.get(name) ?? NaN)
      if (!form) continue
      const { shapes, forms } = expand(form, depth + 1)
      own.shapes += times * shapes
      own.forms += times * (1 + forms)
    }
    if (own.forms > MAX_FORMS) throw tooManyForms()
    if (own.shapes > IMPORT_LIMITS.entities) throw tooManyShapes()
    known.set(content, own)
    return own
  }
  for (const content of contents.values()) expand(content, 0)
}

/** A name that stands for different objects in different places gives NaN. */
function objectsByName(text: string): Map<string, number> {
  const objects = new Map<string, number>()
  for (const [, entries] of text.matchAll(XOBJECTS)) {
    for (const [, name, digits] of entries.matchAll(ENTRY)) {
      const number = Number(digits)
      objects.set(name, (objects.get(name) ?? number) === number ? number : NaN)
    }
  }
  return objects
}

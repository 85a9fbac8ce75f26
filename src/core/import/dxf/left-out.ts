import { countOf, formatNumber, listOf } from '../../util/text'
import { namesOf } from '../notes'
import { INVISIBLE } from './drawing'
import type { Expanded } from './expand'

const NOUNS: readonly (readonly [types: RegExp, noun: string])[] = [
  [/DIMENSION$/, 'dimension'],
  [/LEADER$/, 'leader'],
  [/^POINT$/, 'point'],
  [/^(XLINE|RAY)$/, 'construction line'],
  [/^(IMAGE|OLE2?FRAME|\w+UNDERLAY)$/, 'image'],
  [/^(3DSOLID|BODY|REGION|MESH|\w*SURFACE)$/, '3D shape'],
  [/^(ACAD_PROXY_ENTITY|AEC_\w+|TCH_\w+)$/, 'add-on object'],
  [new RegExp(`^${INVISIBLE}$`), 'invisible object'],
]
const MAX_KINDS = 12

const entities = (count: number): string => `${formatNumber(count)} ${count === 1 ? 'entity' : 'entities'}`

/** Sentences on what never became a line. */
export function leftOutOf({ skipped, absent }: Expanded, inPaperSpace: number): string[] {
  const counts = new Map<string, number>()
  for (const [type, count] of skipped) {
    const other = counts.size < MAX_KINDS && /^\w{1,30}$/.test(type) ? `${type} object` : 'other object'
    const noun = NOUNS.find(([types]) => types.test(type))?.[1] ?? other
    counts.set(noun, (counts.get(noun) ?? 0) + count)
  }
  const kinds = [...counts].sort((a, b) => b[1] - a[1]).map(([noun, count]) => countOf(count, noun))
  return [
    kinds.length > 0 && `${listOf(kinds)}.`,
    (counts.has('add-on object') || counts.has('3D shape')) &&
      'Any walls among the add-on objects or 3D shapes. Explode them in the CAD program, or export a 2D plan.',
    inPaperSpace > 0 && `${entities(inPaperSpace)} in paper space.`,
    absent.size > 0 &&
      `The contents of ${namesOf([...absent])}, which are not in this file. Bind external references before saving.`,
  ].filter((sentence) => sentence !== false)
}

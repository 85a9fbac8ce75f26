import { DAMAGED } from '../../files/dxf/record'
import { sum } from '../../util/statistics'
import { countOf, formatNumber, listOf } from '../../util/text'
import type { Doubt } from '../importer'
import { namesOf } from '../notes'
import { INVISIBLE } from './drawing'
import type { Expanded } from './expand'

const ADD_ONS = /^(ACAD_PROXY_ENTITY|AEC_\w+|TCH_\w+)$/
const SOLIDS = /^(3DSOLID|BODY|REGION|MESH|\w*SURFACE)$/
const NOUNS: readonly (readonly [types: RegExp, noun: string])[] = [
  [/DIMENSION$/, 'dimension'],
  [/LEADER$/, 'leader'],
  [/^POINT$/, 'point'],
  [/^(XLINE|RAY)$/, 'construction line'],
  [/^(IMAGE|OLE2?FRAME|\w+UNDERLAY)$/, 'image'],
  [SOLIDS, '3D shape'],
  [ADD_ONS, 'add-on object'],
  [new RegExp(`^${DAMAGED}$`), 'unreadable object'],
  [new RegExp(`^${INVISIBLE}$`), 'invisible object'],
]
const MAX_KINDS = 12
/** An object that is not read may be a wall, which takes about this many lines to draw. */
const LINES_PER_WALL = 4
/** Objects that may stand for this share of a drawing's lines are reason for doubt. */
const DOUBTFUL_SHARE = 0.1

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

/** Where what was left out, or left in, may well be walls. */
export function doubtsOf({ strokes, skipped, external, unclipped }: Expanded): Doubt[] {
  const count = (types: RegExp): number => sum([...skipped].map(([type, n]) => (types.test(type) ? n : 0)))
  const [walls, damaged] = [count(/^(AEC|TCH)_\w*WALL/), skipped.get(DAMAGED) ?? 0]
  const unread = count(ADD_ONS) + count(SOLIDS)
  const texts = [
    damaged > 0 &&
      `${countOf(damaged, 'object')} in the file could not be read, so walls may be missing. Repair the drawing with the CAD program's RECOVER, or save it as DXF.`,
    walls > 0
      ? `The drawing has ${countOf(walls, 'wall')} of an architectural add-on, which Plenum cannot read. Explode them in the CAD program (in AutoCAD Architecture, with EXPORTTOAUTOCAD), or export IFC.`
      : unread * LINES_PER_WALL > DOUBTFUL_SHARE * strokes.length &&
        `Much of the drawing is add-on objects or 3D shapes, which Plenum cannot read, so walls may be missing. Explode them in the CAD program, or export a 2D plan.`,
    external.size > 0 &&
      `The drawing refers to other files for ${namesOf([...external])}. If the walls are there, import that file, or bind the external references before saving.`,
    unclipped.size > 0 &&
      `The drawing hides a part inside ${namesOf([...unclipped])} with an inverted clip, which Plenum does not apply. Remove the walls that should not be there.`,
  ]
  return texts.filter((text) => text !== false).map((text) => ({ text }))
}

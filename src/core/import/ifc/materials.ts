/** A wall's material, from its layers, its name or its thickness. */
import { materialNamedBy } from '../walls-from-lines/names'
import type { Element, Layer } from './model'

/** Stud walls are up to about 15 cm thick, and a wall one brick long is over 20 cm. */
const THICK_M = 0.18
/** A thinner layer of brick or concrete is a facing. */
const MIN_CORE_M = 0.05
/** Words that mean something else in the name of a material than in that of a drawing's layer. */
const OVERRIDES: readonly (readonly [words: RegExp, id: string | undefined])[] = [
  [/insulat|wool|wolle|dämm|fib(er|re)|laine|isol|aisla/i, undefined],
  [/block|bloc|bloque|masonry|aerated|(leicht|poren|gas)beton|cellulaire|ytong|kalksand|газобетон/i, 'brick'],
  [/timber|wood|holz|bois|madera|madeira|legno|^sdk$/i, 'drywall'],
]
/** The heaviest first. */
const ORDER = ['lift', 'concrete', 'brick', 'drywall', 'glass']

/** Walls that are taken or left together. */
export interface WallGroup {
  readonly name: string
  readonly material: string
  readonly why?: string
}

const GROUPS = {
  door: { name: 'Doors', material: 'door' },
  window: { name: 'Windows', material: 'window' },
  panel: { name: 'Curtain walls', material: 'window' },
  column: { name: 'Columns', material: 'concrete' },
}

export function groupFor({ kind, name, layers }: Element, thicknessM: number): WallGroup {
  if (kind !== 'wall' && kind !== 'space') return GROUPS[kind]
  const named = [byLayers(layers), byLayers([{ material: name }])].find((group) => group !== undefined)
  if (named) return named
  return thicknessM >= THICK_M
    ? { name: 'Walls (thick)', material: 'brick', why: `a thickness of ${100 * THICK_M} cm or more` }
    : { name: 'Walls', material: 'drywall', why: `a thickness under ${100 * THICK_M} cm` }
}

function byLayers(layers: readonly Layer[]): WallGroup | undefined {
  const known = layers.flatMap(({ material: name, thicknessM = Infinity }) => {
    const override = OVERRIDES.find(([words]) => words.test(name))
    const material = override ? override[1] : materialNamedBy(name)
    const isFacing = material !== 'glass' && thicknessM < MIN_CORE_M
    // Programs put an element's number after its name.
    return material && !isFacing
      ? [{ name: name.replace(/[:\s]\d{4,}$/, ''), material, why: 'the name' }]
      : []
  })
  return known.sort((a, b) => ORDER.indexOf(a.material) - ORDER.indexOf(b.material)).at(0)
}

export function isHeavy({ material }: WallGroup): boolean {
  return ORDER.slice(0, 3).includes(material)
}

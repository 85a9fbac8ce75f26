/** A floor's spaces, as rooms. */
import { type Polygon, polygonAreaM2, polygonContains } from '../../geometry/polygon'
import { sum } from '../../util/statistics'
import { outlineAt } from './bodies'
import type { Element } from './model'
import type { Level } from './storeys'

/** How far from its floor a space may begin. */
const STEP_M = 1
/** A space is cut this far above its bottom, where no sloping roof narrows it. */
const CUT_M = 0.05

export interface Space {
  readonly name: string
  readonly polygon: Polygon
}

export function traceSpaces(elements: readonly Element[], { storeys }: Level): Space[] {
  const all = elements.filter(({ kind }) => kind === 'space')
  // Some programs list each space under its storey, but leave every one's body on the ground.
  const isHeaped =
    all.every(({ bottom }) => Math.abs(bottom - all[0].bottom) < STEP_M) &&
    all.some(({ bottom, storey }) => storey && Math.abs(storey.z - bottom) < STEP_M)
  const heightOf = ({ bottom, storey }: Element): number => (isHeaped && storey ? storey.z : bottom)
  const spaces = all
    .filter((space) => storeys.some(({ z }) => Math.abs(heightOf(space) - z) < STEP_M))
    .flatMap((space) => {
      const polygon = outlineAt(space, Math.min(space.bottom + CUT_M, (space.bottom + space.top) / 2))
      return polygon ? [{ name: space.name, polygon, areaM2: polygonAreaM2(polygon) }] : []
    })
  // A space that is mostly made of others stands for a flat, or for the floor's gross area.
  return spaces.filter((outer) => {
    const inner = spaces.filter(
      ({ polygon, areaM2 }) => areaM2 < outer.areaM2 && polygonContains(outer.polygon, middleOf(polygon)),
    )
    return inner.length < 2 || sum(inner.map(({ areaM2 }) => areaM2)) < 0.6 * outer.areaM2
  })
}

function middleOf(polygon: Polygon): [number, number] {
  return [sum(polygon.map(([x]) => x)) / polygon.length, sum(polygon.map(([, y]) => y)) / polygon.length]
}

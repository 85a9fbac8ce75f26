/** Puts plans that lay side by side over each other, and names them. */
import { plus, type Point } from '../../../geometry/point'
import { areaOf } from '../../page/traces'
import { extentOf, type WallSegment } from '../wall-segment'
import { overlay } from './alignment'
import type { Plan } from './plan'

export const FLOOR_TO_FLOOR_M = 3.5
/** An upper floor is seldom this much larger than the lowest. */
const OVERHANG = 1.1
/** Any two rectangles can be made to share a corner. With less in common, plans are lined up by their top left ones. */
const MIN_SHARED = 0.2
/** Plans are lined up on this many of those below, in case the next is a gallery with few walls. */
const LOOK_DOWN = 2

export interface Part {
  readonly name: string
  readonly elevationM: number
  readonly walls: readonly WallSegment[]
  /** The point of the sheet that becomes (0, 0). */
  readonly origin: Point
}

export const usualName = (level: number): string =>
  level === 0 ? 'Ground floor' : level > 0 ? `Floor ${level}` : `Basement ${-level}`

/** From plans in reading order to floors from the lowest up. */
export function stackPlans(plans: readonly Plan[]): Part[] {
  const levels = levelsOf(plans)
  const order = [...plans.keys()].sort((a, b) => levels[a] - levels[b])
  const basements = levels.filter((level) => level < 0).length
  const parts: Part[] = []
  for (const [place, plan] of order.map((i) => plans[i]).entries()) {
    const below = order
      .slice(0, place)
      .map((i, under) => ({ runs: plans[i].runs, origin: parts[under].origin }))
      .slice(-LOOK_DOWN)
      .map(({ runs, origin }) => ({ origin, ...overlay(runs, plan.runs) }))
      .filter(({ ofLesser }) => ofLesser >= MIN_SHARED)
      .sort((a, b) => b.ofGreater - a.ofGreater)
      .at(0)
    const { left, top } = extentOf(plan.walls)
    const wanted = plan.title?.name || usualName(place - basements)
    const namesakes = parts.filter(({ name }) => name === wanted || name.startsWith(`${wanted} (`)).length
    parts.push({
      name: namesakes > 0 ? `${wanted} (${namesakes + 1})` : wanted,
      elevationM: (place - basements) * FLOOR_TO_FLOOR_M,
      walls: plan.walls,
      origin: below ? plus(below.origin, below.shift) : [left, top],
    })
  }
  return parts
}

/** A plan without a storey's title keeps its place beside its neighbours on the sheet. */
function levelsOf(plans: readonly Plan[]): number[] {
  const titled = plans.flatMap(({ title }, place) =>
    title?.level === undefined ? [] : [{ place, level: title.level }],
  )
  if (titled.length === 0) {
    const [first, last] = [plans[0], plans[plans.length - 1]].map(({ walls }) => areaOf(extentOf(walls)))
    return plans.map((_, place) => (last > OVERHANG * first ? plans.length - place : place))
  }
  const way = titled[titled.length - 1].level < titled[0].level ? -1 : 1
  return plans.map((_, place) => {
    const nearest = titled.reduce((a, b) => (Math.abs(b.place - place) < Math.abs(a.place - place) ? b : a))
    return nearest.level + (way * (place - nearest.place)) / (4 * plans.length)
  })
}

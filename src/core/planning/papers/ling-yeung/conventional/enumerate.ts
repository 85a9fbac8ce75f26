/** The exact search for an overlap-free plan: every placement, and channels for each that is the best so far. */
import { beats } from '../../../../prediction/capacity/objective'
import type { Random } from '../../../../util/random'
import type { RankedPlan } from '../../../planner'
import { binomial } from '../exhaustive/counting'
import { Cells } from './cells'
import { Colouring } from './colouring'
import type { Effort } from './effort'
import type { Goal, Outcome } from './goal'
import { planOf, type Scene } from './scene'

/** Enough for any number of access points on 16 spots, the paper's size: C(17, 8) is 24,310. */
const ALWAYS_WITHIN_STEPS = 25_000
/** Beyond that, as many steps as touch this many signals: about a second. */
const MAX_SIGNALS = 2e7

export function canEnumerate({ site, fromSpot }: Scene, count: number): boolean {
  // One step adds an access point to a part of a placement.
  const steps = Number(binomial(site.free.length + 1, count))
  const signalsPerSpot = fromSpot.reduce((sum, { length }) => sum + length, 0) / fromSpot.length
  return steps <= ALWAYS_WITHIN_STEPS || steps * (signalsPerSpot + count ** 2) <= MAX_SIGNALS
}

/** Null if stopped before any plan, or if the colouring gave up. The seed chooses among equal optima. */
export function enumerate(
  scene: Scene,
  goal: Goal,
  count: number,
  random: Random,
  effort: Effort,
): Outcome | null {
  const { fixedAps, free } = scene.site
  const order = random.shuffled(free)
  const placements = Number(binomial(free.length, count))
  const cells = new Cells(scene)
  const colouring = new Colouring(scene)
  const spots = fixedAps.map(({ spot }) => spot)
  const found = { best: null as RankedPlan | null, anyServes: false, placements: 0 }

  function consider(): void {
    if (goal.servesEveryone && cells.unserved > 0) return
    found.anyServes = true
    const score = goal.score(cells, spots)
    if (found.best && !beats(score, found.best.score)) return
    const choices = colouring.of(spots.slice(fixedAps.length))
    if (choices) effort.best = found.best = { plan: planOf(scene, choices), score, order: 0 }
  }

  /** False to end the search. */
  function extend(from: number, left: number): boolean {
    if (left === 0) {
      consider()
      return effort.step(++found.placements / placements) && !colouring.hasGivenUp
    }
    for (let next = from; next <= order.length - left; next++) {
      spots.push(order[next])
      cells.add(order[next])
      if (!extend(next + 1, left - 1)) return false
      cells.remove(order[next])
      spots.pop()
    }
    return true
  }

  if (!extend(0, count)) return effort.isStopped ? found.best : null
  return found.best ?? { fault: found.anyServes ? 'overlap' : 'unserved', isProven: true }
}

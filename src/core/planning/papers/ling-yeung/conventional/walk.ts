/** The local search for an overlap-free plan, where there are too many placements to try them all. */
import { beats } from '../../../../prediction/capacity/objective'
import type { Random } from '../../../../util/random'
import type { RankedPlan } from '../../../planner'
import { Cells } from './cells'
import { Crowding } from './crowding'
import type { Effort } from './effort'
import type { Goal, Outcome } from './goal'
import { type Choice, planOf, type Scene } from './scene'

/** Late acceptance settles after some multiple of its memory. This leaves it about enough steps to do so. */
const STEPS_PER_AP_AND_MEMORY = 60
/** The shares of moves that only change channels, and that go to any spot instead of one close by. */
const RETUNE_SHARE = 0.3
const JUMP_SHARE = 0.2

/** What a fault costs, in the guide's units. It rises while there are faults and falls while there are none. */
const FINE = { least: 1e-3, most: 1e6, factorPerStep: 1.002 }

interface Standing {
  /** Clashes, and groups that have to be served and are not. */
  readonly faults: number
  readonly guide: number
}

/**
 * Late-acceptance hill climbing (Burke and Bykov): a move stays if it is no worse than the present state, or
 * than the state a fixed number of steps ago. The fine for faults keeps the walk on the edge of what is
 * allowed, where the best plans lie. Neither needs to know the scale of the goal.
 */
export function walk(
  scene: Scene,
  goal: Goal,
  start: readonly number[],
  steps: number,
  random: Random,
  effort: Effort,
): Outcome {
  const walker = new Walker(scene, goal, start, random)
  let standing = walker.standing()
  const memory = Array<Standing>(Math.ceil(steps / (STEPS_PER_AP_AND_MEMORY * start.length))).fill(standing)
  let best: RankedPlan | null = null
  let fine = FINE.least
  const value = ({ guide, faults }: Standing): number => guide - fine * faults

  for (let step = 0; ; step++) {
    if (standing.faults === 0 && (!best || beats(walker.score(), best.score))) {
      effort.best = best = { plan: planOf(scene, walker.choices), score: walker.score(), order: 0 }
    }
    if (!effort.step(step / steps) || step === steps) break
    const slot = step % memory.length
    const undo = walker.move()
    const tried = walker.standing()
    if (value(tried) >= Math.min(value(standing), value(memory[slot]))) standing = tried
    else undo()
    memory[slot] = standing
    fine =
      standing.faults > 0
        ? Math.min(FINE.most, fine * FINE.factorPerStep)
        : Math.max(FINE.least, fine / FINE.factorPerStep)
  }
  return best ?? { fault: walker.clashes > 0 ? 'overlap' : 'unserved', isProven: false }
}

class Walker {
  readonly choices: Choice[] = []
  /** Pairs of overlapping cells on one channel. */
  clashes = 0
  /** The chosen spots, and then the fixed ones. */
  private readonly spots: number[]
  private readonly cells: Cells
  private readonly bands: readonly Crowding[]

  constructor(
    private readonly scene: Scene,
    private readonly goal: Goal,
    start: readonly number[],
    private readonly random: Random,
  ) {
    this.spots = [...start, ...scene.site.fixedAps.map(({ spot }) => spot)]
    this.cells = new Cells(scene, start)
    this.bands = scene.spectra.map((spectrum) => new Crowding(spectrum))
    for (const spot of start) this.choices.push(this.switchOn(this.quietestOn(spot)))
  }

  score(): number {
    return this.goal.score(this.cells, this.spots)
  }

  standing(): Standing {
    const { goal, cells, spots } = this
    const faults = this.clashes + (goal.servesEveryone ? cells.unserved : 0)
    return { faults, guide: goal.guide?.(cells, spots) ?? this.score() }
  }

  /** Moves or retunes one access point, and returns the way back. */
  move(): () => void {
    const ap = this.random.below(this.choices.length)
    const before = this.choices[ap]
    this.switchOff(before)
    const after = this.switchOn(this.quietestOn(this.destination(before.spot)))
    this.put(ap, after)
    return () => {
      this.switchOff(after)
      this.put(ap, this.switchOn(before))
    }
  }

  private destination(from: number): number {
    const { scene, random } = this
    const lot = random.next()
    if (lot < RETUNE_SHARE) return from
    const nearby = scene.spectra[0].overlaps[from]
    const to = random.pick(lot < RETUNE_SHARE + JUMP_SHARE || nearby.length === 0 ? scene.site.free : nearby)
    return this.cells.has(to) ? from : to
  }

  private quietestOn(spot: number): Choice {
    const channels = this.bands.map((band) => band.quietest(spot, this.random.pick(band.channels)))
    return { spot, channels }
  }

  private switchOn(choice: Choice): Choice {
    this.bands.forEach((crowding, band) => {
      this.clashes += crowding.at(choice.spot, choice.channels[band])
      crowding.join(choice.spot, choice.channels[band])
    })
    return choice
  }

  private switchOff({ spot, channels }: Choice): void {
    this.bands.forEach((crowding, band) => {
      this.clashes -= crowding.at(spot, channels[band])
      crowding.leave(spot, channels[band])
    })
  }

  private put(ap: number, choice: Choice): void {
    if (choice.spot !== this.spots[ap]) {
      this.cells.add(choice.spot)
      this.cells.remove(this.spots[ap])
    }
    this.choices[ap] = choice
    this.spots[ap] = choice.spot
  }
}

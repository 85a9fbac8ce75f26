import { Tally } from '../../../prediction/as-built/tally'
import type { Random } from '../../../util/random'
import { CoverCounts } from '../counts'
import type { IsAwkward } from '../../awkward-spots'
import type { Catchments } from '../catchments'
import { Crowding } from '../crowding'
import type { CoverModel } from '../model'
import type { BuiltGoal } from './goal'

/** In a placing's cost, beside 1 for weight that a part misses beyond its allowance: the same in a room, and any weight that is missed. */
const DARK_ROOM = 3
const ANY_MISS = 0.25
/** Clients change radios in groups, so each one too many costs little, or the search could not get past them. */
const CROWDED = 0.1
/** For each client and dB. Without it, crowds are as well shared out from a corner, or by two access points side by side. */
const STRENGTH = 0.002

/** Temperatures, in what each access point may leave uncovered. */
const HOT = 0.4
const COLD = 0.02
/** Evening starts from a cover, and must not stray far from one. */
const EVENING = 0.4
/** The share of moves that go anywhere, and not to a spot nearby. */
const JUMPS = 0.1
/** No one move covers more than this share of what is missed. */
const MOST_GAIN = 0.25

/** Filled spots, judged both as built and by the requirements that `model` holds. Its columns are the goal's. */
export class Placing {
  private readonly tally: Tally
  private readonly counts: CoverCounts
  private readonly crowding: Crowding | null
  /** Lower is better. */
  cost = 0
  isCover = false
  /** A part of the cost. */
  private ofAnyMiss = 0

  constructor(
    private readonly goal: BuiltGoal,
    model: CoverModel,
    catchments: Catchments | null,
    columns: readonly number[],
    /** Whether to look for a more even cover, and not for any. */
    private readonly evens = false,
  ) {
    this.tally = new Tally(goal.built.samples, [
      ...goal.fixed,
      ...columns.map((column) => goal.columns[column]),
    ])
    this.counts = new CoverCounts(model, columns, false)
    this.crowding = catchments && new Crowding(catchments, columns)
    this.judge()
  }

  get filled(): readonly number[] {
    return this.counts.filled
  }

  /** Fills the best column, again and again. A gain only falls as others are filled, so most need no second look. */
  complete(isAwkward: IsAwkward = () => false): void {
    const gains = this.goal.columns.map((_, column) => (this.counts.isFilled[column] ? -Infinity : Infinity))
    const leader = (): number => gains.reduce((best, gain, column) => (gain > gains[best] ? column : best), 0)
    for (let column = leader(); !this.isCover && gains[column] > -Infinity; column = leader()) {
      if (isAwkward(column, (other) => this.counts.isFilled[other] === 1)) {
        gains[column] = -Infinity
        continue
      }
      const before = this.cost
      this.move(-1, column)
      gains[column] = before - this.cost
      if (leader() === column) gains[column] = -Infinity
      else this.move(column, -1)
    }
  }

  emptyLeastMissed(): void {
    const columns = [...this.filled]
    const costs = columns.map((column) => {
      const cost = this.move(column, -1)
      this.move(-1, column)
      return cost
    })
    this.move(columns[costs.indexOf(Math.min(...costs))], -1)
  }

  /** One step of annealing, `done` of the way from hot to cold. `nearby` has each column's neighbours, nearest first. */
  step(
    done: number,
    nearby: (column: number) => readonly number[],
    isAwkward: IsAwkward,
    random: Random,
  ): void {
    const { filled, cost, goal } = this
    const from = random.pick(filled)
    const near = nearby(from)
    const to =
      near.length === 0 || random.next() < JUMPS
        ? random.below(goal.columns.length)
        : near[Math.floor(near.length * random.next() ** 2)]
    const { isFilled } = this.counts
    if (isFilled[to] || isAwkward(to, (other) => other !== from && isFilled[other] === 1)) return
    const allowed = goal.allowance.parts.reduce((sum, weight) => sum + weight, 0)
    const temperature =
      (allowed / (goal.fixed.length + filled.length)) *
      (this.evens ? EVENING : 1) *
      HOT *
      (COLD / HOT) ** done
    const bearable = cost - temperature * Math.log(1 - random.next())
    // Most moves lose too much at the clients, which is far quicker to find out than what they do as built.
    const hopeless = bearable - (1 - MOST_GAIN) * this.ofAnyMiss
    this.moveAtClients(from, to)
    if (this.costAtClients() - this.worthOfStrength() > hopeless) return this.moveAtClients(to, from)
    if (this.moveAsBuilt(from, to) > bearable && (this.evens || !this.isCover)) this.move(to, from)
  }

  /** Empties one column and fills another, either of which may be −1 for none. Returns the new cost. */
  private move(from: number, to: number): number {
    this.moveAtClients(from, to)
    return this.moveAsBuilt(from, to)
  }

  private moveAtClients(from: number, to: number): void {
    if (from >= 0) {
      this.counts.empty(from)
      this.crowding?.empty(from)
    }
    if (to >= 0) {
      this.counts.fill(to)
      this.crowding?.fill(to)
    }
  }

  private moveAsBuilt(from: number, to: number): number {
    if (from >= 0) this.tally.remove(this.goal.columns[from])
    if (to >= 0) this.tally.add(this.goal.columns[to])
    return this.judge()
  }

  private costAtClients(): number {
    const { model, unmet } = this.counts
    const unmetBeyond = model.constraints.reduce(
      (sum, { slack }, i) => sum + Math.max(0, unmet[i] - slack),
      0,
    )
    return unmetBeyond + CROWDED * (this.crowding?.excess() ?? 0)
  }

  private worthOfStrength(): number {
    return this.evens ? STRENGTH * (this.crowding?.strength ?? 0) : 0
  }

  private judge(): number {
    const { missed, inParts, inZones, shortfall } = this.tally.excessOver(this.goal.allowance)
    const atClients = this.costAtClients()
    this.isCover = shortfall === 0 && atClients === 0
    this.ofAnyMiss = ANY_MISS * missed
    return (this.cost = atClients - this.worthOfStrength() + inParts + DARK_ROOM * inZones + this.ofAnyMiss)
  }
}

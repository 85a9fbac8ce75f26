/** Complete plans to start from. */
import type { Random } from '../../util/random'
import type { Merit } from './aims'
import { type Change, Draft } from './draft'
import type { Run } from './run'
import type { Scoring } from './scoring/scoring'
import { type Ap, type PowerLevels, type SearchSpace, highestPowerAtMost } from './search-space'

/** How many spots or access points are compared for each one that is added or dropped. */
const SAMPLE = 48

/** The existing access points and one on each of the spots, then as many more or fewer as the wishes ask. */
export function startFrom(run: Run, spots: readonly number[], random: Random): Ap[] {
  const { space } = run
  const { toAdd, budget, task } = space.problem
  const existing = [...space.existing.values()].map((ap) => lawful(space, ap, random))
  if (task === 'assign') return existing
  const sizer = new Sizer(run, [...existing, ...spots.map((spot) => safeAp(space, spot, random))], random)
  if (toAdd !== null) sizer.resize(toAdd - spots.length)
  if (budget !== null) sizer.spend(budget)
  if (space.locked.length + sizer.aps.length === 0) sizer.resize(1)
  return sizer.aps
}

/** Adds and drops new access points one by one, each time the best of a sample. */
export class Sizer {
  private readonly draft: Draft
  private readonly scoring: Scoring

  constructor(
    private readonly run: Run,
    aps: readonly Ap[],
    private readonly random: Random,
  ) {
    this.draft = new Draft(run.space, aps)
    this.scoring = run.scorers.incremental()
    this.scoring.attempt({ removed: [], added: aps }, Infinity)
    this.scoring.keep()
  }

  get aps(): Ap[] {
    return [...this.draft.aps]
  }

  resize(by: number): this {
    for (let i = 0; i < by; i++) this.addOne()
    for (let i = 0; i > by; i--) this.dropOne()
    return this
  }

  spend(budget: number): void {
    while (this.draft.price > budget) this.dropOne()
    while (this.addOne());
  }

  private addOne(): boolean {
    const { space, at, price } = this.draft
    const { budget, priceAt } = space.problem
    const spots = space.open.filter(
      (spot) => at[spot] === null && price + priceAt(spot) <= (budget ?? Infinity) + 1e-7,
    )
    return this.applyBest(spots, (spot) => ({ removed: [], added: [safeAp(space, spot, this.random)] }))
  }

  private dropOne(): boolean {
    const { space, aps } = this.draft
    return this.applyBest(
      aps.filter((ap) => space.isNew(ap)),
      (ap) => ({ removed: [ap], added: [] }),
    )
  }

  private applyBest<T>(options: readonly T[], changeOf: (option: T) => Change): boolean {
    const { scoring, run } = this
    let best: { change: Change; merit: Merit } | undefined
    for (const option of this.random.shuffled(options).slice(0, run.mustStop() ? 1 : SAMPLE)) {
      const change = changeOf(option)
      const merit = scoring.attempt(change, Infinity) as Merit
      scoring.undo()
      run.visited++
      if (!best || isNearer(merit, best.merit)) best = { change, merit }
    }
    if (!best) return false
    scoring.attempt(best.change, Infinity)
    scoring.keep()
    this.draft.apply(best.change)
    return true
  }
}

function isNearer(a: Merit, b: Merit): boolean {
  const gaps = [a.missing - b.missing, a.starved - b.starved, b.guide - a.guide]
  return (gaps.find((gap) => Math.abs(gap) > 1e-9) ?? 0) < 0
}

/** An access point that reaches as far as any on its spot can, so that a cover stays one. */
function safeAp(space: SearchSpace, spot: number, random: Random): Ap {
  const asksSnr = space.problem.site.scopes.some(({ requirements }) => requirements.minSnrDb !== undefined)
  const reachDb = ([{ powerDbm, radio }]: PowerLevels): number =>
    asksSnr ? powerDbm - 10 * Math.log10(radio.widthMhz) : powerDbm
  const configs = space.powerLevels[spot].map((powerLevels) => {
    const most = Math.max(...powerLevels.map(reachDb))
    return random.pick(powerLevels.filter((levels) => reachDb(levels) === most))[0]
  })
  return { spot, configs }
}

/** Takes an existing access point off channels that are not allowed, unless changes are rationed. */
function lawful(space: SearchSpace, ap: Ap, random: Random): Ap {
  if (space.problem.maxChanges < Infinity) return ap
  const configs = ap.configs.map(({ channel, powerDbm }, slot) =>
    highestPowerAtMost(
      space.powerLevelsOn(ap.spot, slot, channel) ?? random.pick(space.powerLevels[ap.spot][slot]),
      powerDbm,
    ),
  )
  return { spot: ap.spot, configs }
}

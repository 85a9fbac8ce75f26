/** Ling and Yeung's patching algorithm (their table I). See docs/models/papers/ling-yeung.md. */
import type { Scorer } from '../../../prediction/capacity/model'
import { beats, scoreOf } from '../../../prediction/capacity/objective'
import type { Plan } from '../../../prediction/site/site'
import type { RankedPlan, Control, Planner, PlanningProblem, SearchState } from '../../planner'
import { channelsInterchange } from '../../problem'
import { leastShortfall, shortfallOf } from '../../shortfall'

export const patching: Planner = {
  id: 'patching',
  name: 'Patching',
  summary:
    'Adds one access point at a time, on the spot and channel that score best. It does not aim for coverage.',
  tasks: ['plan'],
  aim: { name: 'Throughput × fairness' },
  divisible: false,
  search(problem, control) {
    const patcher = new Patcher(problem, control)
    return problem.toAdd === null ? patchUntilMet(patcher, problem) : patchCount(patcher, problem.toAdd)
  },
}

function patchCount(patcher: Patcher, count: number): SearchState {
  for (let added = 0; added < count; added++) {
    if (!patcher.addOne(added / count, (added + 1) / count)) return patcher.state(added / count)
  }
  return patcher.state(1)
}

/** Where the requirements are never met, the result is the smallest of the plans that came nearest. */
function patchUntilMet(patcher: Patcher, problem: PlanningProblem): SearchState {
  const { site } = problem
  const goal = leastShortfall(problem)
  const shortfall = (): number => {
    if (patcher.current.plan.length === 0) return Infinity
    const { association, mbps } = patcher.scorer(patcher.current.plan)
    return shortfallOf(site, association, mbps)
  }

  let nearest = { best: patcher.current, shortfall: shortfall() }
  for (let added = 0; added < site.free.length && nearest.shortfall > goal; added++) {
    // The number of steps is not known beforehand, so progress is how much of the shortfall is gone.
    const done = Math.min(0.99, Math.max(added / site.free.length, 1 - (nearest.shortfall - goal)))
    if (!patcher.addOne(done, done)) return patcher.state(done)
    const now = shortfall()
    if (now < nearest.shortfall) nearest = { best: patcher.current, shortfall: now }
  }
  return { ...patcher.state(1), best: nearest.best }
}

class Patcher {
  readonly scorer: Scorer
  current: RankedPlan
  private visited = 0
  private readonly interchange: boolean

  constructor(
    private readonly problem: PlanningProblem,
    private readonly control: Control,
  ) {
    this.scorer = problem.model.prepare(problem.site)
    this.current = { plan: problem.site.fixedAps, score: 0, order: 0 }
    this.interchange = channelsInterchange(problem)
  }

  state(done: number): SearchState {
    return { best: this.current.plan.length > 0 ? this.current : null, visited: this.visited, done }
  }

  /** Places the next access point for good, reporting progress between the two values. False if stopped. */
  addOne(doneBefore: number, doneAfter: number): boolean {
    const taken = new Set(this.current.plan.map(({ spot }) => spot))
    const spots = this.problem.site.free.filter((spot) => !taken.has(spot))
    let best: RankedPlan | null = null
    for (const [index, spot] of spots.entries()) {
      best = better(best, this.bestOn(spot))
      if (this.control.shouldStop()) {
        if (taken.size === 0) this.current = best
        return false
      }
      this.control.report(this.state(doneBefore + ((doneAfter - doneBefore) * index) / spots.length))
    }
    this.current = best ?? this.current
    return true
  }

  /** Bands do not disturb each other, so their channels are chosen one band after another. */
  private bestOn(spot: number): RankedPlan {
    const choices = this.problem.choicesAt(spot)
    const { plan } = this.current
    let radios = choices.map((onBand) => onBand[0])
    let best = this.scored([...plan, { spot, radios }])
    choices.forEach((onBand, band) => {
      // With k access points placed, channels past the first k + 1 only repeat a choice under another name.
      for (const radio of onBand.slice(1, this.interchange ? plan.length + 1 : undefined)) {
        const tried = radios.with(band, radio)
        const candidate = this.scored([...plan, { spot, radios: tried }])
        if (beats(candidate.score, best.score)) [best, radios] = [candidate, tried]
      }
    })
    return best
  }

  private scored(plan: Plan): RankedPlan {
    this.visited++
    return {
      plan,
      score: scoreOf(this.problem.site.demand.count, this.scorer(plan).mbps).objective,
      order: 0,
    }
  }
}

function better(incumbent: RankedPlan | null, challenger: RankedPlan): RankedPlan {
  return !incumbent || beats(challenger.score, incumbent.score) ? challenger : incumbent
}

import { describe, expect, test } from 'vitest'
import { shortfallOf } from '#core/planning/shortfall'
import { scoreOf } from '#core/prediction/capacity/objective'
import { loadSolver } from '#workers/solver'
import { benchmarkJson, benchmarkProject } from '../../../support/benchmarks'
import { allPlans, office, planned, pose } from './cases'

const solver = await loadSolver()

/** A plan's objectives in their order, each to be as low as it can, straight from the model and the requirements. */
function aimsOf(problem) {
  const { site, model, objective, cheapest, toAdd, budget } = problem
  const { count } = site.demand
  const serve = model.prepare(site)
  // MCS 0 of 802.11ax at 20 MHz, shared by all.
  const starvedBelow = 117 / 13.6 / count.reduce((a, b) => a + b)
  return (plan) => {
    const { association, mbps } = serve(plan)
    return [
      shortfallOf(site, association, mbps),
      toAdd !== null || budget !== null ? 0 : cheapest ? priceOf(problem, plan) : plan.length,
      count.reduce((sum, clients, group) => sum + (mbps[group] < starvedBelow ? clients : 0), 0),
      objective === 'slowest' ? -Math.min(...mbps.filter(Boolean)) : -scoreOf(count, mbps).objective,
    ].map((aim) => Number(aim.toFixed(7)))
  }
}

const priceOf = ({ priceAt }, plan) => plan.reduce((sum, { spot }) => sum + priceAt(spot), 0)
const inOrder = (a, b) => a.map((aim, i) => aim - b[i]).find(Boolean) ?? 0

function priced(project) {
  const [floor] = project.floors
  const candidates = floor.candidates.map((spot, i) => ({ ...spot, extraPrice: [100, 450, 160][i % 3] }))
  return { ...project, floors: [{ ...floor, candidates }] }
}

const PLAN_OPTIONS = [
  ['the fewest', {}, {}],
  ['a count', { aps: 4 }, {}],
  ['too low a count', { aps: 2 }, { minRssiDbm: -62, coverage: 1 }],
  ['the slowest client', { aps: 3, objective: 'slowest' }, {}],
  ['the lowest price', { cheapest: true }, { minRssiDbm: -68 }],
  ['a budget', { budget: 600 }, {}],
  ['a second signal and SNR', {}, { minSecondRssiDbm: -80, minSnrDb: 24, coverage: 0.6 }],
  ['throughput', {}, { minMbps: 1.8, coverage: 0.7 }],
]

describe.each(['restrainer', 'airtime'])(
  'under the %s model, the plan equals the best of all plans',
  (model) => {
    test.each(PLAN_OPTIONS)('for %s', (_, options, requirements) => {
      for (const seed of [1, 2]) {
        const scale = model === 'airtime' && requirements.minMbps ? { minMbps: 7 } : {}
        const project = priced(office(seed, { requirements: { ...requirements, ...scale } }))
        const request = { ...options, model, effort: model === 'airtime' ? 0.1 : 0.03 }
        const problem = pose(project, request)
        const aims = aimsOf(problem)
        const [best] = allPlans(problem)
          .filter((plan) => plan.length > 0 && plan.length === (options.aps ?? plan.length))
          .filter((plan) => priceOf(problem, plan) <= (options.budget ?? Infinity))
          .map(aims)
          .sort(inOrder)
        expect(aims(planned(project, request, { solver }).state.best.plan), `seed ${seed}`).toEqual(best)
      }
    })
  },
)

describe('on the benchmarks', () => {
  test.each([
    ['floor-1.json', 4],
    ['floor-3.json', 7],
  ])('%s with %i access points reaches the proven optimum, which leaves clients out', (file, aps) => {
    const { optimum } = benchmarkJson('exact/expected.json')[file].find((row) => row.aps === aps)
    const { objective, unserved } = planned(benchmarkProject(`exact/${file}`), { aps, effort: 0.2 })
    expect(objective).toBeCloseTo(optimum, 5)
    expect(unserved).toBeGreaterThan(0)
  })

  test('the office gets 19 access points, and the proof', { timeout: 30_000 }, () => {
    const project = benchmarkProject('large/office.json')
    const { aps, meetsRequirements, state } = planned(project, { effort: 0.01 }, { solver })
    expect([aps, state.lowerBoundAps, meetsRequirements]).toEqual([19, 19, true])
  })
})

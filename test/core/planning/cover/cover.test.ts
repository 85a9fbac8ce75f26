import { expect, test, vi } from 'vitest'
import { formulateMilp } from '#core/planning/cover/formulation'
import { buildCoverModel, greedyCover, solveCover } from '#core/planning/cover/index'
import { reduceModel } from '#core/planning/cover/reduce'
import { relaxedBound } from '#core/planning/cover/relaxation'
import { leastShortfall, signalShortfall } from '#core/planning/shortfall'
import { loadSolver } from '#workers/solver'
import { benchmarkProject } from '../../../support/benchmarks'
import { aps, channel, paperProject, radio, spots, clients } from '../../../support/projects'
import { allPlans, MIXED, ONE_WIDTH, pose, smallProject } from './cases'

vi.setConfig({ testTimeout: 60_000 })

const solver = await loadSolver()
const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1)
const firstRadios = ({ choices }) => choices.map((onBand) => onBand[0])
const shortfallOn = (problem, filled) =>
  signalShortfall(problem.site, [
    ...problem.site.fixedAps,
    ...filled.map((spot) => ({ spot, radios: firstRadios(problem) })),
  ])

function fewestByBruteForce(problem, options, shortfall) {
  const { site } = problem
  const good = allPlans(problem, options).filter((plan) => signalShortfall(site, plan) <= shortfall)
  return Math.min(...good.map((plan) => plan.length - site.fixedAps.length))
}

test('on one band, the cover and its bound are the optimum of brute force, attainable or not', () => {
  const attainable = seeds(80).map((seed) => {
    const problem = pose(smallProject(seed, ONE_WIDTH))
    const least = leastShortfall(problem)
    const fewest = fewestByBruteForce(problem, [firstRadios(problem)], least + 1e-12)
    const cover = solveCover(problem, solver)
    expect([cover.spots.length, cover.lowerBound, cover.attainable], `seed ${seed}`).toEqual([
      fewest,
      fewest,
      least === 0,
    ])
    expect(shortfallOn(problem, cover.spots)).toBeCloseTo(least, 12)
    expect(shortfallOn(problem, greedyCover(problem))).toBeCloseTo(least, 12)

    const model = reduceModel(buildCoverModel(problem))
    expect(relaxedBound(formulateMilp(model), () => false)).toBeLessThan(fewest + 1e-6)
    if (fewest > 0) expect(solver.solve(formulateMilp(model), { nodes: 1000 }).bound).toBeCloseTo(fewest, 5)
    return cover.attainable
  })
  expect(new Set(attainable).size).toBe(2)
})

test('no mix of bands, widths and powers meets the requirements with fewer than the bound', () => {
  const options = [
    [radio(1, '2.4', 20, 17), radio(36, '5', 20, 17)],
    [radio(1, '2.4', 20, 17), radio(42, '5', 80, 17)],
    [radio(1, '2.4', 20, 17), radio(36, '5', 20, 8)],
  ]
  const compared = seeds(30).filter((seed) => {
    const problem = pose(smallProject(seed, MIXED, 5))
    const fewest = fewestByBruteForce(problem, options, 0)
    if (fewest === Infinity) return false
    const { lowerBound, attainable } = solveCover(problem, solver)
    expect(attainable, `seed ${seed}`).toBe(true)
    expect(lowerBound, `seed ${seed}`).toBeLessThanOrEqual(fewest)
    return true
  })
  expect(compared.length).toBeGreaterThan(8)
})

test('the SNR of a band that the client would not join does not count', () => {
  // At 30 m: 44 dB on 2.4 GHz, and 31 dB on the faster 80 MHz channel.
  const onBands = (...channels) =>
    pose(
      paperProject({
        network: { standard: 'ax', bands: channels.map(({ band }) => band), channels },
        requirements: { minSnrDb: 38, coverage: 1 },
        candidates: spots([0, 0]),
        terminals: clients([30, 0]),
      }),
    )
  const both = onBands(channel(1), channel(42, '5', 80))
  expect(leastShortfall(both)).toBe(1)
  expect(buildCoverModel(both).attainable).toBe(false)
  expect(buildCoverModel(onBands(channel(1))).attainable).toBe(true)
})

test('a share that is reached exactly is enough, and locked access points count', () => {
  const far = seeds(10).map((i) => [10_000 * i, 0])
  const floor = { requirements: { coverage: 0.9 }, candidates: spots(...far), terminals: clients(...far) }
  expect(solveCover(pose(paperProject(floor)), solver).spots).toHaveLength(9)
  const accessPoints = aps(...far.map((at) => [at, radio(1)])).map((ap) => ({ ...ap, locked: true }))
  expect(solveCover(pose(paperProject({ ...floor, accessPoints })), solver)).toEqual({
    spots: [],
    lowerBound: 0,
    attainable: true,
  })
})

test('past its deadline it still returns a cover, without calling the solver', () => {
  const problem = pose(smallProject(3, ONE_WIDTH, 40))
  const solve = vi.fn()
  const cover = solveCover(problem, { solve }, { deadlineMs: 0 })
  expect(solve).not.toHaveBeenCalled()
  expect(shortfallOn(problem, cover.spots)).toBeCloseTo(leastShortfall(problem), 12)
})

test('the office needs 19, and each report improves on the last', () => {
  const problem = pose(benchmarkProject('large/office.json'))
  const reports = []
  const cover = solveCover(problem, solver, { onCover: (report) => reports.push(report) })
  expect([cover.spots.length, cover.lowerBound, shortfallOn(problem, cover.spots)]).toEqual([19, 19, 0])
  expect(reports.at(-1)).toEqual(cover)
  const gaps = reports.map((report) => report.spots.length - report.lowerBound)
  expect(gaps).toEqual([...new Set(gaps)].sort((a, b) => b - a))
})

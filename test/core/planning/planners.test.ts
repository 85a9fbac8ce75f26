import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { plannerFor } from '#core/planning/methods'
import { binomial, colouringCount } from '#core/planning/papers/ling-yeung/exhaustive/counting'
import { bestOf, UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { applyLayout, layoutOf } from '#core/prediction/site/layout'
import { benchmarkJson, benchmarkProject } from '../../support/benchmarks'
import { aps, channel, paperProject, radio, spots, clients, walls } from '../../support/projects'

const pose = (project, request) => poseProblem(project, plannerFor(request), request)

function plan(project, request, control = UNWATCHED) {
  const problem = pose(project, request)
  const state = plannerFor(request).search(problem, control, ONLY_SHARD)
  const planned = applyLayout(project, layoutOf(problem.site, state.best.plan))
  return { ...state, planned, ...evaluate(planned, request.model) }
}

const row = (count, stepM) => Array.from({ length: count }, (_, i) => [i * stepM, i % 3])
const sixteenSpots = paperProject({
  candidates: spots(...row(16, 200)),
  terminals: clients(...row(5, 700)),
})
const APS = [4, 5, 6, 7, 8, 9, 10]
const ALL_PLANS = [25480, 179088, 976976, 4175600, 14079780, 37534640, 78814736]

describe('Ling and Yeung’s table II', () => {
  test('plans that there are', () => {
    expect(APS.map((count) => Number(binomial(16, count) * colouringCount(count, 3)))).toEqual(ALL_PLANS)
  })

  test('plans that patching visits', () => {
    const visited = APS.map((count) => plan(sixteenSpots, { method: 'patching', aps: count }).visited)
    expect(visited).toEqual([127, 163, 196, 226, 253, 277, 298])
  })
})

describe('the benchmark floors', () => {
  test.each([1, 2, 3, 4])('floor %i: both methods reach the known objectives', (number) => {
    const project = benchmarkProject(`exact/floor-${number}.json`)
    const rows = benchmarkJson('exact/expected.json')[`floor-${number}.json`]
    expect(rows).toHaveLength(7)
    for (const { aps: count, patching, optimum } of rows) {
      expect(Math.abs(plan(project, { method: 'patching', aps: count }).objective - patching)).toBeLessThan(
        1e-5,
      )
      // Nine and ten access points are 85% of the work, so one floor stands for all there.
      if (count > 8 && number > 1) continue
      const { objective, visited } = plan(project, { method: 'exhaustive', aps: count })
      expect(Math.abs(objective - optimum)).toBeLessThan(1e-5)
      expect(visited).toBe(ALL_PLANS[APS.indexOf(count)])
    }
  })
})

const point = fc.tuple(fc.nat(1500), fc.nat(1500))
const smallProject = fc
  .record({
    candidates: fc.uniqueArray(point, { minLength: 4, maxLength: 5, selector: String }),
    terminals: fc.array(point, { minLength: 1, maxLength: 10 }),
    walls: fc.array(fc.tuple(point, point), { maxLength: 3 }),
    channels: fc.constantFrom([1], [1, 6], [1, 6, 11], [1, 4, 8]),
  })
  .map((drawn) =>
    paperProject({
      network: { channels: drawn.channels.map((number) => channel(number)) },
      candidates: spots(...drawn.candidates),
      terminals: clients(...drawn.terminals),
      walls: walls('concrete', ...drawn.walls),
    }),
  )

/** The obvious search: write every plan into the project, and evaluate it. */
function bruteForce(project, count, from = 0, placed = []) {
  const [floor] = project.floors
  if (count === 0)
    return evaluate({ ...project, floors: [{ ...floor, accessPoints: aps(...placed) }] }).objective
  const objectives = floor.candidates.flatMap(({ at }, i) =>
    i < from
      ? []
      : project.network.channels.map((one) =>
          bruteForce(project, count - 1, i + 1, [...placed, [at, radio(one.channel)]]),
        ),
  )
  return Math.max(0, ...objectives)
}

describe('exhaustive', () => {
  test('agrees with evaluating every plan, and patching never beats it', () => {
    fc.assert(
      fc.property(smallProject, fc.integer({ min: 1, max: 4 }), (project, count) => {
        const { objective } = plan(project, { method: 'exhaustive', aps: count })
        expect(objective).toBeCloseTo(bruteForce(project, count), 9)
        expect(plan(project, { method: 'patching', aps: count }).objective).toBeLessThan(objective + 1e-9)
      }),
      { numRuns: 40 },
    )
  })

  test('gives one plan however it is divided', () => {
    fc.assert(
      fc.property(smallProject, fc.integer({ min: 2, max: 12 }), (project, count) => {
        const search = (share) =>
          plannerFor({ method: 'exhaustive' }).search(pose(project, { aps: 3 }), UNWATCHED, share).best
        expect(bestOf(Array.from({ length: count }, (_, index) => search({ index, count })))).toEqual(
          search(ONLY_SHARD),
        )
      }),
      { numRuns: 30 },
    )
  })

  test('refuses a search that is too large, with its size and an alternative', () => {
    const project = paperProject({ candidates: spots(...row(40, 10)), terminals: clients([0, 0]) })
    // C(40, 10) = 847,660,528 placements, each with 9,842 colourings.
    expect(() => plan(project, { method: 'exhaustive', aps: 10 })).toThrow(
      /8,342,674,916,576 plans.*patching.*at most \d access/,
    )
  })
})

describe.each(['patching', 'exhaustive'])('%s', (method) => {
  const threeIslands = {
    candidates: spots([0, 0], [20, 0], [3000, 0], [6000, 0]),
    terminals: clients([5, 0], [3005, 0], [6005, 0]),
    requirements: { coverage: 1 },
  }

  test('without a count, uses the fewest that meet the requirements', () => {
    expect(plan(paperProject(threeIslands), { method })).toMatchObject({ aps: 3, meetsRequirements: true })
  })

  test('adds no access points for clients that no spot reaches', () => {
    const project = paperProject({ ...threeIslands, terminals: clients([5, 0], [9000, 0]) })
    expect(plan(project, { method })).toMatchObject({ aps: 1, coverage: 0.5, meetsRequirements: false })
  })

  test('keeps locked access points, counts them, plans around them and replaces the rest', () => {
    const [locked, loose] = aps([[0, 0], radio(1)], [[9000, 0], radio(1)])
    const project = paperProject({
      candidates: spots([0, 0], [40, 0]),
      terminals: clients([1, 0], [39, 0]),
      accessPoints: [loose, { ...locked, locked: true }],
    })
    expect(plan(project, { method, aps: 2 }).planned.floors[0].accessPoints).toEqual([
      { ...locked, locked: true },
      { id: 'ap2', number: 2, name: 'AP 2', at: [40, 0], radios: [radio(6)] },
    ])
    expect(plan(project, { method, aps: 1 }).aps).toBe(1)
  })

  test('keeps clear of a neighbour’s channel', () => {
    const project = paperProject({
      candidates: spots([0, 0]),
      terminals: clients([1, 0]),
      neighbours: aps([[9, 0], radio(1)], [[9, 9], radio(6)]),
    })
    expect(plan(project, { method, aps: 1 }).planned.floors[0].accessPoints[0].radios).toEqual([radio(11)])
  })

  test('gives each access point a radio per band, on channels of its own', () => {
    const channels = [channel(1), channel(6), channel(36, '5'), channel(40, '5')]
    const project = paperProject({
      network: { standard: 'n', bands: ['2.4', '5'], channels, only24Share: 0.5 },
      candidates: spots([0, 0], [20, 0]),
      density: { origin: [-10, -10], cellM: 20, rows: [[4, 4]] },
    })
    const { accessPoints } = plan(project, { method, model: 'restrainer', aps: 2 }).planned.floors[0]
    expect(accessPoints.map(({ radios }) => radios.map((one) => one.channel))).toEqual([
      [1, 36],
      [6, 40],
    ])
  })

  test('when stopped, returns the plan so far', () => {
    let polls = 0
    const {
      done,
      aps: count,
      visited,
    } = plan(sixteenSpots, { method, aps: 8 }, { ...UNWATCHED, shouldStop: () => ++polls > 40 })
    expect(done).toBeLessThan(1)
    expect(count).toBe(method === 'patching' ? 2 : 8)
    expect(visited).toBeLessThan(50_000)
  })
})

test('a project that cannot be planned says what is missing', () => {
  const [candidates, people] = [spots([0, 0]), clients([1, 1])]
  expect(() => pose(paperProject(), {})).toThrow(/no spots.* and no clients/)
  expect(() => pose(paperProject({ candidates }), {})).toThrow(/has no clients/)
  expect(() => pose(paperProject({ terminals: people }), {})).toThrow(/no spots \(.*\)\.$/)
  expect(() => pose(paperProject({ candidates, terminals: people }), { aps: 2 })).toThrow(/only 1 spot/)
  expect(() => pose(paperProject({ candidates, terminals: people, network: { channels: [] } }), {})).toThrow(
    /no 2.4 GHz channel/,
  )
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { greedy } from '#core/planning/papers/pocabnb/greedy'
import { pocabnb } from '#core/planning/papers/pocabnb/index'
import { linkSpeedMbps, overlapDegree } from '#core/planning/papers/pocabnb/link'
import { random } from '#core/planning/papers/pocabnb/random'
import { UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { applyLayout, layoutOf } from '#core/prediction/site/layout'
import { aps, channel, paperProject, radio, clients, walls } from '../../../../support/projects'

/** The loss is 40.18 + 30 log d, and the power is such that −82 dBm is reached at 100 m. */
const POWER_DBM = 20 * Math.log10((4 * Math.PI * 2437e6) / 299_792_458) - 22
const levelDbm = (metres) => -22 - 30 * Math.log10(Math.max(1, metres))
const on = (number, widthMhz = 20) => radio(number, '2.4', widthMhz, POWER_DBM)
const apsAt = (...points) => aps(...points.map((at) => [at, on(1)]))
const NO_STEERING = { 'link-mbps': 1e4 }

const field = (channels, floor, network = {}) => ({
  ...paperProject({ network: { standard: 'n', channels, ...network }, ...floor }),
  propagation: { model: 'log-distance', exponent: 3, cornerLossDb: null },
})

function assign(project, planner, request = {}, control = UNWATCHED) {
  const problem = poseProblem(project, planner, { task: 'assign', ...request })
  const state = planner.search(problem, control, ONLY_SHARD)
  const planned = applyLayout(project, layoutOf(problem.site, state.best.plan))
  const { accessPoints } = planned.floors[0]
  const channels = accessPoints.flatMap(({ radios }) => radios.map((one) => one.channel))
  return { ...state, timeUs: -state.best.score, planned, accessPoints, channels }
}

/** Equations 3 to 5 as they are written, for open space. `hosts` are results of `evaluate`. */
function plainTimeUs(accessPoints, hosts) {
  const apart = (a, b) => Math.hypot(a.at[0] - b.at[0], a.at[1] - b.at[1])
  const tau = (ap) =>
    hosts
      .filter((host) => host.ap === ap.id)
      .reduce((sum, host) => sum + 1 / linkSpeedMbps(levelDbm(apart(ap, host)), ap.radios[0].widthMhz), 0)
  const share = (j, i) =>
    i === j ? 1 : Math.max(0, 1 - Math.max(1, apart(i, j)) / 100) * overlapDegree(j.radios[0], i.radios[0])
  return accessPoints.flatMap((i) => accessPoints.map((j) => tau(j) * share(j, i))).reduce((a, b) => a + b)
}

describe('by hand', () => {
  // Each host is 1 m from its access point, so its link has the full 70 Mbit/s.
  const pair = { accessPoints: apsAt([0, 0], [25, 0]), terminals: clients([0, 1], [0, -1], [25, 1]) }

  test('two access points on one channel lose three quarters of each other’s time', () => {
    expect(assign(field([channel(1)], pair), greedy).timeUs).toBeCloseTo((3 / 70) * 1.75, 5)
  })

  test('the more interfered one chooses first, and the other gets as far away as it can', () => {
    const { channels, timeUs } = assign(
      field(
        [1, 2, 3].map((number) => channel(number)),
        pair,
      ),
      greedy,
    )
    expect(channels).toEqual([1, 3])
    expect(timeUs).toBeCloseTo((3 / 70) * (1 + 0.75 * 0.2714), 5)
  })

  test('a wall counts as the distance that loses as much', () => {
    const walled = {
      ...pair,
      walls: walls('concrete', [
        [10, -9],
        [10, 9],
      ]),
    }
    const nearness = 1 - (25 * 10 ** (15 / 30)) / 100
    expect(assign(field([channel(1)], walled), greedy).timeUs).toBeCloseTo((3 / 70) * (1 + nearness), 5)
  })

  test('greedy bonds for its own sake, and annealing weighs what that costs the others', () => {
    // Four idle access points on channel 1 are 25 m away. Bonding halves τ, but each then loses 0.75 / 2 of it.
    const idle = apsAt([25, 0], [-25, 0], [0, 25], [0, -25]).map((ap) => ({ ...ap, locked: true }))
    const project = field([channel(11), channel(3, '2.4', 40)], {
      accessPoints: [{ id: 'busy', at: [0, 0], radios: [on(1)] }, ...idle],
      terminals: clients([0, 1]),
    })
    expect(assign(project, greedy).channels[0]).toBe(3)
    expect(assign(project, greedy).timeUs).toBeCloseTo((1 + (4 * 0.75) / 2) / 140, 3)
    expect(assign(project, pocabnb).channels[0]).toBe(11)
    expect(assign(project, pocabnb).timeUs).toBeCloseTo(1 / 70, 5)
  })
})

describe('load balancing', () => {
  // The first and the locked one share channel 1, so a host costs less on the far one, which has 11 to itself.
  const [first, far, locked] = apsAt([0, 0], [40, 0], [-20, 0])
  const project = field([channel(11), channel(1)], {
    accessPoints: [{ ...first, locked: true }, far, { ...locked, locked: true }],
    terminals: clients([1, 0], [19, 0], [41, 0]),
  })
  const steeredWith = (settings) => assign(project, pocabnb, { settings }).accessPoints[1].steered

  test('moves a host, keeps that in the plan, and warns of it', () => {
    expect(steeredWith({ 'link-mbps': 50 })).toEqual([{ floor: 'f1', at: [19, 0] }])
    const evaluation = evaluate(assign(project, pocabnb, { settings: { 'link-mbps': 50 } }).planned)
    expect(evaluation.terminals.map(({ ap }) => ap)).toEqual(['ap1', 'ap2', 'ap2'])
    expect(evaluation.warnings.join()).toMatch(/client steering for 1 client/)
  })

  // At 21 m the level is −61.67 dBm and the link 62.2 Mbit/s. With the other host's 70, each gets 32.9.
  test.each([
    ['link-mbps', 62, 63],
    ['host-mbps', 32.5, 33.5],
  ])('honours %s', (setting, allows, forbids) => {
    expect(steeredWith({ [setting]: allows })).toHaveLength(1)
    expect(steeredWith({ [setting]: forbids })).toBeUndefined()
  })

  test('moves nobody to the same channel', () => {
    const oneChannel = { ...project, network: { ...project.network, channels: [channel(1)] } }
    expect(assign(oneChannel, pocabnb).accessPoints[1].steered).toBeUndefined()
  })
})

const MIXED = [channel(1), channel(4), channel(9), channel(3, '2.4', 40), channel(8, '2.4', 40)]
// Within 50 m square every host can use either width, so `evaluate` leaves none out.
const point = fc.tuple(fc.nat(50), fc.nat(50))
const smallField = fc
  .record({
    places: fc.uniqueArray(point, { minLength: 2, maxLength: 4, selector: String }),
    hosts: fc.array(point, { minLength: 1, maxLength: 10, size: 'max' }),
  })
  .map(({ places, hosts }) => field(MIXED, { accessPoints: apsAt(...places), terminals: clients(...hosts) }))

function leastTimeUs(waiting, hosts, tuned = []) {
  if (waiting.length === 0) return plainTimeUs(tuned, hosts)
  const [ap, ...rest] = waiting
  return Math.min(...MIXED.map((one) => leastTimeUs(rest, hosts, [...tuned, { ...ap, radios: [one] }])))
}

describe('on small fields', () => {
  test('annealing mostly reaches the optimum of an exhaustive search, and otherwise comes close', () => {
    const ratios = fc.sample(smallField, 50).map((project) => {
      const least = leastTimeUs(project.floors[0].accessPoints, evaluate(project).terminals)
      return assign(project, pocabnb, { settings: NO_STEERING }).timeUs / least
    })
    expect(Math.min(...ratios)).toBeCloseTo(1, 9)
    expect(ratios.filter((ratio) => ratio < 1 + 1e-9).length).toBeGreaterThanOrEqual(45)
    expect(Math.max(...ratios)).toBeLessThan(1.01)
  })

  test('each step improves on the last, and the score is that of the saved plan', () => {
    fc.assert(
      fc.property(smallField, (project) => {
        const steps = [
          assign(project, greedy),
          assign(project, pocabnb, { settings: { trials: 50, ...NO_STEERING } }),
          assign(project, pocabnb, { settings: { trials: 50 } }),
        ]
        steps.forEach(({ timeUs, accessPoints, planned }, i) => {
          expect(timeUs).toBeCloseTo(plainTimeUs(accessPoints, evaluate(planned).terminals), 9)
          expect(timeUs).toBeLessThan((steps[i - 1]?.timeUs ?? Infinity) + 1e-12)
        })
      }),
      { numRuns: 60 },
    )
  })
})

const grid = Array.from({ length: 12 }, (_, i) => [(i % 4) * 20, (i >> 2) * 20])
const twelve = field(MIXED, {
  accessPoints: apsAt(...grid),
  terminals: clients(...grid.map(([x, y], i) => [x + i, y + 3])),
})

describe.each([pocabnb, greedy, random])('$id', (planner) => {
  test('repeats exactly for a seed, and reports', () => {
    const reports = []
    const watched = assign(twelve, planner, { seed: 7 }, { ...UNWATCHED, report: (one) => reports.push(one) })
    expect(watched).toEqual(assign(twelve, planner, { seed: 7 }))
    expect(watched.done).toBe(1)
    expect(reports.at(-1).best.plan).toHaveLength(12)
  })

  test('keeps locked access points, and each radio’s band and power', () => {
    const [locked, dual, silent] = aps(
      [[0, 0], on(4)],
      [[9, 0], radio(36, '5', 20, 9), radio(1, '2.4', 20, 7)],
      [[5, 5]],
    )
    const project = field(
      [channel(1), channel(11), channel(42, '5', 80), channel(149, '5')],
      { accessPoints: [{ ...locked, locked: true }, dual, silent], terminals: clients([1, 0], [8, 0]) },
      { standard: 'ax', bands: ['2.4', '5'], only24Share: 0.3 },
    )
    expect(assign(project, planner).accessPoints).toMatchObject([
      { ...locked, locked: true },
      {
        radios: [
          { band: '5', txPowerDbm: 9 },
          { band: '2.4', txPowerDbm: 7 },
        ],
      },
      silent,
    ])
  })
})

test.each([pocabnb, greedy])('$id keeps clear of neighbours', (planner) => {
  const project = field([channel(1), channel(6), channel(11)], {
    accessPoints: apsAt([0, 0]),
    terminals: clients([1, 0]),
    neighbours: aps([[9, 0], on(1)], [[9, 9], on(4)]),
  })
  expect(assign(project, planner).channels).toEqual([11])
})

test('random draws differently for another seed', () => {
  expect(assign(twelve, random, { seed: 1 }).channels).not.toEqual(
    assign(twelve, random, { seed: 2 }).channels,
  )
})

test('when stopped, POCABnB returns a whole plan that is no worse than its start', () => {
  let polls = 0
  const { done, timeUs, best } = assign(
    twelve,
    pocabnb,
    {},
    { ...UNWATCHED, shouldStop: () => ++polls > 300 },
  )
  expect(done).toBeLessThan(0.1)
  expect(best.plan).toHaveLength(12)
  expect(timeUs).toBeLessThanOrEqual(assign(twelve, greedy).timeUs)
})

import { describe, expect, test } from 'vitest'
import { loadBalance } from '#core/planning/papers/ling-yeung/load-balance'
import { pruneRcc } from '#core/planning/papers/ling-yeung/prune-rcc/index'
import { signalSum } from '#core/planning/papers/ling-yeung/signal-sum'
import { UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { aps, channel, paperProject, radio, spots, clients } from '../../../../support/projects'
import { along, plan } from './support'

/** Islands 3 km apart, each with a client and `spotsEach` spots. */
function islands(count, spotsEach) {
  const xs = Array.from({ length: count }, (_, i) => 3000 * i)
  const spotXs = xs.flatMap((x) => Array.from({ length: spotsEach }, (_, i) => x + 20 * i))
  return paperProject({
    candidates: spots(...along(...spotXs)),
    terminals: clients(...xs.map((x) => [x, 5])),
    requirements: { coverage: 1 },
  })
}

describe.each([loadBalance, signalSum, pruneRcc])('$id', (planner) => {
  test.each([
    [3, 2],
    [7, 5],
  ])('without a count, uses the fewest that meet the requirements: %i islands', (count, spotsEach) => {
    expect(plan(islands(count, spotsEach), planner)).toMatchObject({
      aps: count,
      meetsRequirements: true,
      done: 1,
    })
  })

  test('adds access points for a throughput requirement', () => {
    // One channel carries under 5 Mbit/s.
    const project = paperProject({
      candidates: spots(...along(0, 50, 100)),
      terminals: clients(...along(0, 100)),
      requirements: { coverage: 1, minMbps: 4 },
    })
    expect(plan(project, planner)).toMatchObject({ aps: 2, meetsRequirements: true })
  })

  test('keeps and counts locked access points, and avoids their channels and the neighbours’', () => {
    const locked = { ...aps([[0, 0], radio(1)])[0], locked: true }
    const project = paperProject({
      candidates: spots(...along(0, 40)),
      terminals: clients(...along(1, 39)),
      accessPoints: [locked],
      neighbours: aps([[9, 9], radio(4)]),
    })
    expect(plan(project, planner, { aps: 2 }).placed).toEqual([
      locked,
      { id: 'ap2', number: 2, name: 'AP 2', at: [40, 0], radios: [radio(11)] },
    ])
    expect(plan(project, planner, { aps: 1 }).placed).toEqual([locked])
  })

  test('gives each access point a radio per band, on channels of its own', () => {
    const channels = [channel(1), channel(6), channel(36, '5'), channel(40, '5')]
    const project = paperProject({
      network: { standard: 'n', bands: ['2.4', '5'], channels, only24Share: 0.5 },
      candidates: spots(...along(0, 20)),
      terminals: clients(...along(1, 19)),
    })
    const radios = plan(project, planner, { aps: 2 }).placed.flatMap((ap) => ap.radios)
    expect(radios.map((one) => one.channel).toSorted((a, b) => a - b)).toEqual([1, 6, 36, 40])
  })

  test('keeps to the power that a spot’s own antenna is allowed', () => {
    // Germany allows 20 dBm radiated, and the panel gains 8 dBi.
    const project = paperProject({
      network: { country: 'DE' },
      candidates: [{ id: 'c1', at: [0, 0], type: 'directional' }],
      terminals: clients([0, -5]),
    })
    expect(plan(project, planner).placed[0].radios[0].txPowerDbm).toBe(12)
  })

  test('repeats exactly for a seed, and its progress only rises', () => {
    const [project, reports] = [islands(4, 3), []]
    const watched = plan(
      project,
      planner,
      { seed: 5 },
      { ...UNWATCHED, report: ({ done }) => reports.push(done) },
    )
    expect(watched).toEqual(plan(project, planner, { seed: 5 }))
    expect(reports.length).toBeGreaterThan(0)
    expect(reports).toEqual(reports.toSorted((a, b) => a - b))
  })

  test.each([undefined, 4, 8])('stops when told to, with a count of %s', (count) => {
    const problem = poseProblem(islands(4, count === 4 ? 3 : 10), planner, { aps: count })
    const { done, visited } = planner.search(problem, { ...UNWATCHED, shouldStop: () => true }, ONLY_SHARD)
    expect(done).toBeLessThan(1)
    expect(visited).toBe(1)
  })
})

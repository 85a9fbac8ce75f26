import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { adjMinmax } from '#core/planning/papers/mica/adj-minmax'
import { adjSum } from '#core/planning/papers/mica/adj-sum'
import { compaction } from '#core/planning/papers/mica/compaction/index'
import { mica } from '#core/planning/papers/mica/index'
import { InputError } from '#core/util/errors'
import { Random } from '#core/util/random'
import { aps, channel, paperProject, radio, clients } from '../../../../support/projects'
import { RANGE_M, slowObjectives } from './slow-objectives'
import { assign, openProject, scenes, tuples } from './support'

function scattered(seed, apCount, userCount, sideM) {
  const random = new Random(seed)
  const points = (length) => Array.from({ length }, () => [random.below(sideM), random.below(sideM)])
  return { apsAt: points(apCount), usersAt: points(userCount) }
}

const METHODS = [
  { planner: mica, objective: (slow) => slow.interference },
  { planner: adjSum, objective: (slow) => slow.totalOverlap },
  { planner: adjMinmax, objective: (slow) => slow.worstOverlap },
  { planner: compaction, objective: (slow) => (on) => slow.conflicts(on)[0] },
]

describe.each(METHODS)('$planner.id', ({ planner, objective }) => {
  const town = scattered(1, 12, 60, 900)
  const townProject = openProject(town.apsAt, town.usersAt)

  test('its score is its own objective', () => {
    fc.assert(
      fc.property(scenes(6), (scene) => {
        const { channels, cost } = assign(planner, openProject(scene.apsAt, scene.usersAt))
        expect(cost).toBeCloseTo(objective(slowObjectives(scene))(channels), 9)
      }),
      { numRuns: 40 },
    )
  })

  test('on small networks it nearly always finds what exhaustive search does', () => {
    const CHANNELS = [1, 2, 3, 4, 5, 6]
    const optimal = Array.from({ length: 20 }, (_, seed) => {
      const scene = scattered(seed, 4, 12, 600)
      const least = Math.min(...[...tuples(CHANNELS, 4)].map(objective(slowObjectives(scene))))
      const { cost } = assign(planner, openProject(scene.apsAt, scene.usersAt, CHANNELS))
      expect(cost).toBeGreaterThan(least - 1e-9)
      return cost < least + 1e-9
    })
    expect(optimal.filter(Boolean).length).toBeGreaterThanOrEqual(18)
  })

  test('it takes the channel that a locked access point and a neighbour leave', () => {
    const project = openProject(
      [],
      [
        [5, 5],
        [35, 0],
      ],
      [1, 6, 11],
      {
        accessPoints: [
          { id: 'locked', at: [40, 0], locked: true, radios: [radio(11)] },
          { id: 'free', at: [0, 0], radios: [radio(1)] },
        ],
        neighbours: [{ id: 'n1', at: [0, 40], radios: [radio(1)] }],
      },
    )
    expect(assign(planner, project).channels).toEqual([11, 6])
  })

  test('it tunes each band, and keeps the order and the power of the radios', () => {
    const radios = [radio(38, '5', 40, 14), radio(1, '2.4', 20, 9)]
    const project = paperProject({
      network: {
        standard: 'ax',
        bands: ['2.4', '5'],
        channels: [channel(1), channel(11), channel(38, '5', 40), channel(151, '5', 40)],
      },
      accessPoints: aps([[0, 0], ...radios], [[20, 0], ...radios]),
      terminals: clients([4, 0], [15, 0]),
    })
    const { plan, channels } = assign(planner, project)
    expect(channels.toSorted((a, b) => a - b)).toEqual([1, 11, 38, 151])
    for (const placement of plan) {
      expect(placement.radios).toMatchObject(radios.map(({ band, txPowerDbm }) => ({ band, txPowerDbm })))
    }
  })

  test('with one channel allowed, every radio is on it', () => {
    expect(new Set(assign(planner, openProject(town.apsAt, town.usersAt, [6])).channels)).toEqual(
      new Set([6]),
    )
  })

  test('a seed repeats exactly, and others differ', () => {
    const runs = [7, 7, 8, 9, 10].map((seed) => assign(planner, townProject, { seed }))
    expect(runs[1].best).toEqual(runs[0].best)
    expect(runs[0].done).toBe(1)
    expect(new Set(runs.map(({ channels }) => channels.join())).size).toBeGreaterThan(1)
  })

  test('stopped at once, it still gives every access point a channel', () => {
    const { channels, cost, done } = assign(planner, townProject, {}, { shouldStop: () => true, report() {} })
    expect(channels).toHaveLength(12)
    expect(cost).toBeGreaterThanOrEqual(assign(planner, townProject).cost)
    expect(done).toBeLessThan(1)
  })

  test('it says why it does not apply', () => {
    const accessPoints = [{ id: 'ap1', at: [0, 0], locked: true, radios: [radio(1)] }]
    expect(() => assign(planner, openProject([], [[5, 0]], [1, 6], { accessPoints }))).toThrow(
      new InputError('There is no channel to choose: every access point is locked.'),
    )
    expect(() => assign(planner, openProject([[0, 0]], [[5000, 0]]))).toThrow('no access point reaches one')
  })
})

describe('two cells 750 m apart, with an edge of weight 1/8', () => {
  const pair = (channels) =>
    openProject(
      [
        [0, 0],
        [750, 0],
      ],
      [
        [250, 0],
        [500, 0],
      ],
      channels,
    )
  const apart = ({ channels }) => Math.abs(channels[0] - channels[1])

  test('MICA finds them orthogonal on channels that overlap', () => {
    const found = assign(mica, pair([1, 2, 3, 4]))
    expect([apart(found), found.cost]).toEqual([3, 0])
  })

  test('it follows edited ranges', () => {
    const longer = assign(mica, pair([1, 4]), { settings: { range3: 0.9 } })
    expect(longer.cost).toBeCloseTo((1 - 750 / (0.9 * RANGE_M)) / 8, 9)
    expect(assign(mica, pair([1]), { settings: { threshold: -80 } }).cost).toBe(0)
  })

  test('ADJ-sum pays for the 7 of 22 MHz that channels 1 and 4 share, and for the skirts', () => {
    const found = assign(adjSum, pair([1, 2, 3, 4]))
    expect(apart(found)).toBe(3)
    expect(found.cost).toBeCloseTo((7 + 11e-3 + 4e-5) / 22 / 8, 9)
  })
})

test('after compaction, no one move lowers the sorted vector of conflicts', () => {
  const CHANNELS = [1, 4, 6, 8, 11]
  const firstDifference = (a, b) => a.map((count, i) => count - b[i]).find((more) => more !== 0) ?? 0
  fc.assert(
    fc.property(scenes(7), (scene) => {
      const { conflicts } = slowObjectives(scene)
      const { channels } = assign(compaction, openProject(scene.apsAt, scene.usersAt, CHANNELS))
      const moves = channels.flatMap((_, ap) => CHANNELS.map((number) => channels.with(ap, number)))
      expect(moves.filter((moved) => firstDifference(conflicts(moved), conflicts(channels)) < 0)).toEqual([])
    }),
    { numRuns: 40 },
  )
})

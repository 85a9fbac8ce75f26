import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Effort } from '#core/planning/papers/ling-yeung/conventional/effort'
import { clientSensesBoth } from '#core/planning/papers/ling-yeung/conventional/overlap'
import { buildScene } from '#core/planning/papers/ling-yeung/conventional/scene'
import { walk } from '#core/planning/papers/ling-yeung/conventional/walk'
import { combinations } from '#core/planning/papers/ling-yeung/exhaustive/counting'
import { loadBalance } from '#core/planning/papers/ling-yeung/load-balance'
import { signalSum } from '#core/planning/papers/ling-yeung/signal-sum'
import { UNWATCHED } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { Random } from '#core/util/random'
import { paperProject, spots, clients } from '../../../../support/projects'
import { hasShared, sharedProject } from '../../../../support/shared'
import { along, isOverlapFree, measure, onChannels, plan, smallProject } from './support'

const line = (spotXs, clientXs, rest = {}) =>
  paperProject({
    candidates: spots(...along(...spotXs)),
    terminals: clients(...along(...clientXs)),
    ...rest,
  })

describe('by hand', () => {
  const project = line([0, 100, 500], [-10, 10, 90, 500])

  test('load balance splits the crowd, and signal sum goes to the loner', () => {
    expect(plan(project, loadBalance, { aps: 2 })).toMatchObject({ xs: [0, 100], best: { score: -2 } })
    expect(plan(project, signalSum, { aps: 2 }).xs).toEqual([0, 500])
  })

  test('cells overlap while a client of one senses the other', () => {
    const apart = (metres) => line([0, metres], [500], { network: onChannels(1) })
    expect(plan(apart(1570), signalSum, { aps: 2 }).aps).toBe(2)
    expect(() => plan(apart(1550), signalSum, { aps: 2 })).toThrow(
      /^There is no solution: every placement of 2 access points has overlapping cells .*channel 1 at 2.4 GHz/,
    )
  })

  test('of channels that overlap, only those wholly apart are used', () => {
    const crowded = line([0, 10, 20, 30], [5], { network: onChannels(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11) })
    const channels = plan(crowded, signalSum, { aps: 3 }).placed.map(({ radios }) => radios[0].channel)
    expect(channels.toSorted((a, b) => a - b)).toEqual([1, 6, 11])
    expect(() => plan(crowded, signalSum, { aps: 4 })).toThrow(/no solution.*channels 1, 6 and 11/)
  })

  test('load balance says why it cannot serve everyone', () => {
    expect(() => plan(line([0], [0, 700]), loadBalance)).toThrow(/no solution.*no spot reaches 1 client\./)
    expect(() => plan(line([0, 2000], [0, 2000]), loadBalance, { aps: 1 })).toThrow(
      /no solution: 1 access point cannot serve every client/,
    )
    expect(() => plan(line([0, 900], [0, 900], { network: onChannels(1) }), loadBalance)).toThrow(
      /no solution: no number of access points serves every client without overlapping/,
    )
  })
})

function canColour(project, places, placed = []) {
  if (!isOverlapFree(project, placed)) return false
  const [at, ...rest] = places
  return (
    !at ||
    project.network.channels.some((one) => canColour(project, rest, [...placed, { at, radios: [one] }]))
  )
}

describe.each([
  { planner: loadBalance, scoreOf: ({ unserved, busiest }) => (unserved > 0 ? -Infinity : -busiest) },
  { planner: signalSum, scoreOf: ({ meanDbm }) => meanDbm },
])('$planner.id', ({ planner, scoreOf }) => {
  test('finds the optimum of a plain exhaustive search, or rightly says that there is none', () => {
    const seen = new Set()
    fc.assert(
      fc.property(smallProject, fc.integer({ min: 1, max: 5 }), (project, count) => {
        const places = project.floors[0].candidates.map(({ at }) => at)
        const allowed = [...combinations(places, count)].filter((some) => canColour(project, some))
        const optimum = Math.max(...allowed.map((some) => scoreOf(measure(project, some))))
        seen.add(optimum > -Infinity)
        if (optimum === -Infinity) {
          expect(() => plan(project, planner, { aps: count })).toThrow(/^There is no solution/)
          return
        }
        const { best, placed } = plan(project, planner, { aps: count })
        expect(best.score).toBeCloseTo(optimum, 9)
        expect(
          scoreOf(
            measure(
              project,
              placed.map(({ at }) => at),
            ),
          ),
        ).toBeCloseTo(optimum, 9)
        expect(isOverlapFree(project, placed)).toBe(true)
      }),
      { numRuns: 80 },
    )
    expect(seen.size).toBe(2)
  })

  // 60 spots and 60 clients along 6 km.
  const xs = Array.from({ length: 60 }, (_, i) => 100 * i)
  const long = line(
    xs,
    xs.map((x) => x + 30),
  )

  test('searches locally where there are too many placements, and keeps its constraints', () => {
    const { best, placed, aps } = plan(long, planner, { aps: 8 })
    expect(aps).toBe(8)
    expect(isOverlapFree(long, placed)).toBe(true)
    expect(best.score).toBeCloseTo(
      scoreOf(
        measure(
          long,
          placed.map(({ at }) => at),
        ),
      ),
      6,
    )
    expect(plan(long, planner, { aps: 8 }).placed).toEqual(placed)
  })
})

test('a search that fails is not passed off as a proof', () => {
  // Only four of five spots in a ring can take turns on two channels, and no bound of cliques shows that.
  const places = Array.from({ length: 50 }, (_, i) => {
    const angle = (2 * Math.PI * i) / 5
    return [5000 * Math.floor(i / 5) + 800 * Math.cos(angle), 800 * Math.sin(angle)]
  })
  const rings = paperProject({
    network: onChannels(1, 6),
    candidates: spots(...places),
    terminals: clients(...places),
  })
  expect(plan(rings, signalSum, { aps: 40 }).aps).toBe(40)
  expect(() => plan(rings, signalSum, { aps: 41 })).toThrow(/^No solution was found/)
})

test('the local search finds the optimum of small sites too', () => {
  fc.assert(
    fc.property(smallProject, (drawn) => {
      const project = { ...drawn, network: { ...drawn.network, ...onChannels(1, 6, 11) } }
      const scene = buildScene(poseProblem(project, signalSum, {}), clientSensesBoth)
      const goal = { servesEveryone: false, score: (cells) => cells.meanSignalDbm }
      const found = walk(scene, goal, [0, 1, 2], 3000, new Random(1), new Effort(UNWATCHED))
      expect(found.score).toBeCloseTo(plan(project, signalSum, { aps: 3 }).best.score, 6)
    }),
    { numRuns: 20 },
  )
})

test.skipIf(!hasShared)(
  'a real hospital gets a plan, or a proof that there is none',
  () => {
    const hospital = sharedProject('real/hospital.json')
    expect(plan(hospital, loadBalance, { aps: 12 })).toMatchObject({ aps: 12, unserved: 0 })
    expect(() => plan(hospital, loadBalance, { aps: 48 })).toThrow(/^There is no solution/)
  },
  60_000,
)

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { Effort } from '#core/planning/papers/corridor/effort'
import { exact } from '#core/planning/papers/corridor/exact'
import { CORRIDOR_METHODS, planCorridor } from '#core/planning/papers/corridor/methods'
import { PAPER_SETTINGS } from '#core/planning/papers/corridor/settings'
import { InputError } from '#core/util/errors'
import { run } from '#workers/jobs/corridor'
import { bruteForce, violations } from './constraints'

const paper = (lengthM, aps, method = 'exact', changes = {}) => ({
  lengthM,
  aps,
  method,
  settings: { ...PAPER_SETTINGS, ...changes },
})

/** A plan that has passed the independent check, or null where the method says that there is none. */
function checked(request) {
  try {
    const plan = planCorridor(request)
    expect(violations(request, plan)).toEqual([])
    return plan
  } catch (error) {
    if (error instanceof InputError && /cover|twice their range/.test(error.message)) return null
    throw error
  }
}

const descending = (metres) =>
  fc.array(metres, { minLength: 5, maxLength: 5 }).map((all) => all.sort((a, b) => b - a))

describe('the optima for 5 to 12 access points in the paper’s setting', () => {
  test.each([
    [1000, 'uniform', [13, 12, 12, 12, 13, 12, 13, 12]],
    [1000, 'uniform-orthogonal', [9, 9, 12, 9, 9, 12, 12, 9]],
    [1000, 'exact', [13, 13, 13, 14, 14, 14, 14, 14]],
    [2000, 'uniform', [null, null, null, 20, 23, 20, 22, 24]],
    [2000, 'uniform-orthogonal', [null, null, null, 12, 15, 15, 18, 18]],
    [2000, 'exact', [null, null, 21, 23, 24, 24, 24, 25]],
  ])('%i m, %s', (lengthM, method, expected) => {
    const found = expected.map((_, i) => checked(paper(lengthM, 5 + i, method))?.transmissions ?? null)
    expect(found).toEqual(expected)
  })
})

describe('against trying everything', () => {
  // With whole-metre settings the constraints are whole differences, so some best plan is on whole metres.
  const small = (maxAps) =>
    fc
      .record({
        share: fc.integer({ min: 1, max: 8 }),
        aps: fc.integer({ min: 1, max: maxAps }),
        allowSilent: fc.boolean(),
        settings: fc.record({
          rangeM: fc.integer({ min: 1, max: 2 }),
          interferenceM: descending(fc.integer({ min: 0, max: 7 })),
          radios: fc.integer({ min: 1, max: 3 }),
          channels: fc.oneof(
            fc.constantFrom([1, 6, 11], [1, 4, 7], [1, 3, 6, 8]),
            fc.subarray([1, 2, 4, 6, 7, 9, 11], { minLength: 1, maxLength: 4 }),
          ),
        }),
      })
      .map(({ share, ...rest }) => ({
        ...rest,
        lengthM: Math.ceil((share * rest.aps * rest.settings.rangeM) / 4),
      }))

  function expectBest(request) {
    const plan = checked(request)
    const best = bruteForce(request, () => [...Array(request.lengthM + 1).keys()])
    expect(plan && { transmissions: plan.transmissions, aps: plan.aps.length }).toEqual(best)
  }

  test('exact finds the most transmissions, with the fewest access points', () => {
    fc.assert(fc.property(small(4), expectBest), { numRuns: 300 })
  })

  test('and does so where interference spans several gaps', () => {
    const crowded = fc.record({
      lengthM: fc.integer({ min: 5, max: 12 }),
      aps: fc.integer({ min: 5, max: 7 }),
      settings: fc.record({
        rangeM: fc.constant(1),
        interferenceM: descending(fc.integer({ min: 0, max: 7 })).filter(([metres]) => metres > 3),
        radios: fc.integer({ min: 1, max: 3 }),
        channels: fc.constantFrom([1, 4, 7, 10], [1, 3, 6, 8], [1, 5, 6, 11], [1, 5, 9, 13], [1, 6, 11]),
      }),
    })
    fc.assert(fc.property(crowded, expectBest), { numRuns: 60 })
  })

  test('uniform finds the best channels', () => {
    fc.assert(
      fc.property(small(5), (small) => {
        const request = { ...small, method: 'uniform', allowSilent: true }
        const { lengthM, aps } = request
        const best = bruteForce(request, (i) => [aps === 1 ? lengthM / 2 : (i * lengthM) / (aps - 1)])
        expect(checked(request)?.transmissions).toBe(best?.transmissions)
      }),
    )
  })
})

describe('on any lengths', () => {
  const metres = (min, max) => fc.integer({ min: min * 997, max: max * 997 }).map((n) => n / 997)
  const requests = fc.record({
    lengthM: metres(1, 250),
    aps: fc.integer({ min: 1, max: 7 }),
    settings: fc.record({
      rangeM: metres(15, 60),
      interferenceM: descending(metres(0, 150)),
      radios: fc.integer({ min: 1, max: 3 }),
      channels: fc.shuffledSubarray(PAPER_SETTINGS.channels, { minLength: 1 }),
    }),
  })

  test('every plan is valid, and none beats exact', () => {
    fc.assert(
      fc.property(requests, (request) => {
        const best = checked({ ...request, allowSilent: true })
        const onAir = checked(request)
        expect(onAir?.aps.filter(({ channels }) => channels.length === 0) ?? []).toEqual([])
        for (const { id: method } of CORRIDOR_METHODS) {
          const plan = checked({ ...request, method })
          if (!plan) continue
          expect(plan.transmissions).toBeLessThanOrEqual(best.transmissions)
          if (plan.aps.every(({ channels }) => channels.length > 0)) {
            expect(plan.transmissions).toBeLessThanOrEqual(onAir.transmissions)
          }
        }
      }),
    )
  })

  test.each(CORRIDOR_METHODS.map(({ id }) => id))('%s does not depend on the unit of length', (method) => {
    const inUnits = (unit) =>
      paper(900 * unit, 7, method, {
        rangeM: 150 * unit,
        interferenceM: PAPER_SETTINGS.interferenceM.map((metres) => metres * unit),
      })
    const found = [0.001, 0.3048, Math.PI].map((unit) => checked(inUnits(unit)).transmissions)
    expect(new Set(found)).toEqual(new Set([checked(inUnits(1)).transmissions]))
  })
})

describe('greedy', () => {
  const places = (plan) => plan.aps.map(({ atM }) => atM)

  test('prefers three channels in 300 m to two in 230 m', () => {
    const plan = checked(paper(1000, 9, 'greedy'))
    expect(plan.aps).toEqual([0, 300, 600, 900].map((atM) => ({ atM, channels: [1, 6, 11] })))
  })

  test('takes the two when the three lie past the end', () => {
    expect(checked(paper(250, 2, 'greedy')).aps[1]).toEqual({ atM: 230, channels: [3, 8] })
  })

  test('ranks a group at the last position first', () => {
    const plan = checked(paper(100, 2, 'greedy', { radios: 1 }))
    expect(plan.aps).toEqual([1, 6].map((channel) => ({ atM: 0, channels: [channel] })))
  })

  test('draws access points along to cover the far end', () => {
    expect(places(checked(paper(1200, 4, 'greedy')))).toEqual([150, 450, 750, 1050])
  })

  test('gives a moved access point 1, 6 and 11 only where they fit', () => {
    const settings = { interferenceM: [300, 280, 100, 100, 70] }
    expect(checked(paper(400, 2, 'greedy', settings)).aps[1]).toEqual({ atM: 250, channels: [3, 8] })
    expect(checked(paper(450, 2, 'greedy', settings)).aps[1]).toEqual({ atM: 300, channels: [1, 6, 11] })
  })
})

describe('what is refused', () => {
  test.each([
    [paper(2000, 6), /can cover 1,800 m of the line’s 2,000 m\. Use at least 7\./],
    [paper(1e300, 6), /Plan the line in parts/],
    [paper(2000, 7, 'uniform'), /333\.33 m apart.*Use at least 8/],
    [paper(0, 3), /longer than 0 m/],
    [paper(NaN, 3), /longer than 0 m/],
    [paper(100, 2.5), /whole number of access points/],
    [paper(100, 3, 'best'), /no corridor method "best"/],
    [paper(100, 3, 'exact', { rangeM: -1 }), /range must be above 0/],
    [paper(100, 3, 'exact', { interferenceM: [300, 200] }), /five interference distances/],
    [paper(100, 3, 'exact', { interferenceM: [1, 2, 3, 4, 5] }), /longest distance first/],
    [paper(100, 3, 'exact', { radios: 0 }), /whole number of radios/],
    [paper(100, 3, 'exact', { channels: [] }), /2\.4 GHz channels/],
    [paper(100, 3, 'exact', { channels: [1, 36] }), /2\.4 GHz channels/],
  ])('case %#', (request, message) => {
    expect(() => planCorridor(request)).toThrow(InputError)
    expect(() => planCorridor(request)).toThrow(message)
  })

  test('a line that cannot be covered without interference, with a range that would do', () => {
    const request = paper(600, 12, 'exact', { rangeM: 30 })
    expect(() => planCorridor(request)).toThrow('A range of 50 m would do')
    expect(checked(paper(600, 12, 'exact', { rangeM: 50 }))).not.toBeNull()
    expect(checked({ ...request, allowSilent: true })).not.toBeNull()
  })

  test('a search that outgrows its steps', () => {
    expect(() => exact(paper(2000, 12), new Effort(() => false, 10_000))).toThrow(/too large/)
  })

  test('a search that is stopped', () => {
    const request = paper(1000, 5)
    expect(() => run({ request, stopFlag: Int32Array.of(1) })).toThrow(/stopped/)
    expect(run({ request, stopFlag: Int32Array.of(0) }).transmissions).toBe(13)
  })
})

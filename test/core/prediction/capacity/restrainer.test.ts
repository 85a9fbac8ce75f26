import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { attemptProbability } from '#core/prediction/capacity/bianchi'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { holdingTimeUs, PAYLOAD_BITS, TIMINGS } from '#core/prediction/capacity/restrainer/timing'
import { aps, channel, paperProject, radio, clients, walls } from '../../../support/projects'

const RATES = [11, 5.5, 2, 1]
const COUNTS = [13, 8, 4, 12]
/** Two-ray distances at which 20 dBm gives each of the four rates. */
const RANGES_M = [100, 400, 480, 560]

/** The paper's cell: clients at four distances from an AP at `x`, on the side that `direction` says. */
const cell = (x, direction = 1) =>
  RANGES_M.flatMap((range, i) => Array.from({ length: COUNTS[i] }, () => [x + direction * range, 0]))

describe('Ling and Yeung’s values', () => {
  const holdingUs = RATES.map((rate) => holdingTimeUs(TIMINGS.b, rate))
  const oneCell = evaluate(
    paperProject({ accessPoints: aps([[0, 0], radio(1)]), terminals: clients(...cell(0)) }),
  )

  test('holding times and their ratios', () => {
    expect(holdingUs).toEqual([2368, 3504, 7480, 13728])
    expect(holdingUs.slice(1).map((us) => (us / holdingUs[0]).toFixed(2))).toEqual(['1.48', '3.16', '5.80'])
  })

  test('τ for 37 stations', () => {
    expect(attemptProbability(37, TIMINGS.b.backoff)).toBeCloseTo(0.018503, 6)
  })

  test('efficiency and channel-holding probability per rate', () => {
    const efficiency = RATES.map((rate, i) => PAYLOAD_BITS / rate / holdingUs[i])
    expect(efficiency.map((value) => value.toFixed(3))).toEqual(['0.469', '0.634', '0.817', '0.890'])
    // Eq. 9, solved for Pr, on the first client at each rate.
    const holding = [0, 13, 21, 25].map((at, i) => oneCell.terminals[at].mbps / RATES[i] / efficiency[i])
    expect(holding.map((value) => value.toPrecision(3))).toEqual(['0.00908', '0.0134', '0.0287', '0.0526'])
  })

  test('one cell', () => {
    expect(oneCell.totalMbps).toBeCloseTo(1.7336, 4)
  })

  const twoCells = (apartM, second = 1) =>
    evaluate(
      paperProject({
        accessPoints: aps([[0, 0], radio(1)], [[apartM, 0], radio(second)]),
        terminals: clients(...cell(0, -1), ...cell(apartM)),
      }),
    ).totalMbps

  test('two cells out of range', () => {
    expect(twoCells(5000)).toBeCloseTo(3.47, 2)
  })

  test('carrier sense reaches 1062 m', () => {
    expect(twoCells(1062.5)).toBeCloseTo(3.47, 2)
    expect(twoCells(1061.5)).toBeLessThan(1.8)
  })

  test('channels that overlap count as one, and others not at all', () => {
    expect(twoCells(500, 5)).toBe(twoCells(500, 1))
    expect(twoCells(500, 6)).toBeCloseTo(3.47, 2)
  })
})

describe('who restrains whom', () => {
  /** A lone 11 Mbit/s client waits a mean of 15.5 slots of 20 µs between payloads. */
  const ALONE_MBPS = PAYLOAD_BITS / (2368 + 15.5 * 20)
  const restrained = (apXs, clientXs, network = {}, powerDbm = 20) =>
    evaluate(
      paperProject({
        network,
        accessPoints: aps(...apXs.map((x) => [[x, 0], radio(1, '2.4', 20, powerDbm)])),
        terminals: clients(...clientXs.map((x) => [x, 0])),
      }),
    ).terminals.map(({ mbps }) => mbps < ALONE_MBPS - 1e-9)

  test('terminals that hear each other', () => {
    expect(restrained([0, 1500], [300, 1200])).toEqual([true, true])
    expect(restrained([0, 1500], [200, 1300])).toEqual([false, false])
  })

  test('a client that the other’s AP hears, and that hears that AP', () => {
    expect(restrained([0, 1300], [300, 1500])).toEqual([true, true])
  })

  test('hearing one way restrains one way', () => {
    // Quiet clients are heard by nobody, but the first hears the second AP.
    expect(restrained([0, 1300], [300, 1500], { terminalPowerDbm: 0 })).toEqual([true, false])
  })

  test('a neighbour’s AP restrains, and serves nobody', () => {
    const project = paperProject({
      accessPoints: aps([[0, 0], radio(1)]),
      neighbours: aps([[50, 0], radio(1)]),
      terminals: clients([49, 0]),
    })
    const [client] = evaluate(project).terminals
    expect(client.rssiDbm).toBeLessThan(-50)
    expect(client.mbps).toBeLessThan(0.55 * ALONE_MBPS)
  })

  test('an unserved client gets nothing, restrains nobody and counts against fairness', () => {
    const result = evaluate(
      paperProject({ accessPoints: aps([[0, 0], radio(1)]), terminals: clients([10, 0], [700, 0]) }),
    )
    expect(result.terminals.map(({ ap }) => ap)).toEqual(['ap1', null])
    expect(result.totalMbps).toBeCloseTo(ALONE_MBPS, 9)
    expect(result.fairness).toBeCloseTo(0.5, 12)
  })

  test('a tie goes to the first AP, and a wall breaks it', () => {
    const floor = {
      accessPoints: aps([[0, 0], radio(1)], [[20, 0], radio(6)]),
      terminals: clients([10, 0]),
    }
    expect(evaluate(paperProject(floor)).terminals[0].ap).toBe('ap1')
    expect(
      evaluate(
        paperProject({
          ...floor,
          walls: walls('concrete', [
            [5, -1],
            [5, 1],
          ]),
        }),
      ).terminals[0].ap,
    ).toBe('ap2')
  })
})

test('802.11ax brings its own rates and OFDM timing', () => {
  const network = { standard: 'ax', bands: ['5'], channels: [channel(36, '5')] }
  const project = paperProject({
    network,
    accessPoints: aps([[0, 0], radio(36, '5')]),
    terminals: clients([2, 0]),
  })
  // RTS, CTS, preamble, 1562 bytes at MCS 11, ACK, DIFS, three SIFS, and 7.5 slots of backoff.
  const roundUs = 52 + 44 + 44 + (1562 * 8) / 143.38 + 44 + 34 + 48 + 7.5 * 9
  expect(evaluate(project, 'restrainer').totalMbps).toBeCloseTo((1528 * 8) / roundUs, 2)
})

test('a density cell scores like that many single clients', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5), { minLength: 6, maxLength: 6 }), (counts) => {
      const accessPoints = aps([[0, 0], radio(1)], [[1300, 0], radio(1)])
      const singles = counts.flatMap((count, i) => Array.from({ length: count }, () => [125 + 250 * i, 125]))
      const painted = evaluate(
        paperProject({ accessPoints, density: { origin: [0, 0], cellM: 250, rows: [counts] } }),
      )
      expect(painted.objective).toBeCloseTo(
        evaluate(paperProject({ accessPoints, terminals: clients(...singles) })).objective,
        9,
      )
    }),
  )
})

test('total throughput has no jump where a count passes a whole number', () => {
  const total = (count) =>
    evaluate(
      paperProject({
        accessPoints: aps([[0, 0], radio(1)]),
        density: { origin: [0, 0], cellM: 5, rows: [[count]] },
      }),
    ).totalMbps
  for (const whole of [1, 2, 7]) expect(total(whole - 1e-6)).toBeCloseTo(total(whole + 1e-6), 4)
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { STANDARDS } from '#core/project/schema/index'
import { WIDTHS_MHZ } from '#core/wifi/channels'
import { noiseDbm, rateAtSignal, rateTable } from '#core/wifi/rates'
import { STANDARD_FACTS } from '#core/wifi/standards'

const table = (standard, widthMhz, streams, band = '5') =>
  rateTable({ standard, streams }, { band, channel: 0, widthMhz })
const mbpsOf = (rates) => rates.map(({ mbps }) => mbps)

/** The standard prints rates to 0.1 Mbit/s, and rounds a few of them down. */
const printed = (mbps) => expect.toSatisfy((actual) => Math.abs(actual - mbps) < 0.1, `about ${mbps}`)

describe('the rates of IEEE 802.11, with a 0.8 µs guard interval', () => {
  test.each([
    ['b', 20, [1, 2, 5.5, 11]],
    ['g', 20, [6, 9, 12, 18, 24, 36, 48, 54]],
    ['n', 20, [6.5, 13, 19.5, 26, 39, 52, 58.5, 65]],
    ['n', 40, [13.5, 27, 40.5, 54, 81, 108, 121.5, 135]],
    ['ac', 20, [6.5, 13, 19.5, 26, 39, 52, 58.5, 65, 78]],
    ['ac', 40, [13.5, 27, 40.5, 54, 81, 108, 121.5, 135, 162, 180]],
    ['ac', 80, [29.3, 58.5, 87.8, 117, 175.5, 234, 263.3, 292.5, 351, 390]],
    ['ac', 160, [58.5, 117, 175.5, 234, 351, 468, 526.5, 585, 702, 780]],
    ['ax', 20, [8.6, 17.2, 25.8, 34.4, 51.6, 68.8, 77.4, 86, 103.2, 114.7, 129, 143.4]],
    ['ax', 40, [17.2, 34.4, 51.6, 68.8, 103.2, 137.6, 154.9, 172.1, 206.5, 229.4, 258.1, 286.8]],
    ['ax', 80, [36, 72.1, 108.1, 144.1, 216.2, 288.2, 324.3, 360.3, 432.4, 480.4, 540.4, 600.4]],
    ['ax', 160, [72.1, 144.1, 216.2, 288.2, 432.4, 576.5, 648.5, 720.6, 864.7, 960.7, 1080.9, 1201]],
    ['be', 20, [8.6, 17.2, 25.8, 34.4, 51.6, 68.8, 77.4, 86, 103.2, 114.7, 129, 143.4, 154.9, 172.1]],
  ])('802.11%s at %i MHz, one stream', (standard, widthMhz, rates) => {
    expect(mbpsOf(table(standard, widthMhz, 1))).toEqual(rates.map(printed))
  })

  test.each([
    ['n', 20, 2, 130],
    ['n', 40, 4, 540],
    ['ac', 20, 3, 260],
    ['ac', 80, 2, 780],
    ['ac', 160, 8, 6240],
    ['ax', 20, 2, 286.8],
    ['ax', 80, 2, 1201],
    ['ax', 160, 8, 9607.8],
    ['be', 160, 2, 2882.4],
    ['be', 320, 1, 2882.4],
    ['be', 320, 8, 23058.8],
  ])('802.11%s at %i MHz with %i streams reaches %d Mbit/s', (standard, widthMhz, streams, mbps) => {
    expect(table(standard, widthMhz, streams).at(-1).mbps).toEqual(printed(mbps))
  })

  test.each([
    [20, [1, 2, 4, 5, 7, 8]],
    [40, []],
    [80, [3, 6, 7]],
    [160, [3]],
  ])('802.11ac at %i MHz omits an MCS with %j streams', (widthMhz, streams) => {
    expect([1, 2, 3, 4, 5, 6, 7, 8].filter((n) => table('ac', widthMhz, n).length < 10)).toEqual(streams)
  })

  test('an 802.11ac network runs 802.11n on 2.4 GHz, with its four streams at most', () => {
    expect(table('ac', 40, 8, '2.4').at(-1).mbps).toBe(540)
  })
})

test('sensitivities are the least that the standard asks, 3 dB more per doubling of width', () => {
  const at20 = [-82, -79, -77, -74, -70, -66, -65, -64, -59, -57, -54, -52, -49, -46]
  const levels = (widthMhz) => table('be', widthMhz, 1).map(({ minRssiDbm }) => minRssiDbm)
  expect(levels(20)).toEqual(at20)
  expect(levels(320)).toEqual(at20.map((dbm) => dbm + 12))
})

test('noise is −94 dBm over 20 MHz and −85 dBm over 160 MHz', () => {
  expect([noiseDbm(20), noiseDbm(160)]).toEqual([expect.closeTo(-94, 1), expect.closeTo(-85, 1)])
})

test('each rate begins exactly at its thresholds, and below the first there is none', () => {
  const tables = fc.constantFrom(...STANDARDS).chain((standard) => {
    const { maxWidthMhz, maxStreams } = STANDARD_FACTS[standard]
    const widths = fc.constantFrom(...WIDTHS_MHZ.filter((widthMhz) => widthMhz <= maxWidthMhz))
    return fc.tuple(widths, fc.integer({ min: 1, max: maxStreams })).map((rest) => table(standard, ...rest))
  })
  fc.assert(
    fc.property(tables, (rates) => {
      const slower = [0, ...mbpsOf(rates).slice(0, -1)]
      expect(rates.map((rate) => rateAtSignal(rates, rate.minRssiDbm))).toEqual(mbpsOf(rates))
      expect(rates.map((rate) => rateAtSignal(rates, rate.minRssiDbm - 0.01))).toEqual(slower)
      expect(rates.every((rate, i) => i === 0 || rate.minSinrDb > rates[i - 1].minSinrDb)).toBe(true)
    }),
  )
})

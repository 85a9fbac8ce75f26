import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BANDS } from '#core/project/schema/index'
import { channelNumbers, channelsOverlap, WIDTHS_MHZ } from '#core/wifi/channels'
import {
  COUNTRIES,
  countryAllows,
  countryName,
  hasLongRadarCheck,
  isDfs,
  maxEirpDbm,
} from '#core/wifi/countries/index'
import { RULES } from '#core/wifi/countries/rules'
import { channel } from '../../support/projects'

const run = (first, last, step = 4) =>
  Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step)
const channelsOf = (band, widthMhz) => channelNumbers(band, widthMhz).map((n) => channel(n, band, widthMhz))
const allowed = (country, band, widthMhz) =>
  channelsOf(band, widthMhz)
    .filter((each) => countryAllows(country, each))
    .map((each) => each.channel)

const CODES = COUNTRIES.map(({ code }) => code)
const ALL = BANDS.flatMap((band) => WIDTHS_MHZ.flatMap((widthMhz) => channelsOf(band, widthMhz)))

describe('the list of countries', () => {
  test('names each country that has rules, once and in order', () => {
    const names = COUNTRIES.map(({ name }) => name)
    expect(CODES.toSorted()).toEqual([...RULES.keys()].sort())
    expect(names).toEqual([...new Set(names)].sort((a, b) => a.localeCompare(b, 'en-GB')))
  })

  test('takes codes in any case', () => {
    expect(['de', 'Eu', 'XX', undefined].map(countryName)).toEqual([
      'Germany',
      'European Union',
      undefined,
      undefined,
    ])
    expect(countryAllows('us', channel(13))).toBe(false)
    expect(maxEirpDbm('de', channel(1))).toBe(20)
  })
})

describe('channels', () => {
  test.each([
    ['US', '2.4', 20, run(1, 11, 1)],
    ['US', '2.4', 40, run(3, 9, 1)],
    ['US', '5', 20, [...run(36, 64), ...run(100, 144), ...run(149, 165)]],
    ['US', '5', 80, [42, 58, 106, 122, 138, 155]],
    ['US', '5', 160, [50, 114]],
    ['US', '6', 20, run(1, 233)],
    ['US', '6', 320, run(31, 191, 32)],
    ['EU', '2.4', 20, run(1, 13, 1)],
    ['EU', '5', 20, [...run(36, 64), ...run(100, 140)]],
    ['EU', '5', 80, [42, 58, 106, 122]],
    ['EU', '5', 160, [50, 114]],
    ['EU', '6', 20, run(1, 93)],
    ['EU', '6', 320, [31, 63]],
    ['DE', '5', 20, [...run(36, 64), ...run(100, 140)]],
    ['GB', '5', 20, [...run(36, 64), ...run(100, 144), ...run(149, 165)]],
    ['JP', '2.4', 20, run(1, 14, 1)],
    ['JP', '2.4', 40, run(3, 11, 1)],
    ['CN', '5', 20, [...run(36, 64), ...run(149, 165)]],
    ['CN', '6', 20, []],
    ['AU', '5', 80, [42, 58, 106, 138, 155]],
    ['KP', '5', 40, []],
  ])('of %s on %s GHz at %i MHz', (country, band, widthMhz, numbers) => {
    expect(allowed(country, band, widthMhz)).toEqual(numbers)
  })

  test('are all allowed without a known country', () => {
    expect(ALL.filter((each) => !countryAllows(undefined, each) || !countryAllows('XX', each))).toEqual([])
  })

  test('include 1, 6 and 11 everywhere, and 14 in Japan alone', () => {
    expect(CODES.filter((code) => [1, 6, 11].every((n) => countryAllows(code, channel(n))))).toEqual(CODES)
    expect(CODES.filter((code) => countryAllows(code, channel(14)))).toEqual(['JP'])
  })

  test('are bonded only from allowed ones, and need DFS if any of those does', () => {
    const bonded = ALL.filter(({ band, widthMhz }) => band !== '2.4' && widthMhz > 20)
    fc.assert(
      fc.property(fc.constantFrom(...CODES), fc.constantFrom(...bonded), (country, wide) => {
        fc.pre(countryAllows(country, wide))
        const parts = channelsOf(wide.band, 20).filter((narrow) => channelsOverlap(wide, narrow, false))
        expect(parts.every((part) => countryAllows(country, part))).toBe(true)
        expect(isDfs(wide, country)).toBe(parts.some((part) => isDfs(part, country)))
      }),
    )
  })
})

describe('DFS', () => {
  test.each([undefined, 'US', 'EU', 'JP'])('covers 52 to 144 with the country %s', (country) => {
    const numbers = ALL.filter((each) => each.widthMhz === 20 && isDfs(each, country)).map(
      (each) => each.channel,
    )
    expect(numbers).toEqual([...run(52, 64), ...run(100, 144)])
  })

  test('covers a bonded channel that reaches into them', () => {
    expect([isDfs(channel(42, '5', 80)), isDfs(channel(50, '5', 160))]).toEqual([false, true])
  })

  test('follows a country that differs, but only on 5 GHz', () => {
    expect(isDfs(channel(149, '5'), 'QA')).toBe(true)
    expect(isDfs(channel(52, '5'), 'RU')).toBe(false)
    expect(isDfs(channel(1), 'TG')).toBe(false)
  })
})

describe('power', () => {
  test.each([
    ['US', channel(6), 36],
    ['US', channel(36, '5'), 36],
    ['US', channel(52, '5'), 30],
    ['US', channel(144, '5'), 30],
    ['US', channel(149, '5'), 36],
    ['US', channel(50, '5', 160), 30],
    ['PR', channel(36, '5'), 36],
    ['EU', channel(6), 20],
    ['EU', channel(36, '5'), 23],
    ['FR', channel(52, '5'), 23],
    ['FR', channel(100, '5'), 30],
    ['EU', channel(15, '6', 160), 23],
    ['JP', channel(100, '5'), 23],
  ])('in %s on %j is at most %i dBm', (country, on, eirpDbm) => {
    expect(maxEirpDbm(country, on)).toBe(eirpDbm)
  })

  test.each(['US', 'CA', 'BR'])('on 6 GHz in %s is 5 dBm/MHz, up to 30 dBm', (country) => {
    const limits = WIDTHS_MHZ.map((widthMhz) => maxEirpDbm(country, channelsOf('6', widthMhz)[0]))
    expect(limits).toEqual([18, 21, 24, 27, 30])
  })

  test('is unlimited without a known country', () => {
    expect([maxEirpDbm(undefined, channel(1)), maxEirpDbm('XX', channel(1))]).toEqual([Infinity, Infinity])
  })

  test('is between 25 mW and 4 W on every channel of every country', () => {
    const limits = CODES.flatMap((code) =>
      ALL.filter((each) => countryAllows(code, each)).map((each) => maxEirpDbm(code, each)),
    )
    expect(limits.filter((eirpDbm) => !(eirpDbm >= 14 && eirpDbm <= 36))).toEqual([])
  })
})

test('the ten-minute radar check is on every channel that holds 120, 124 or 128, in Europe only', () => {
  const slow = (country) => ALL.filter((each) => hasLongRadarCheck(each, country)).map((each) => each.channel)
  expect(slow('de')).toEqual([120, 124, 128, 118, 126, 122, 114])
  expect(slow('GB')).toEqual(slow('DE'))
  expect(slow(undefined)).toEqual(slow('DE'))
  expect(slow('US')).toEqual([])
})

import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BANDS } from '#core/project/schema/index'
import {
  centreMhz,
  channelNumbers,
  channelsOverlap,
  describeChannelNumbers,
  WIDTHS_MHZ,
} from '#core/wifi/channels'
import { channel } from '../../support/projects'

const channelsOf = (band, widthMhz) => channelNumbers(band, widthMhz).map((n) => channel(n, band, widthMhz))
const ALL = BANDS.flatMap((band) => WIDTHS_MHZ.flatMap((widthMhz) => channelsOf(band, widthMhz)))

test.each([
  ['2.4', 40, [3, 4, 5, 6, 7, 8, 9, 10, 11]],
  ['2.4', 80, []],
  ['5', 30, []],
  ['5', 40, [38, 46, 54, 62, 102, 110, 118, 126, 134, 142, 151, 159, 167, 175]],
  ['5', 80, [42, 58, 106, 122, 138, 155, 171]],
  ['5', 160, [50, 114, 163]],
  ['5', 320, []],
  ['6', 160, [15, 47, 79, 111, 143, 175, 207]],
  ['6', 320, [31, 63, 95, 127, 159, 191]],
])('the centres on %s GHz at %i MHz are those of IEEE 802.11', (band, widthMhz, numbers) => {
  expect(channelNumbers(band, widthMhz)).toEqual(numbers)
})

test('6 GHz has 59, 29 and 14 channels of 20, 40 and 80 MHz', () => {
  expect([20, 40, 80].map((widthMhz) => channelNumbers('6', widthMhz).length)).toEqual([59, 29, 14])
})

test.each([
  ['2.4', 1, 2412],
  ['2.4', 13, 2472],
  ['2.4', 14, 2484],
  ['5', 36, 5180],
  ['5', 165, 5825],
  ['6', 1, 5955],
  ['6', 233, 7115],
])('on %s GHz, channel %i is at %i MHz', (band, number, mhz) => {
  expect(centreMhz(channel(number, band))).toBe(mhz)
})

test('channels four apart are clear for OFDM, but 802.11b needs five', () => {
  expect(channelsOverlap(channel(1), channel(4), false)).toBe(true)
  expect(channelsOverlap(channel(1), channel(5), false)).toBe(false)
  expect(channelsOverlap(channel(1), channel(5), true)).toBe(true)
  expect(channelsOverlap(channel(1), channel(6), true)).toBe(false)
})

test('a channel on 5 or 6 GHz overlaps just the 20 MHz channels that it is made of', () => {
  for (const wide of ALL.filter(({ band }) => band !== '2.4')) {
    const parts = channelsOf(wide.band, 20).filter((narrow) => channelsOverlap(wide, narrow, false))
    expect(parts).toHaveLength(wide.widthMhz / 20)
  }
})

test('overlap is mutual, and never between bands', () => {
  fc.assert(
    fc.property(fc.constantFrom(...ALL), fc.constantFrom(...ALL), (a, b) => {
      expect(channelsOverlap(a, b, false)).toBe(a.band === b.band && channelsOverlap(b, a, false))
    }),
  )
})

test.each([
  [[50], '50'],
  [[42, 58, 106], '42, 58 and 106'],
  [channelNumbers('2.4', 20), '1–14'],
  [channelNumbers('5', 20), '36–64, 100–144 and 149–177, in steps of 4'],
  [[36, 40, 44, 48, 52, 56, 60, 149], '36–60 and 149, in steps of 4'],
])('%j is written "%s"', (numbers, text) => {
  expect(describeChannelNumbers(numbers)).toBe(text)
})

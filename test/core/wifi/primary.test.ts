import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { BANDS } from '#core/project/schema/index'
import { channelNumbers, WIDTHS_MHZ } from '#core/wifi/channels'
import { retuneRadio } from '#core/wifi/network'
import { choosePrimary, partsOf, primaryChannel, primaryPart, secondaryParts } from '#core/wifi/primary'
import { settingErrors } from '#core/wifi/settings'
import { aps, channel, paperProject, radio } from '../../support/projects'

const on = (centre, widthMhz, primary?, band = '5') => ({ ...radio(centre, band, widthMhz), primary })

test('a radio that names no primary has its lowest 20 MHz, on every band', () => {
  const radios = [radio(6), radio(9, '2.4', 40), radio(114, '5', 160), radio(23, '6', 80)]
  expect(radios.map(primaryChannel)).toEqual([6, 7, 100, 17])
})

test('160 MHz with the primary 56 narrows to 58, 54 and 56', () => {
  const tuning = on(50, 160, 56)
  expect([80, 40, 20].map((widthMhz) => primaryPart(tuning, widthMhz).channel)).toEqual([58, 54, 56])
  expect(secondaryParts(tuning)).toEqual([channel(52, '5'), channel(62, '5', 40), channel(42, '5', 80)])
})

test('the primary and the secondaries are channels of the standard, and make up the whole', () => {
  const tunings = BANDS.flatMap((band) =>
    WIDTHS_MHZ.flatMap((width) => channelNumbers(band, width).map((number) => channel(number, band, width))),
  ).flatMap((one) => partsOf(one).map((primary) => ({ ...one, primary })))
  fc.assert(
    fc.property(fc.constantFrom(...tunings), (tuning) => {
      const parts = [primaryPart(tuning), ...secondaryParts(tuning)]
      for (const part of parts) expect(channelNumbers(part.band, part.widthMhz)).toContain(part.channel)
      expect(parts.flatMap(partsOf).sort((a, b) => a - b)).toEqual(partsOf(tuning))
      expect(parts[0].channel).toBe(tuning.primary)
    }),
  )
})

describe('a chosen primary', () => {
  // IEEE 802.11, Annex E, and the preferred scanning channels 5, 21, 37 and so on.
  test.each([
    ['2.4', 13, 20, undefined],
    ['2.4', 3, 40, 1],
    ['2.4', 9, 40, 11],
    ['5', 151, 40, 149],
    ['5', 114, 160, 100],
    ['6', 11, 40, 9],
    ['6', 23, 80, 21],
    ['6', 63, 320, 37],
  ])('in %s GHz, of channel %i at %i MHz, is %s', (band, centre, widthMhz, primary) => {
    expect(choosePrimary(channel(centre, band, widthMhz))).toBe(primary)
  })

  test('is that of most radios in its channel, if it is a preferred one', () => {
    const around = [on(40, 20), on(46, 40, 48), on(42, 80, 48), on(7, 80, 9, '6'), on(23, 80, 21, '6')]
    expect(choosePrimary(channel(42, '5', 80), around)).toBe(48)
    expect(choosePrimary(channel(7, '6', 80), around)).toBe(5)
    expect(choosePrimary(channel(15, '6', 160), around)).toBe(21)
  })

  test('is one that overlapping channels can share', () => {
    const allowed = [channel(42, '5', 80), channel(46, '5', 40), channel(31, '6', 320), channel(63, '6', 320)]
    expect(allowed.map((one) => choosePrimary(one, [], allowed))).toEqual([44, 44, 37, 37])
  })
})

test('a radio retuned by hand keeps its primary where it can', () => {
  const retuned = (...to) => retuneRadio(on(42, 80, 48), channel(to[0], '5', to[1]))
  expect([retuned(46, 40), retuned(50, 160), retuned(58, 80)].map(primaryChannel)).toEqual([48, 48, 52])
  expect(retuned(48, 20)).toStrictEqual(radio(48, '5'))
})

test('a primary outside its channel is an error that lists the choices', () => {
  const project = paperProject({
    network: { standard: 'ax' },
    accessPoints: aps([[0, 0], on(42, 80, 42)], [[5, 0], on(42, 80, 48), on(149, 20, 149)]),
    neighbours: aps([[9, 0], on(36, 20, 40)]),
  })
  expect(settingErrors(project)).toEqual([
    'AP 1 cannot use channel 42 (5 GHz, 80 MHz): its primary channel must be 36, 40, 44 or 48, not 42.',
    expect.stringMatching(/^The neighbour .* must be 36, not 40\.$/),
  ])
})

import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { centreMhz, channelNumbers, WIDTHS_MHZ } from '#core/wifi/channels'
import { spectralOverlap } from '#core/wifi/spectrum'
import { channel } from '../../support/projects'

const dB = (ratio) => 10 * Math.log10(ratio)

/** The OFDM mask read off point by point, and summed in thin strips. */
function summedOverlap(sender, receiver) {
  const width = sender.widthMhz
  const between = (f, f0, db0, f1, db1) => db0 + ((db1 - db0) * (f - f0)) / (f1 - f0)
  const dbr = (f) => {
    if (f < width / 2 - 1) return 0
    if (f < width / 2 + 1) return between(f, width / 2 - 1, 0, width / 2 + 1, -20)
    if (f < width) return between(f, width / 2 + 1, -20, width, -28)
    return f < 1.5 * width ? between(f, width, -28, 1.5 * width, -40) : -Infinity
  }
  const within = (band) => {
    let sum = 0
    for (let strip = 0.5; strip < 50 * band.widthMhz; strip++) {
      sum += 10 ** (dbr(Math.abs(centreMhz(band) - band.widthMhz / 2 + strip / 50 - centreMhz(sender))) / 10)
    }
    return sum
  }
  return Math.min(1, within(receiver) / within(sender))
}

const channelsOn = (band) =>
  WIDTHS_MHZ.flatMap((width) =>
    channelNumbers(band, width)
      .filter((number) => number < 100)
      .map((number) => channel(number, band, width)),
  )

describe('spectralOverlap', () => {
  test('agrees with the mask summed strip by strip', () => {
    const pairs = fc.constantFrom('2.4', '5', '6').chain((band) => {
      const any = fc.constantFrom(...channelsOn(band))
      return fc.tuple(any, any)
    })
    fc.assert(
      fc.property(pairs, ([sender, receiver]) => {
        const expected = summedOverlap(sender, receiver)
        expect(Math.abs(spectralOverlap(sender, receiver) - expected)).toBeLessThanOrEqual(1e-3 * expected)
      }),
      { numRuns: 200 },
    )
  })

  test('is whole on one channel, and nothing across bands or beyond the mask', () => {
    for (const own of channelsOn('6')) expect(spectralOverlap(own, own)).toBe(1)
    expect(spectralOverlap(channel(1), channel(1, '6'))).toBe(0)
    expect(spectralOverlap(channel(1), channel(9))).toBe(0)
  })

  test('gives a narrow receiver its part of a bonded sender, and a bonded one all of a narrow sender', () => {
    expect(spectralOverlap(channel(38, '5', 40), channel(36, '5'))).toBeCloseTo(1 / 2, 6)
    expect(spectralOverlap(channel(42, '5', 80), channel(40, '5'))).toBeCloseTo(1 / 4, 1)
    expect(spectralOverlap(channel(40, '5'), channel(42, '5', 80))).toBe(1)
  })

  // Found by raising the level between two simulated APs until they deferred to each other.
  test.each([
    [4, -6.2],
    [5, -23.9],
    [6, -29.6],
  ])('channel 1 leaks into channel %i within 0.6 dB of ns-3', (number, expectedDb) => {
    expect(Math.abs(dB(spectralOverlap(channel(1), channel(number))) - expectedDb)).toBeLessThan(0.6)
  })

  test('follows the steps of the 802.11b mask', () => {
    // Channel 2 takes 17 MHz of the 22 MHz lobe and 5 at −30 dBr; channel 6 takes 8 at −30 and 11 at −50.
    expect(spectralOverlap(channel(1), channel(2), true)).toBeCloseTo((17 + 5e-3) / 22, 9)
    expect(spectralOverlap(channel(1), channel(6), true)).toBeCloseTo((8e-3 + 11e-5) / 22, 9)
  })
})

import { describe, expect, test } from 'vitest'
import { linkSpeedMbps, overlapDegree } from '#core/planning/papers/pocabnb/link'
import { channelNumbers } from '#core/wifi/channels'
import { channel } from '../../../../support/projects'

test('link speed is half its top at −70 dBm, and follows the sigmoid', () => {
  expect([linkSpeedMbps(-70, 20), linkSpeedMbps(-70, 40)]).toEqual([35, 70])
  // 70 / (1 + e^3) and 140 / (1 + e^−1).
  expect(linkSpeedMbps(-82, 20)).toBeCloseTo(3.3198, 4)
  expect(linkSpeedMbps(-62, 40)).toBeCloseTo(102.3482, 4)
})

/** Equation 1, case by case. */
function paperOverlap(sender, victim) {
  const rho = (steps) => [1, 0.7272, 0.2714, 0.0375, 0.0054, 0.0008, 0.0002][steps] ?? 0
  const apart = Math.abs(sender.channel - victim.channel)
  if (sender.widthMhz !== victim.widthMhz) return rho(Math.max(0, apart - 2)) / (sender.widthMhz / 20)
  if (sender.widthMhz === 20) return rho(apart)
  return apart <= 4 ? (1 + rho(apart)) / 2 : rho(apart - 4) / 2
}

describe('overlap', () => {
  test('is the paper’s for every pair of its channels', () => {
    const channels = [20, 40].flatMap((width) =>
      channelNumbers('2.4', width)
        .filter((number) => number <= 13)
        .map((number) => channel(number, '2.4', width)),
    )
    expect(channels).toHaveLength(22)
    for (const sender of channels) {
      for (const victim of channels) expect(overlapDegree(sender, victim)).toBe(paperOverlap(sender, victim))
    }
  })

  test.each([
    ['20 MHz side by side', channel(36, '5'), channel(40, '5'), 0.0054],
    ['20 within 80', channel(48, '5'), channel(42, '5', 80), 1],
    ['80 around 20', channel(42, '5', 80), channel(48, '5'), 1 / 4],
    ['80 beside 40', channel(42, '5', 80), channel(54, '5', 40), 0.0054 / 4],
    ['320 overlapping by half', channel(31, '6', 320), channel(63, '6', 320), (8 + 0.0054) / 16],
    ['different bands', channel(1), channel(1, '6'), 0],
  ])('beyond the paper: %s', (_, sender, victim, expected) => {
    expect(overlapDegree(sender, victim)).toBeCloseTo(expected, 12)
  })
})

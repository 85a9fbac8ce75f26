import { expect, test } from 'vitest'
import { backoffSlots, exchangeFor, phyOf } from '#core/prediction/capacity/airtime/exchange'
import { channel } from '../../../../support/projects'

const phy = (standard, on = channel(1), streams = 1) => phyOf({ standard, streams }, on)

// AIFS + preamble + frames + SIFS + reply.
test.each([
  ['b', phy('b'), 1, 70 + 192 + (8 * 1538) / 11 + 10 + 248],
  ['g', phy('g'), 1, 43 + 20 + (8 * 1538) / 54 + 16 + 28],
  ['n, held to 5.484 ms', phy('n'), 28, 43 + 36 + (28 * 8 * 1544) / 65 + 16 + 32],
  [
    'ac, held to 65,535 bytes',
    phy('ac', channel(42, '5', 80), 2),
    42,
    43 + 44 + (42 * 8 * 1544) / 780 + 16 + 32,
  ],
  ['ax with three streams', phy('ax', channel(1), 3), 42, 43 + 68 + (42 * 8 * 1544) / 430.147 + 16 + 32],
  ['be', phy('be', channel(31, '6', 320)), 256, 43 + 52 + (256 * 8 * 1544) / 2882.35 + 16 + 32],
])('the fastest turn of 802.11%s', (_, radio, frames, txopUs) => {
  expect(exchangeFor(radio, Infinity)).toMatchObject({ frames, txopUs: expect.closeTo(txopUs, 1) })
})

test('the slowest rate is tried when the SINR allows none', () => {
  expect(exchangeFor(phy('n'), 0)).toMatchObject({ rateMbps: 6.5, frames: 2 })
})

test('a lone frame backs off through seven doubling windows', () => {
  const { mac } = phy('g')
  expect(backoffSlots(mac, 0, 0, 0)).toBe(7.5)
  expect(backoffSlots(mac, 1, 0, 0)).toBeCloseTo((15 + 31 + 63 + 127 + 255 + 511 + 1023) / 2 / 7, 9)
})

test('a lost aggregate adds the waits of its BlockAck requests', () => {
  const [lost, stuck, again] = [0.3, 0.1, 0.8]
  let slots = 7.5 + lost * 15.5
  for (let failed = 1; failed < 500; failed++)
    slots += (stuck * again ** failed * Math.min(32 * 2 ** failed - 1, 1023)) / 2
  expect(backoffSlots(phy('n').mac, lost, stuck, again)).toBeCloseTo(slots, 9)
})

import { expect, test } from 'vitest'
import { changesBetween } from '#core/output/installation/changes'
import { aps, paperProject, radio } from '../../../support/projects'

const planOf = (...items) => paperProject({ accessPoints: aps(...items) })
const textsOf = (before, after) => changesBetween(before, after).map(({ text }) => text)

test('each radio that changes gets a line, with only what changes in it', () => {
  const before = planOf([[0, 0], radio(1), radio(36, '5')], [[9, 0], radio(40, '5')], [[20, 0], radio(6)])
  const after = planOf(
    [[0, 0], { ...radio(54, '5', 40, 14), primary: 56 }],
    [[9, 0], radio(11, '2.4', 20, 8), radio(40, '5', 20, 17)],
    [[20, 0], radio(6)],
  )
  expect(textsOf(before, after)).toEqual([
    'AP 1, 2.4 GHz: switch it off.',
    'AP 1, 5 GHz: channel 36 to 54 (56), width 20 MHz to 40 MHz, power 20 dBm to 14 dBm.',
    'AP 2, 2.4 GHz: switch it on, on channel 11 at 20 MHz and 8 dBm.',
    'AP 2, 5 GHz: power 20 dBm to 17 dBm.',
  ])
  expect(changesBetween(before, after)[0]).toMatchObject({
    kind: 'off',
    apId: 'ap1',
    band: '2.4',
    before: radio(1),
  })
})

test('an id that a new plan gives to another place is another access point', () => {
  expect(
    textsOf(planOf([[0, 0], radio(1)], [[9, 0], radio(6)]), planOf([[5, 5], radio(1)], [[9, 0], radio(6)])),
  ).toEqual(['AP 1: remove it.', 'AP 1: add it, with 2.4 GHz on channel 1 at 20 MHz and 20 dBm.'])
})

test('radios that only swap places in the list, or name the primary that they had, are no change', () => {
  const before = planOf([[0, 0], radio(42, '5', 80), radio(100, '5')])
  const after = planOf([[0, 0], radio(100, '5'), { ...radio(42, '5', 80), primary: 36 }])
  expect(changesBetween(before, after)).toEqual([])
})

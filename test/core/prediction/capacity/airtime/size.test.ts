import { expect, test } from 'vitest'
import { refuseIfTooLarge } from '#core/prediction/capacity/airtime/size'
import { channel, paperProject } from '../../../../support/projects'

const site = { project: paperProject({ network: { standard: 'ax' } }), neighbours: [] }
const check =
  (count, ...channels) =>
  () =>
    refuseIfTooLarge(site, Array(count).fill({ radios: channels }))

test('as many access points as a project may have can share one channel', () => {
  expect(check(3000, channel(1))).not.toThrow()
})

test('half as many pairs are refused where a plan is solved twice', () => {
  const standard = { ...site, project: paperProject({ network: { standard: 'ax', energyDetectDbm: -62 } }) }
  expect(() => refuseIfTooLarge(standard, Array(3000).fill({ radios: [channel(1)] }))).toThrow(
    /2,500,000 pairs/,
  )
})

test('more pairs than five million are refused, counting only channels that reach each other', () => {
  expect(check(2000, channel(36, '5'), channel(149, '5'))).not.toThrow()
  // 4,000 × 3,999 / 2.
  expect(check(2000, channel(36, '5'), channel(40, '5'))).toThrow(/5,000,000 pairs.* has 7,998,000\./)
})

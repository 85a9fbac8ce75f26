import { expect, test } from 'vitest'
import { clashDbm, secondaryBusyDbm } from '#core/wifi/carrier-sense'
import { channel } from '../../support/projects'

const on5 = (number, widthMhz = 20) => channel(number, '5', widthMhz)

// The CCA sensitivities of the HT and VHT PHYs.
test.each([
  ['ax', 'a frame on the secondary 20 MHz', on5(40), on5(40), -72],
  ['ax', 'a 40 MHz frame on the secondary 40 MHz', on5(46, 40), on5(46, 40), -72],
  ['ax', 'an 80 MHz frame on the secondary 80 MHz', on5(58, 80), on5(58, 80), -69],
  ['ax', 'leakage into the secondary 20 MHz', on5(44), on5(40), -62],
  ['ax', 'leakage into the secondary 40 MHz', on5(52), on5(46, 40), -59],
  ['ax', 'leakage into the secondary 80 MHz', on5(100), on5(58, 80), -56],
  ['n', 'a frame on the secondary 20 MHz', on5(40), on5(40), -62],
])('802.11%s senses %s', (standard, _, sender, secondary, levelDbm) => {
  expect(secondaryBusyDbm({ standard, energyDetectDbm: -62 }, sender, secondary)).toBe(levelDbm)
  expect(secondaryBusyDbm({ standard }, sender, secondary)).toBe(-72)
})

test('a radio clashes from −82 dBm on the primary channel, and later on a secondary one', () => {
  const levelsDbm = (network) =>
    [36, 44, 52].map((number) => clashDbm(network, on5(number), { ...on5(42, 80), primary: 44 }))
  expect(levelsDbm({ standard: 'ax', energyDetectDbm: -62 })).toEqual([-72, -82, Infinity])
  expect(levelsDbm({ standard: 'ax' })).toEqual([-82, -82, Infinity])
})

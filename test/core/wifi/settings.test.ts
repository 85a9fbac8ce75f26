import { readdirSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { BANDS, STANDARDS } from '#core/project/schema/index'
import { WIDTHS_MHZ } from '#core/wifi/channels'
import { COUNTRIES } from '#core/wifi/countries/index'
import {
  allowedChannels,
  channelError,
  plannedRadio,
  settingErrors,
  usableChannels,
} from '#core/wifi/settings'
import { benchmarkJson, benchmarkPath, benchmarkProject } from '../../support/benchmarks'
import { channel, radio } from '../../support/projects'
import { hasShared, sharedProject } from '../../support/shared'

const PANEL = {
  id: 'panel',
  name: 'Panel',
  mounting: 'wall',
  antenna: { gainDbi: 7.3, horizontalBeamDeg: 65, verticalBeamDeg: 65, frontToBackDb: 20, tiltDeg: 0 },
}

/** 802.11ax on 5 GHz at 14 dBm, with isotropic antennas and no channels. */
function project(network = {}, floor = {}) {
  const base = newProject()
  return {
    ...base,
    apTypes: [PANEL],
    network: {
      ...base.network,
      ...{ standard: 'ax', bands: ['5'], streams: 1, apPowerDbm: 14, apType: undefined, channels: [] },
      ...network,
    },
    floors: [{ ...base.floors[0], name: 'Ground', ...floor }],
  }
}
const ap = (radios, type = undefined) => ({ id: 'a', at: [0, 0], type, radios })
const numbers = (channels) => channels.map((each) => each.channel)

describe('an impossible setting gets one sentence', () => {
  test.each([
    [
      { country: 'UK' },
      'The country "UK" is not known: use a two-letter ISO 3166 code, such as US or GB, or EU.',
    ],
    [{ standard: 'n', streams: 5 }, 'The network cannot use 5 spatial streams: 802.11n has at most 4.'],
    [{ bands: ['5', '5', '5'] }, 'The network lists the 5 GHz band more than once.'],
    [{ apMinPowerDbm: 15 }, 'The lowest AP power, 15 dBm, is above the AP power, 14 dBm.'],
    [
      { standard: 'ac', bands: ['6'], channels: [channel(1, '6'), channel(5, '6')] },
      'The network cannot use 6 GHz: 802.11ac has no 6 GHz band, only 2.4 and 5 GHz.',
    ],
    [
      { country: 'CN', bands: ['6'] },
      'The network cannot use 6 GHz: the band is not open to Wi-Fi in China.',
    ],
  ])('%j', (network, sentence) => {
    expect(settingErrors(project(network))).toEqual([sentence])
  })

  test.each([
    [{}, channel(15), 'the band has no such channel; its 20 MHz channels are 1–14'],
    [
      {},
      channel(36, '5', 160),
      'the band has no such channel; its 160 MHz channels are centred on 50, 114 and 163',
    ],
    [{}, channel(6, '2.4', 80), 'the band has no 80 MHz channels, only 20 and 40 MHz'],
    [{}, channel(36, '5', 30), 'the band has no 30 MHz channels, only 20, 40, 80 and 160 MHz'],
    [{}, channel(31, '6', 320), '802.11ax has no 320 MHz channels, only 20, 40, 80 and 160 MHz'],
    [{ standard: 'n' }, channel(42, '5', 80), '802.11n has no 80 MHz channels, only 20 and 40 MHz'],
    [{ standard: 'n' }, channel(1, '6'), '802.11n has no 6 GHz band, only 2.4 and 5 GHz'],
    [{ country: 'JP' }, channel(14), 'that channel is for 802.11b only'],
    [
      { country: 'us' },
      channel(13),
      'it is not allowed in the United States, where the 20 MHz channels are 1–11',
    ],
    [
      { country: 'DE' },
      channel(149, '5'),
      'it is not allowed in Germany, where the 20 MHz channels are 36–64 and 100–140, in steps of 4',
    ],
    [
      { country: 'BD' },
      channel(163, '5', 160),
      'it is not allowed in Bangladesh, where the band has no 160 MHz channels',
    ],
  ])('%j with %j', (network, on, problem) => {
    const named = `cannot use channel ${on.channel} (${on.band} GHz, ${on.widthMhz} MHz): ${problem}.`
    const accessPoints = [ap([{ ...on, txPowerDbm: 10 }])]
    expect(channelError(project(network).network, on)).toBe(problem)
    expect(settingErrors(project({ ...network, channels: [on, on] }, { accessPoints }))).toEqual([
      `The network ${named}`,
      `AP 1 ${named}`,
    ])
  })

  test('a radio over the power limit, with or without antenna gain', () => {
    const accessPoints = [
      ap([radio(1, '2.4', 20, 21)]),
      ap([radio(6, '2.4', 20, 13)], 'panel'),
      ap([radio(11)]),
    ]
    expect(settingErrors(project({ country: 'FR' }, { accessPoints }))).toEqual([
      'AP 1 cannot use channel 1 (2.4 GHz, 20 MHz): its 21 dBm is over the limit of 20 dBm EIRP in France.',
      'AP 2 cannot use channel 6 (2.4 GHz, 20 MHz): its 13 dBm plus 7.3 dBi of antenna gain is over the limit ' +
        'of 20 dBm EIRP in France, so use at most 12.7 dBm.',
    ])
  })

  test('a neighbour on a channel that does not exist, though it is bound by nothing else', () => {
    const neighbours = [ap([radio(14), radio(31, '6', 320, 50), radio(52, '5'), radio(0)])]
    expect(settingErrors(project({ standard: 'n', country: 'US', allowDfs: false }, { neighbours }))).toEqual(
      [
        'The neighbour "a" on "Ground" cannot use channel 0 (2.4 GHz, 20 MHz): the band has no such channel; ' +
          'its 20 MHz channels are 1–14.',
      ],
    )
  })
})

describe('possible settings get none', () => {
  test('a new project', () => {
    expect(settingErrors(newProject())).toEqual([])
  })

  test('802.11b on channel 14, in Japan or nowhere', () => {
    const network = { standard: 'b', bands: ['2.4'], channels: [channel(14)] }
    for (const country of ['JP', undefined])
      expect(settingErrors(project({ ...network, country }))).toEqual([])
  })

  test('a network power over the limit, which planners lower', () => {
    expect(settingErrors(project({ country: 'DE', apPowerDbm: 30, channels: [channel(36, '5')] }))).toEqual(
      [],
    )
  })

  test('every benchmark building', () => {
    const names = readdirSync(benchmarkPath(''), { recursive: true }).filter(
      (name) => name.endsWith('.json') && benchmarkJson(name).format === 'plenum',
    )
    expect(names.length).toBeGreaterThan(50)
    expect(names.flatMap((name) => settingErrors(benchmarkProject(name)))).toEqual([])
  })

  test.skipIf(!hasShared).each(['hospital', 'survey/hcxy', 'survey/syl'])('the real building %s', (name) => {
    expect(settingErrors(sharedProject(`real/${name}.json`))).toEqual([])
  })
})

describe('avoiding DFS', () => {
  const channels = [36, 52, 36, 100, 149].map((number) => channel(number, '5'))

  test.each([undefined, 'US'])('leaves its channels out, with the country %s', (country) => {
    const { network } = project({ country, allowDfs: false, channels })
    expect(numbers(allowedChannels(network, '5'))).toEqual([36, 149])
    expect(numbers(usableChannels(network, '5', 80)).slice(0, 2)).toEqual([42, 155])
    expect(channelError(network, channel(52, '5'))).toBe('DFS channels are switched off')
  })

  test('makes no error of a listed channel or an installed AP', () => {
    const floor = { accessPoints: [ap([radio(52, '5')])] }
    expect(settingErrors(project({ allowDfs: false, channels }, floor))).toEqual([])
  })
})

test('planners get each listed channel of a band once, in order', () => {
  const channels = [channel(100, '5'), channel(1), channel(38, '5', 40), channel(100, '5'), channel(37, '5')]
  expect(allowedChannels(project({ channels }).network, '5')).toEqual([
    channel(100, '5'),
    channel(38, '5', 40),
  ])
})

describe('a planned radio', () => {
  test.each([
    [undefined, channel(1), 20],
    ['US', channel(1), 20],
    ['DE', channel(1), 12.7],
    ['US', channel(1, '6'), 10.7],
    ['US', channel(7, '6', 80), 16.7],
  ])('of 20 dBm and 7.3 dBi, in %s on %j, gets %d dBm', (country, on, txPowerDbm) => {
    expect(plannedRadio(project({ country, apPowerDbm: 20, apType: 'panel' }), on)).toMatchObject({
      ...on,
      txPowerDbm,
    })
  })

  test('is legal on every usable channel', () => {
    const networks = fc.record({
      country: fc.constantFrom(...COUNTRIES.map(({ code }) => code)),
      standard: fc.constantFrom(...STANDARDS),
      apPowerDbm: fc.integer({ min: 0, max: 40 }),
      apType: fc.constantFrom(undefined, 'panel'),
      bands: fc.constant(['2.4']),
    })
    fc.assert(
      fc.property(networks, (network) => {
        const empty = project(network)
        const radios = BANDS.flatMap((band) =>
          WIDTHS_MHZ.flatMap((widthMhz) => usableChannels(empty.network, band, widthMhz)),
        ).map((on) => plannedRadio(empty, on))
        expect(radios.length).toBeGreaterThanOrEqual(11)
        expect(settingErrors(project(network, { accessPoints: [ap(radios, network.apType)] }))).toEqual([])
      }),
    )
  })
})

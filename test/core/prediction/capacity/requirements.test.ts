import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { headlineOf } from '#core/prediction/capacity/verdict'
import { PROFILES } from '#core/wifi/profiles/index'
import { aps, clients, paperProject, radio } from '../../../support/projects'

const MHZ = { 2.4: 2437, 5: 5500 }
/** Free-space loss over the first metre, and then an exponent of 3. */
const lossDb = (band, [x, y], [u, v]) =>
  20 * Math.log10((4 * Math.PI * MHZ[band] * 1e6) / 299_792_458) +
  30 * Math.log10(Math.max(1, Math.hypot(x - u, y - v)))

function scene({ network, ...rest }) {
  const project = paperProject({
    network: { standard: 'ax', bands: ['2.4', '5'], streams: 2, terminalPowerDbm: 12, ...network },
    ...rest,
  })
  return { ...project, propagation: { model: 'log-distance', exponent: 3, cornerLossDb: null } }
}
const type = (changes) => ({
  name: 'Own',
  share: 1,
  bands: ['2.4', '5'],
  streams: 2,
  maxWidthMhz: 80,
  txPowerDbm: 12,
  offsetDb: 0,
  ...changes,
})

test('each share is what counting the clients one by one gives', () => {
  const place = fc
    .tuple(fc.integer({ min: 0, max: 600 }), fc.integer({ min: 0, max: 300 }))
    .map(([x, y]) => [x / 10 + 0.013, y / 10])
  const ap = fc.tuple(
    place,
    fc.constantFrom([36, 20], [40, 20], [38, 40], [44, 20]),
    fc.integer({ min: 80, max: 170 }),
  )
  const asked = {
    minRssiDbm: -66,
    coverage: 0.5,
    bands: ['5'],
    nthAp: 3,
    minNthRssiDbm: -76,
    minUplinkDbm: -70,
    minSnrDb: 27,
    maxCoChannelAps: 1,
    coChannelDbm: -80,
    maxClientsPerRadio: 3,
  }
  fc.assert(
    fc.property(
      fc.array(ap, { minLength: 1, maxLength: 6 }),
      fc.array(place, { minLength: 1, maxLength: 12 }),
      (radios, places) => {
        const accessPoints = aps(
          ...radios.map(([at, [number, width], power], i) => [
            at,
            radio(1),
            radio(number, '5', width, power / 10 + i / 1000),
          ]),
        )
        const heard = places.map((at) =>
          accessPoints
            .map(({ at: from, radios: [, own] }) => ({ own, dbm: own.txPowerDbm - lossDb('5', from, at) }))
            .sort((a, b) => b.dbm - a.dbm),
        )
        const served = heard.filter(([{ own, dbm }]) => dbm >= (own.widthMhz === 40 ? -79 : -82))
        const shareOf = (some, passes) => some.filter(passes).length / places.length
        const shares = (a, b) => Math.abs(a.channel - b.channel) * 5 < (a.widthMhz + b.widthMhz) / 2
        const tooMany = accessPoints.map(({ radios: [, own] }) =>
          Math.max(0, served.filter(([best]) => best.own === own).length - 3),
        )
        const expected = {
          signal: shareOf(heard, ([{ dbm }]) => dbm >= -66),
          nthSignal: shareOf(heard, (all) => all[2]?.dbm >= -76),
          uplink: shareOf(served, ([{ own, dbm }]) => dbm - own.txPowerDbm + 12 >= -70),
          snr: shareOf(served, ([{ own, dbm }]) => dbm + 167 - 10 * Math.log10(own.widthMhz * 1e6) >= 27),
          coChannel:
            1 -
            shareOf(
              served,
              ([best, ...rest]) =>
                rest.filter(({ own, dbm }) => dbm >= -80 && shares(own, best.own)).length > 1,
            ),
          clientsPerRadio: 1 - tooMany.reduce((a, b) => a + b) / places.length,
        }
        const { checks } = evaluate(
          scene({ accessPoints, terminals: clients(...places), requirements: asked }),
        )
        expect(checks.map(({ criterion }) => criterion)).toEqual(Object.keys(expected))
        for (const { criterion, share } of checks)
          expect(share, criterion).toBeCloseTo(expected[criterion], 9)
      },
    ),
  )
})

describe('bands', () => {
  // At 30 m, 20 dBm arrives as −64.5 dBm on 2.4 GHz and −71.6 dBm on 5 GHz.
  const floor = { accessPoints: aps([[0, 0], radio(1), radio(36, '5')]), terminals: clients([30, 0]) }
  const main = { minRssiDbm: -67, coverage: 1 }
  const outcome = (requirements, network) => evaluate(scene({ ...floor, requirements, network }))

  test('2.4 GHz makes up for 5 GHz only where the requirements name no band', () => {
    expect(outcome(main)).toMatchObject({ verdict: 'meets', terminals: [{ band: '2.4' }] })
    expect(outcome({ ...main, bands: ['5', '6'] })).toMatchObject({
      verdict: 'fails',
      terminals: [{ band: '5' }],
      findings: [{ severity: 'miss', detail: expect.stringContaining('up to 4.6 dB too low') }],
    })
  })

  test('a band’s own figures are judged on it alone, whether or not a client keeps to it', () => {
    const requirements = (minRssiDbm) => ({
      minRssiDbm: -72,
      coverage: 1,
      bands: ['5'],
      byBand: { 2.4: { minRssiDbm, coverage: 1 } },
    })
    for (const network of [{}, { only24Share: 0.5 }]) {
      const met = (dbm) => outcome(requirements(dbm), network).checks.map(({ bands, met }) => [bands, met])
      expect(met(-65)).toEqual([
        [['5'], true],
        [['2.4'], true],
      ])
      expect(met(-64)).toEqual([
        [['5'], true],
        [['2.4'], false],
      ])
    }
  })
})

describe('types of client', () => {
  const floor = { accessPoints: aps([[0, 0], radio(42, '5', 80)]), terminals: clients([12, 0]) }
  const outcome = (own, requirements, more) =>
    evaluate(scene({ ...floor, ...more, requirements, network: { clientTypes: [type(own)] } }))

  test('one that is narrow and has one stream gets what such a network would give it', () => {
    const plain = evaluate(
      scene({ ...floor, accessPoints: aps([[0, 0], radio(36, '5')]), network: { streams: 1 } }),
    )
    expect(outcome({ streams: 1, maxWidthMhz: 20 }).totalMbps).toBeCloseTo(plain.totalMbps, 6)
    expect(outcome({}).totalMbps).toBeGreaterThan(4 * plain.totalMbps)
  })

  test('an offset costs what less power would, and counts towards a level only if that is asked for', () => {
    const quieter = outcome({}, {}, { accessPoints: aps([[0, 0], radio(42, '5', 80, 10)]) })
    expect(outcome({ offsetDb: -10 }).totalMbps).toBeCloseTo(quieter.totalMbps, 6)
    // The level is −59.6 dBm.
    const meets = (withClientOffset) =>
      outcome({ offsetDb: -10 }, { minRssiDbm: -67, coverage: 1, withClientOffset }).meetsRequirements
    expect([meets(false), meets(true)]).toEqual([true, false])
  })

  test('its own power decides the signal at the access point, and its rate the data rate', () => {
    const worst = (own, requirements) =>
      outcome(own, { coverage: 1, ...requirements }).checks.at(-1).worst.value
    expect(worst({ txPowerDbm: 5 }, { minUplinkDbm: -67 })).toBeCloseTo(5 - lossDb('5', [0, 0], [12, 0]), 2)
    // MCS 7 of 802.11ax, on one stream of 20 MHz.
    expect(worst({ streams: 1, maxWidthMhz: 20 }, { minRateMbps: 24 })).toBeCloseTo(86, 0)
  })
})

test('an area with a profile of its own inherits nothing, and what cannot be judged is kept', () => {
  const polygon = [
    [-5, -5],
    [5, -5],
    [5, 5],
    [-5, 5],
  ]
  const evaluation = evaluate(
    scene({
      network: { country: 'US' },
      accessPoints: aps([[0, 0], radio(1), radio(36, '5')]),
      terminals: clients([2, 0]),
      requirements: { ...PROFILES.office.requirements, unchecked: ['Ping within 500 ms'] },
      areas: [{ id: 'flat', polygon, requirements: PROFILES.home.requirements }],
    }),
  )
  expect(evaluation).toMatchObject({ verdict: 'meets', unchecked: ['Ping within 500 ms'] })
  expect(evaluation.checks.map(({ criterion }) => criterion)).not.toContain('secondSignal')
})

test('a profile with no country is met with a warning', () => {
  const floor = { accessPoints: aps([[0, 0], radio(1), radio(36, '5')]), terminals: clients([2, 0]) }
  expect(headlineOf(evaluate(scene({ ...floor, requirements: PROFILES.home.requirements })))).toBe(
    'The plan meets the Home profile, with 1 warning',
  )
})

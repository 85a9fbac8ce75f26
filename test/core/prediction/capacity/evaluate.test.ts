import { describe, expect, test } from 'vitest'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { missesIn } from '#core/prediction/capacity/verdict'
import { aps, channel, paperProject, radio, clients, walls } from '../../../support/projects'

/** Free-space loss over 10 m, from 20 dBm. */
const AT_10_M = { '2.4': 20 - 60.185, '5': 20 - 67.255 }
const square = (x) => [
  [x - 1, -1],
  [x + 1, -1],
  [x + 1, 1],
  [x - 1, 1],
]
const shares = ({ checks }) => checks.map(({ area, criterion, share }) => [area?.name, criterion, share])

describe('requirements', () => {
  const floor = {
    accessPoints: aps([[0, 0], radio(1)], [[110, 0], radio(6)]),
    terminals: clients([10, 0], [55, 0]),
  }

  test('each is judged on its own reading', () => {
    // The first client has −40.2 and −60.2 dBm, the second −55 dBm from both. The noise is −94 dBm.
    const requirements = { coverage: 1, minRssiDbm: -56, minSecondRssiDbm: -58, minSnrDb: 45, minMbps: 100 }
    const result = evaluate(paperProject({ ...floor, requirements }))
    expect(result.checks.map(({ share }) => share)).toEqual([1, 0.5, 0.5, 0])
    expect(result.terminals.map(({ misses }) => misses)).toEqual([
      ['secondSignal', 'throughput'],
      ['snr', 'throughput'],
    ])
    expect(result).toMatchObject({ coverage: 1, meetsRequirements: false })
  })

  test('a miss says by how much and where', () => {
    const project = paperProject({ ...floor, requirements: { coverage: 0.9, minRssiDbm: -50 } })
    expect(missesIn(project, evaluate(project))).toEqual([
      expect.stringMatching(/−50 dBm.*90%.*reached for 50%.*1 client.*55, 0 m\) has −55 dBm/),
    ])
  })

  test('an area has its own, and takes the rest from the project', () => {
    const areas = [{ id: 'a1', name: 'Yard', polygon: square(55), requirements: { minRssiDbm: -70 } }]
    const result = evaluate(
      paperProject({ ...floor, areas, requirements: { coverage: 1, minRssiDbm: -45, minSnrDb: 20 } }),
    )
    expect(shares(result)).toEqual([
      [undefined, 'signal', 1],
      [undefined, 'snr', 1],
      ['Yard', 'signal', 1],
      ['Yard', 'snr', 1],
    ])
  })

  test('an area that is left out keeps its rows, and counts for nothing', () => {
    const result = evaluate(
      paperProject({ ...floor, areas: [{ id: 'a1', polygon: square(10), excluded: true }] }),
    )
    expect(result.terminals.map(({ count, ap }) => [count, ap])).toEqual([
      [0, null],
      [1, 'ap1'],
    ])
    expect(result.fairness).toBeCloseTo(1, 12)
  })
})

describe('bands', () => {
  const network = { standard: 'ax', bands: ['2.4', '5'], channels: [channel(1), channel(42, '5', 80)] }
  const accessPoints = aps([[0, 0], radio(1), radio(42, '5', 80)])
  const thick = walls(
    'concrete',
    [
      [-3, -5],
      [-3, 5],
    ],
    [
      [-4, -5],
      [-4, 5],
    ],
  )

  test('a client takes the faster band, and behind walls the one that gets through', () => {
    const result = evaluate(
      paperProject({ network, accessPoints, walls: thick, terminals: clients([10, 0], [-10, 0]) }),
    )
    expect(result.terminals.map(({ band, rssiDbm }) => [band, rssiDbm])).toEqual([
      ['5', expect.closeTo(AT_10_M['5'], 2)],
      ['2.4', expect.closeTo(AT_10_M['2.4'] - 30, 2)],
    ])
  })

  test('an access point’s other radio is no second-best signal', () => {
    const project = paperProject({
      network,
      accessPoints,
      terminals: clients([10, 0]),
      requirements: { minSecondRssiDbm: -80 },
    })
    expect(shares(evaluate(project))[1]).toEqual([undefined, 'secondSignal', 0])
  })

  test('terminals limited to 2.4 GHz go unserved by a 5 GHz network, with a warning', () => {
    const result = evaluate(
      paperProject({
        network: { ...network, only24Share: 0.25 },
        accessPoints: aps([[0, 0], radio(36, '5')]),
        terminals: clients([10, 0]),
      }),
    )
    expect(result).toMatchObject({
      coverage: 0.75,
      unserved: 0.25,
      warnings: [expect.stringMatching(/limited to 2.4 GHz/)],
    })
    expect(result.terminals).toMatchObject([
      { count: 1, ap: 'ap1', mbps: expect.closeTo(result.totalMbps, 9) },
    ])
  })
})

test('a client that hears its access point but is too weak to be heard back is flagged', () => {
  // At 200 m the loss is 86.2 dB: 20 dBm arrives at −66 dBm, and 0 dBm under the −84 dBm that 1 Mbit/s needs.
  const result = evaluate(
    paperProject({
      network: { terminalPowerDbm: 0 },
      accessPoints: aps([[0, 0], radio(1)]),
      terminals: clients([10, 0], [200, 0]),
    }),
  )
  expect(result.terminals.map(({ unheard }) => unheard)).toEqual([false, true])
  expect(result.findings).toMatchObject([{ title: 'AP 1 cannot hear 1 client' }])
})

test('a steered client joins the access point that it is told to, if that can serve it', () => {
  const [near, far] = aps([[0, 0], radio(1)], [[300, 0], radio(6)])
  const steered = [
    [10, 0],
    [-400, 0],
  ].map((at) => ({ floor: 'f1', at }))
  const result = evaluate(
    paperProject({ accessPoints: [near, { ...far, steered }], terminals: clients([10, 0], [-400, 0]) }),
  )
  expect(result.terminals).toMatchObject([
    { ap: 'ap2', steered: true },
    { ap: 'ap1', steered: false },
  ])
  expect(result.warnings).toEqual([expect.stringMatching(/client steering for 1 client/)])
})

test('three radios of one access point share its clients', () => {
  const totalWith = (...radios) =>
    evaluate(
      paperProject({ accessPoints: aps([[0, 0], ...radios]), terminals: clients([5, 0], [6, 0], [7, 0]) }),
    ).totalMbps
  const alone = evaluate(
    paperProject({ accessPoints: aps([[0, 0], radio(1)]), terminals: clients([5, 0]) }),
  ).totalMbps
  expect(totalWith(radio(1), radio(6), radio(11))).toBeCloseTo(3 * alone, 9)
})

test('an impossible setting is refused by name', () => {
  expect(() => evaluate(paperProject({ accessPoints: aps([[0, 0], radio(3, '2.4', 40)]) }))).toThrow(
    /AP 1 cannot use channel 3.*802.11b.*40 MHz/,
  )
})

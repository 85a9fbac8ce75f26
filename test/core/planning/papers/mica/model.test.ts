import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { interferenceGraph } from '#core/planning/papers/mica/graph'
import { interferenceFactor, separation } from '#core/planning/papers/mica/orthogonality'
import { shannonThroughput } from '#core/planning/papers/mica/shannon'
import { distanceLoss, openDistance } from '#core/prediction/propagation/distance'
import { installedSite } from '#core/prediction/site/compile'
import { aps, channel, paperProject, radio, clients, walls } from '../../../../support/projects'
import { RANGE_M } from './slow-objectives'

describe('node orthogonality', () => {
  test('the factor falls from 1 to 0 over the range, and is 0 where there is no range', () => {
    expect([0, 75, 300, 400].map((metres) => interferenceFactor(metres, 300))).toEqual([1, 0.75, 0, 0])
    expect(interferenceFactor(0, 0)).toBe(0)
  })

  test.each([
    [channel(1), channel(4), 3],
    [channel(13), channel(14), 2],
    [channel(3, '2.4', 40), channel(8), 3],
    [channel(36, '5'), channel(40, '5'), 4],
    [channel(36, '5'), channel(42, '5', 80), 0],
    [channel(42, '5', 80), channel(58, '5', 80), 4],
    [channel(38, '5', 40), channel(48, '5'), 8],
  ])('%o and %o are %i apart', (a, b, apart) => {
    expect([separation(a, b), separation(b, a)]).toEqual([apart, apart])
  })

  test('the open-space distance undoes the loss over distance', () => {
    const models = fc.constantFrom({ model: 'two-ray' }, { model: 'log-distance', exponent: 3.1 })
    const bands = fc.constantFrom('2.4', '5', '6')
    fc.assert(
      fc.property(models, bands, fc.integer({ min: 1, max: 3000 }), (model, band, metres) => {
        expect(openDistance(model, band)(distanceLoss(model, band)(metres))).toBeCloseTo(metres, 6)
      }),
    )
  })
})

/** Each user is 250 m from its AP and 500 m from the other. Power falls as d⁴ there, so each adds 1/16. */
const pair = (channels, fields = {}) =>
  installedSite(
    paperProject({
      accessPoints: aps([[0, 0], radio(channels[0])], [[750, 0], radio(channels[1])]),
      terminals: clients([250, 0], [500, 0]),
      ...fields,
    }),
  )

describe('the interference graph', () => {
  test.each([
    [1, 1 - 750 / RANGE_M],
    [3, 1 - 750 / (0.767 * RANGE_M)],
    [4, 0],
  ])('two cells on channels 1 and %i', (number, factor) => {
    expect(interferenceGraph(pair([1, number]))).toEqual([
      { from: 0, to: 1, band: '2.4', weight: expect.closeTo(1 / 8, 9), factor: expect.closeTo(factor, 9) },
    ])
  })

  test('a wall of 4 dB weakens the edge, and lengthens it by a tenth of a decade', () => {
    const { project } = pair([1, 1], {
      walls: walls('thin', [
        [375, -9],
        [375, 9],
      ]),
    })
    const materials = [{ id: 'thin', name: 'Thin', lossDb: { '2.4': 4, '5': 4, '6': 4 } }]
    const [edge] = interferenceGraph(installedSite({ ...project, materials }))
    expect(edge.weight).toBeCloseTo(10 ** -0.4 / 8, 9)
    expect(edge.factor).toBeCloseTo(1 - (750 * 10 ** 0.1) / RANGE_M, 9)
  })

  test('a cell weighs as many clients as it holds', () => {
    const density = { origin: [245, -5], cellM: 10, rows: [[3]] }
    expect(interferenceGraph(pair([1, 1], { terminals: [], density }))[0].weight).toBeCloseTo(3 / 16, 9)
  })

  test('a neighbour disturbs, and has no users to disturb', () => {
    const site = pair([1, 1], {
      accessPoints: aps([[0, 0], radio(1)]),
      neighbours: [{ id: 'n1', at: [750, 0], radios: [radio(1)] }],
    })
    expect(interferenceGraph(site)).toMatchObject([
      { from: 0, to: 1, weight: expect.closeTo(1 / 16 + 16, 9) },
    ])
  })

  test('negligible edges are left out', () => {
    expect(interferenceGraph(pair([1, 1], { terminals: clients([10, 0]) }))).toEqual([])
  })
})

describe('Shannon throughput', () => {
  const signalMw = 100 * (1.5 / 250) ** 4
  const noiseMw = 20e6 * 10 ** -16.7

  test.each([
    [1, signalMw / 16],
    [11, 0],
  ])('two cells on channels 1 and %i', (number, interferenceMw) => {
    const site = pair([1, number])
    const expected = expect.closeTo(20 * Math.log2(1 + signalMw / (interferenceMw + noiseMw)), 6)
    expect([...shannonThroughput(site, site.fixedAps).mbps]).toEqual([expected, expected])
  })

  test('the aggregate counts each cell’s fastest user, and an unserved one gets nothing', () => {
    const site = pair([1, 6], { terminals: clients([250, 0], [100, 0], [500, 0], [5000, 0]) })
    const { mbps, aggregateMbps } = shannonThroughput(site, site.fixedAps)
    expect(aggregateMbps).toBe(mbps[1] + mbps[2])
    expect(mbps[3]).toBe(0)
  })
})

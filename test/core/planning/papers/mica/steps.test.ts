import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mica } from '#core/planning/papers/mica/index'
import { Interference } from '#core/planning/papers/mica/interference'
import { cheapestMatching } from '#core/planning/papers/mica/matching'
import { bandNetworks } from '#core/planning/papers/mica/network'
import { DEFAULT_RANGES } from '#core/planning/papers/mica/orthogonality'
import { ontoSimplex, randomShares, relax } from '#core/planning/papers/mica/relaxation'
import { roundShares } from '#core/planning/papers/mica/rounding'
import { poseProblem } from '#core/planning/problem'
import { Random } from '#core/util/random'
import { slowObjectives } from './slow-objectives'
import { openProject, scenes, tuples } from './support'

const sum = (values) => values.reduce((a, b) => a + b, 0)
const rows = (value, width, maxLength) =>
  fc.array(fc.array(value, { minLength: width, maxLength: width }), { minLength: 1, maxLength })

describe('the relaxation', () => {
  const CHANNELS = [1, 3, 5, 6]

  function started({ apsAt, usersAt }) {
    const { site, choicesAt } = poseProblem(openProject(apsAt, usersAt, CHANNELS), mica, { task: 'assign' })
    const [network] = bandNetworks(site, choicesAt)
    const shares = randomShares(network, new Random(1))
    return { network, shares, interference: new Interference(network, DEFAULT_RANGES) }
  }

  /** The bilinear objective is the mean of eq. 8a when every radio draws a channel by its shares. */
  function relaxedCost(scene, shares) {
    const { interference } = slowObjectives(scene)
    const chanceOf = (drawn) => drawn.reduce((chance, index, node) => chance * shares[node][index], 1)
    const draws = [...tuples([...CHANNELS.keys()], shares.length)]
    return sum(draws.map((drawn) => chanceOf(drawn) * interference(drawn.map((index) => CHANNELS[index]))))
  }

  test('projects onto the simplex', () => {
    expect(ontoSimplex([1, 0.5, -2])).toEqual([0.75, 0.25, 0])
    expect(ontoSimplex([0.25, 0.25])).toEqual([0.5, 0.5])
  })

  test('experienced interference sums to the objective, and the slopes to twice that', () => {
    fc.assert(
      fc.property(scenes(4), (scene) => {
        const { shares, interference } = started(scene)
        const weighed = (costsOf) =>
          sum(shares.flatMap((own, node) => costsOf(node).map((cost, index) => cost * own[index])))
        const cost = relaxedCost(scene, shares)
        expect(weighed((node) => interference.experienced(node, shares))).toBeCloseTo(cost, 9)
        expect(weighed((node) => interference.slopes(node, shares))).toBeCloseTo(2 * cost, 9)
      }),
    )
  })

  test('ends downhill, where every share is on a cheapest channel', () => {
    fc.assert(
      fc.property(scenes(4), (scene) => {
        const { network, shares, interference } = started(scene)
        const before = relaxedCost(scene, shares)
        relax(network, interference, shares, () => false)
        expect(relaxedCost(scene, shares)).toBeLessThanOrEqual(before + 1e-12)
        shares.forEach((own, node) => {
          const slopes = interference.slopes(node, shares)
          expect(sum(own)).toBeCloseTo(1, 9)
          expect(sum(slopes.map((slope, index) => slope * own[index]))).toBeCloseTo(Math.min(...slopes), 6)
        })
      }),
    )
  })
})

describe('the rounding', () => {
  test('of two radios that both prefer a channel with one slot, the one that loses less gives way', () => {
    const halves = Float64Array.of(0.5, 0.5)
    expect(
      roundShares(
        [halves, halves],
        [
          [1, 2],
          [1, 9],
        ],
      ),
    ).toEqual([1, 0])
  })

  test('keeps Shmoys and Tardos’s guarantees', () => {
    const cell = fc.record({ draw: fc.nat(3), cost: fc.nat(9) })
    fc.assert(
      fc.property(rows(cell, 4, 12), (radios) => {
        fc.pre(radios.every((row) => row.some(({ draw }) => draw > 0)))
        const draws = radios.map((row) => row.map(({ draw }) => draw))
        const shares = draws.map((row) => Float64Array.from(row, (draw) => draw / sum(row)))
        const costs = radios.map((row) => row.map(({ cost }) => cost))
        const rounded = roundShares(shares, costs)

        rounded.forEach((channel, radio) => expect(shares[radio][channel]).toBeGreaterThan(0))
        for (const channel of shares[0].keys()) {
          const slots = Math.ceil(sum(shares.map((own) => own[channel])) - 1e-9)
          expect(rounded.filter((taken) => taken === channel).length).toBeLessThanOrEqual(slots)
        }
        const fractional = sum(costs.flatMap((row, radio) => row.map((cost, i) => cost * shares[radio][i])))
        expect(sum(rounded.map((channel, radio) => costs[radio][channel]))).toBeLessThan(fractional + 1e-9)
      }),
    )
  })

  test('the matching is as cheap as any', () => {
    const SLOTS = [0, 1, 2, 3, 4]
    fc.assert(
      fc.property(rows(fc.option(fc.nat(20), { nil: Infinity }), SLOTS.length, 5), (costs) => {
        const costOf = (slots) =>
          new Set(slots).size < slots.length ? Infinity : sum(slots.map((slot, i) => costs[i][slot]))
        const least = Math.min(...[...tuples(SLOTS, costs.length)].map(costOf))
        const offers = costs.map((row) =>
          row.flatMap((cost, slot) => (cost < Infinity ? [{ slot, cost }] : [])),
        )
        if (least === Infinity) expect(() => cheapestMatching(offers, SLOTS.length)).toThrow('No matching')
        else expect(costOf(cheapestMatching(offers, SLOTS.length))).toBe(least)
      }),
    )
  })
})

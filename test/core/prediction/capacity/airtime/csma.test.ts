import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ContentionGraph } from '#core/prediction/capacity/airtime/contention-graph'
import { Neighbourhood } from '#core/prediction/capacity/airtime/csma'

const graph = (size, areContenders) =>
  Array.from(
    { length: size },
    (_, a) => new Set([...Array(size).keys()].filter((b) => a !== b && areContenders(a, b))),
  )

function indexed(contenders) {
  const all = new ContentionGraph(contenders.length)
  contenders.forEach((set, radio) => all.setContenders(radio, [...set]))
  return all
}

const windowOn = (contenders, own) => new Neighbourhood(own, indexed(contenders))

/** The summed weight of the sets that can be drawn from `radios`: those without the first, and those with it. */
function weightOf(radios, contenders, intensity) {
  if (radios.length === 0) return 1
  const [first, ...rest] = radios
  const beside = rest.filter((radio) => !contenders[first].has(radio))
  return weightOf(rest, contenders, intensity) + intensity(first) * weightOf(beside, contenders, intensity)
}

const apartFrom = (contenders, ...sending) =>
  [...contenders.keys()].filter((radio) =>
    sending.every((one) => one !== radio && !contenders[one].has(radio)),
  )

const exactShare = (contenders, intensity, own) =>
  (intensity(own) * weightOf(apartFrom(contenders, own), contenders, intensity)) /
  weightOf(apartFrom(contenders), contenders, intensity)

const coordinate = fc.integer({ min: 0, max: 100 })
const inRange = (points, range) =>
  graph(points.length, (a, b) => Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]) < range)

test('a radio between two that do not hear each other gets ρ / (1 + 3ρ + ρ²)', () => {
  const row = graph(3, (a, b) => Math.abs(a - b) === 1)
  expect(windowOn(row, 1).solve(() => 10)).toBeCloseTo(10 / 131, 12)
  expect(windowOn(row, 0).solve(() => 10)).toBeCloseTo(110 / 131, 12)
})

test('a neighbourhood that holds the whole network gives the exact shares and chances', () => {
  const radio = fc.tuple(coordinate, coordinate, fc.integer({ min: 1, max: 60 }))
  fc.assert(
    fc.property(fc.array(radio, { minLength: 1, maxLength: 9 }), (radios) => {
      const contenders = inRange(radios, 50)
      const intensity = (i) => radios[i][2]
      const weightBeside = (...sending) => weightOf(apartFrom(contenders, ...sending), contenders, intensity)
      const neighbourhood = windowOn(contenders, 0)
      expect(neighbourhood.solve(intensity)).toBeCloseTo(exactShare(contenders, intensity, 0), 10)
      for (const [at, other] of [...neighbourhood.radios.entries()].slice(1)) {
        const free = weightBeside(0, other) / weightBeside(0)
        expect(neighbourhood.probabilities[at]).toBeCloseTo(
          contenders[0].has(other) ? free : intensity(other) * free,
          10,
        )
      }
    }),
  )
})

test('the checks on a contender are its own contenders that the radio does not have', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(coordinate, coordinate), { minLength: 1, maxLength: 80, size: 'max' }),
      (points) => {
        const contenders = inRange(points, 60)
        const checks = [...contenders[0]].map(
          (contender) =>
            [...contenders[contender]].filter((other) => other !== 0 && !contenders[0].has(other)).length,
        )
        expect(indexed(contenders).checksOn(0)).toEqual(checks)
      },
    ),
    { numRuns: 30 },
  )
})

test('a crowd too large for a neighbourhood still shares one channel exactly', () => {
  const crowd = graph(100, () => true)
  expect(windowOn(crowd, 57).solve(() => 20)).toBeCloseTo(20 / (1 + 100 * 20), 12)
})

test('in a long ring, the share is close to that of an endless chain', () => {
  const ring = graph(400, (a, b) => [1, 399].includes(Math.abs(a - b)))
  const neighbourhood = windowOn(ring, 0)
  expect(neighbourhood.radios.length).toBeLessThan(20)
  expect(neighbourhood.solve(() => 20)).toBeCloseTo((1 - 1 / Math.sqrt(1 + 4 * 20)) / 2, 1)
})

test('on floors of 28 radios, windows err by under 0.05 of the time on average, and 5% in total', () => {
  const floors = fc.sample(
    fc.array(fc.noBias(fc.tuple(coordinate, coordinate)), { minLength: 28, maxLength: 28 }),
    10,
  )
  for (const points of floors) {
    const contenders = inRange(points, 27)
    const exact = points.map((_, own) => exactShare(contenders, () => 20, own))
    const errors = points.map((_, own) => windowOn(contenders, own).solve(() => 20) - exact[own])
    const sum = (values) => values.reduce((a, b) => a + b)
    expect(sum(errors.map(Math.abs)) / points.length).toBeLessThan(0.05)
    expect(Math.abs(sum(errors)) / sum(exact)).toBeLessThan(0.05)
  }
})

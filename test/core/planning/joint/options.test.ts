import { expect, test } from 'vitest'
import { plannerFor } from '#core/planning/methods'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { aps, channel, radio, spots, clients } from '../../../support/projects'
import { CROWDED, office, planned, TWO_CHANNELS } from './cases'

const FAR_APART = { bands: ['5'], channels: [channel(36, '5'), channel(60, '5')] }

const changedIn = (accessPoints) =>
  CROWDED.filter(({ id, radios }) => {
    const [{ channel, txPowerDbm }] = accessPoints.find((ap) => ap.id === id).radios
    return channel !== radios[0].channel || txPowerDbm !== radios[0].txPowerDbm
  })

test('joint is the default of both tasks', () => {
  expect([plannerFor({}).id, plannerFor({ task: 'assign' }).id]).toEqual(['joint', 'joint'])
})

test('assigning keeps every access point where it is, and does better', () => {
  const project = office(1, { accessPoints: CROWDED })
  const { accessPoints, objective, state } = planned(project, { task: 'assign' })
  expect(accessPoints.map(({ id, at }) => [id, at])).toEqual(CROWDED.map(({ id, at }) => [id, at]))
  expect(objective).toBeGreaterThan(1.5 * evaluate(project).objective)
  expect(state.lowerBoundAps).toBeUndefined()
})

test.each([0, 1, 2])('at most %i access points are retuned, if so asked', (maxChanges) => {
  const project = office(1, { network: { ...TWO_CHANNELS, apMinPowerDbm: 8 }, accessPoints: CROWDED })
  expect(changedIn(planned(project, { task: 'assign', maxChanges }).accessPoints)).toHaveLength(maxChanges)
  const added = planned(project, { add: 2, maxChanges })
  expect(added.aps).toBe(7)
  expect(changedIn(added.accessPoints).length).toBeLessThanOrEqual(maxChanges)
})

test('a locked access point stays as it is, a pinned one is retuned, and both count in the bound', () => {
  const kept = [
    { ...CROWDED[1], locked: true },
    { ...CROWDED[2], pinned: true },
  ]
  const project = office(1, {
    network: FAR_APART,
    walls: [],
    accessPoints: kept,
    requirements: { coverage: 0.5 },
  })
  const { accessPoints, state } = planned(project)
  expect(accessPoints).toEqual([kept[0], { ...kept[1], radios: [radio(60, '5', 20, 17)] }])
  expect(state.lowerBoundAps).toBe(2)
})

test('a neighbour’s channel is avoided', () => {
  for (const taken of [36, 60]) {
    const neighbours = aps([[30, 15], radio(taken, '5', 20, 23)])
    const { accessPoints } = planned(office(1, { network: FAR_APART, neighbours }), { aps: 1 })
    expect(accessPoints[0].radios[0].channel).not.toBe(taken)
  }
})

test('power is turned down to part two cells, but only where that is allowed', () => {
  const floor = { walls: [], density: undefined, candidates: spots([0, 0], [60, 0]) }
  const powers = (network) =>
    planned(
      office(1, {
        ...floor,
        terminals: clients([-2, 0], [62, 0]),
        network: { bands: ['5'], channels: [channel(36, '5')], ...network },
      }),
      { aps: 2 },
    ).accessPoints.map(({ radios }) => radios[0].txPowerDbm)
  expect(powers({})).toEqual([17, 17])
  for (const powerDbm of powers({ apMinPowerDbm: 5 })) expect(powerDbm).toSatisfy((p) => p >= 5 && p < 13)
})

test('a throughput requirement adds access points beyond the cover', () => {
  const network = { bands: ['5'], channels: [36, 44, 52, 60].map((number) => channel(number, '5')) }
  const { aps, meetsRequirements, state } = planned(
    office(2, { network, walls: [], spotCount: 12, requirements: { minMbps: 12, coverage: 0.9 } }),
  )
  expect(meetsRequirements).toBe(true)
  expect(aps).toBeGreaterThan(state.lowerBoundAps)
})

test('requirements that no plan meets claim no bound', () => {
  const { meetsRequirements, state } = planned(office(1, { requirements: { minRssiDbm: -40, coverage: 1 } }))
  expect([meetsRequirements, state.lowerBoundAps]).toEqual([false, undefined])
})

test('a lone client is not left out to raise the score, but in Ling and Yeung’s problem', () => {
  const crowd = (x) => Array.from({ length: 8 }, (_, i) => [x, i])
  const project = office(1, {
    walls: [],
    density: undefined,
    requirements: { coverage: 0 },
    candidates: spots([0, 3], [10, 3], [300, 0]),
    terminals: clients(...crowd(-1), ...crowd(11), [301, 0]),
  })
  expect(planned(project, { aps: 2, model: 'airtime' }).unserved).toBe(0)
  expect(planned(project, { aps: 2, model: 'restrainer', objective: 'slowest' }).unserved).toBe(0)
  expect(planned(project, { aps: 2, model: 'restrainer' }).unserved).toBe(1)
})

import { expect, test } from 'vitest'
import { aps, channel, radio } from '../../../support/projects'
import { office, planned, pose } from './cases'

const on80 = (centre, primary, band = '5') => ({ ...radio(centre, band, 80, 17), primary })
const bonded = (band, ...centres) => ({
  bands: [band],
  channels: centres.map((centre) => channel(centre, band, 80)),
  energyDetectDbm: -62,
})
const tuningsOf = ({ accessPoints }) =>
  accessPoints.flatMap(({ radios }) => radios.map((one) => `${one.channel}/${one.primary}`))

test('planned 6 GHz radios get preferred scanning channels', () => {
  const plan = planned(office(1, { network: bonded('6', 7, 23) }), { aps: 3 })
  expect(new Set(tuningsOf(plan))).toEqual(new Set(['7/5', '23/21']))
})

test('planned radios share the primary of a neighbour on their channel', () => {
  const project = office(1, { network: bonded('5', 42), neighbours: aps([[30, -4], on80(42, 48)]) })
  expect(tuningsOf(planned(project, { aps: 2, check: true }))).toEqual(['42/48', '42/48'])
})

test('a network with no energy-detect level gets no primaries', () => {
  const network = { ...bonded('6', 7), energyDetectDbm: undefined }
  expect(planned(office(1, { network }), { aps: 1 }).accessPoints[0].radios).toStrictEqual([
    radio(7, '6', 80, 17),
  ])
})

test('assigning keeps the primary of a radio that stays on its channel, and replaces that of one that moves', () => {
  const accessPoints = aps([[20, 15], on80(42, 44)], [[40, 15], on80(42, 48)])
  const plan = planned(office(1, { network: bonded('5', 42, 155), accessPoints }), {
    task: 'assign',
    check: true,
  })
  expect([
    ['42/44', '155/149'],
    ['155/149', '42/48'],
  ]).toContainEqual(tuningsOf(plan))
})

test('a network whose channels all need DFS is told so', () => {
  const network = { ...bonded('5', 58), country: 'US', allowDfs: false }
  expect(() => pose(office(1, { network }))).toThrow('need DFS, which is switched off')
})

import { expect, test } from 'vitest'
import { percentilesOf } from '#renderer/views/studies/plots'

test('the sorted curve weighs each demand point by its clients', () => {
  const clients = [
    { count: 1, mbps: 9 },
    { count: 0, mbps: 0 },
    { count: 3, mbps: 2 },
  ]
  const curve = new Map(percentilesOf({ terminals: clients, terminalCount: 4 }))
  expect([0, 75, 76, 100].map((percent) => curve.get(percent))).toEqual([2, 2, 9, 9])
})

import { expect, test } from 'vitest'
import { slide } from '#core/planning/slide'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { applyLayout } from '#core/prediction/site/layout'
import { paperProject, radio, clients, walls } from '../../support/projects'

// −40.2 dBm is the level at 10 m, and the client starts 12.5 m away.
const floor = { terminals: clients([12.5, 0]), requirements: { minRssiDbm: -40.2, coverage: 1 } }
const outline = [
  [
    [-5, -5],
    [15, -5],
  ],
  [
    [-5, 5],
    [15, 5],
  ],
]
const layout = [{ floorId: 'f1', ap: { at: [0, 0], radios: [radio(1)] } }]
const slid = (project) =>
  applyLayout(
    project,
    slide(project, layout, {}, () => false),
  )

test('an access point slides until it meets the requirements', () => {
  const project = paperProject({ ...floor, walls: walls('concrete', ...outline) })
  expect(evaluate(applyLayout(project, layout)).meetsRequirements).toBe(false)
  expect(evaluate(slid(project)).meetsRequirements).toBe(true)
})

test.each([
  [
    'through a wall',
    {
      walls: walls('concrete', ...outline, [
        [1, -5],
        [1, 5],
      ]),
    },
  ],
  [
    'into an area without access points',
    {
      walls: walls('concrete', ...outline),
      areas: [
        {
          id: 'a1',
          noAps: true,
          polygon: [
            [1, -5],
            [15, -5],
            [15, 5],
            [1, 5],
          ],
        },
      ],
    },
  ],
])('it does not slide %s', (_, obstacle) => {
  expect(slid(paperProject({ ...floor, ...obstacle })).floors[0].accessPoints[0].at[0]).toBeLessThan(1)
})

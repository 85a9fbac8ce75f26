import { expect, test } from 'vitest'
import { checklistsOf, worstFindings } from '#core/output/checklist'
import { gainsOver } from '#core/planning/curve'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { aps, clients, paperProject, radio } from '../../support/projects'

/** Five clients far apart, of which the first is in an area of its own, and access points over the first `count`. */
const rowWith = (count) =>
  paperProject({
    requirements: { minRssiDbm: -50, coverage: 1, unchecked: ['Packet loss of at most 1%'] },
    areas: [
      {
        id: 'a',
        name: 'Desk',
        polygon: [
          [-1, -1],
          [1, -1],
          [0, 2],
        ],
        requirements: { minRssiDbm: -40 },
      },
    ],
    terminals: clients(...[0, 1, 2, 3, 4].map((i) => [80 * i, 0])),
    accessPoints: aps(...Array.from({ length: count }, (_, i) => [[80 * i, 1], radio([1, 6, 11][i % 3])])),
  })

test('each requirement is met, not met or not checked, under its area', () => {
  const project = rowWith(2)
  expect(checklistsOf(evaluate(project))).toMatchObject([
    {
      items: [
        { result: 'Not met', reached: '25%' },
        { result: 'Not checked', asks: 'Packet loss of at most 1%' },
      ],
    },
    { name: 'Desk', items: [{ result: 'Met', asks: 'Signal of −40 dBm or more for 100% of clients' }] },
  ])
})

test('findings are cut to the worst of each kind, and the rest are counted', () => {
  const project = rowWith(2)
  expect(worstFindings(project, evaluate(project), 1)).toMatchObject({
    worst: [
      {
        severity: 'miss',
        title: expect.stringMatching(/^Weak signal for 1 client near AP 2 \(at \d+, 0 m\)$/),
      },
    ],
    others: 2,
  })
})

test('a further access point buys the requirements that it newly meets, and the same plan buys nothing', () => {
  const [fewer, more] = [4, 5].map((count) => evaluate(rowWith(count)))
  expect(gainsOver(fewer, more).slice(0, 2)).toEqual(['meets signal', 'coverage +20 points'])
  expect(gainsOver(more, more)).toEqual([])
})

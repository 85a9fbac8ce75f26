import fc from 'fast-check'
import { expect, test } from 'vitest'
import { pruneRcc } from '#core/planning/papers/ling-yeung/prune-rcc/index'
import { paperProject, spots, clients } from '../../../../support/projects'
import { along, measure, onChannels, plan, reaches, smallProject } from './support'

test('pruning drops the spot that is missed least, and never takes one back', () => {
  // The middle spot is the best single one, but with all three in place nobody uses it.
  const project = paperProject({
    candidates: spots([0, 0], [200, 0], [400, 0]),
    terminals: clients([0, 150], [0, -150], [400, 150]),
  })
  expect([2, 1].map((aps) => plan(project, pruneRcc, { aps }).xs)).toEqual([[0, 400], [0]])
})

test('the busiest access point gets a channel to itself, whatever the start', () => {
  const project = paperProject({
    network: onChannels(1, 6),
    candidates: spots(...along(0, 100, 200)),
    terminals: clients(...along(0, 1, 2, 100, 200)),
  })
  for (let seed = 1; seed <= 10; seed++) expect(plan(project, pruneRcc, { aps: 3, seed }).best.score).toBe(-3)
})

test('each removal costs the least signal of any', () => {
  fc.assert(
    fc.property(smallProject, fc.integer({ min: 1, max: 4 }), (project, aps) => {
      const [fewer, more] = [aps, aps + 1].map((n) =>
        plan(project, pruneRcc, { aps: n }).placed.map(({ at }) => at),
      )
      const options = more.map((_, i) => measure(project, more.toSpliced(i, 1)).meanDbm)
      expect(more).toEqual(expect.arrayContaining(fewer))
      expect(measure(project, fewer).meanDbm).toBeCloseTo(Math.max(...options), 9)
    }),
    { numRuns: 50 },
  )
})

test('the score is the bottleneck’s load, and no single change of channel lowers it', () => {
  fc.assert(
    fc.property(smallProject, fc.nat(99), (project, seed) => {
      const { best, placed, accessPoints } = plan(project, pruneRcc, { aps: 5, seed })
      const shares = (i, j) => reaches(placed[i].at, placed[j].at, -94)
      const bottleneck = (channels) =>
        Math.max(
          ...channels.map((own, i) =>
            accessPoints.reduce(
              (sum, ap, j) => sum + (channels[j] === own && shares(i, j) ? ap.terminals : 0),
              0,
            ),
          ),
        )
      const channels = placed.map(({ radios }) => radios[0].channel)
      const changes = channels.flatMap((_, i) =>
        project.network.channels.map((one) => channels.with(i, one.channel)),
      )
      expect(-best.score).toBe(bottleneck(channels))
      expect(-best.score).toBe(Math.min(...changes.map(bottleneck)))
    }),
    { numRuns: 60 },
  )
})

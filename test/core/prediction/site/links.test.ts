import { expect, test } from 'vitest'
import { planningSite } from '#core/prediction/site/compile'
import { linkLossDb } from '#core/prediction/site/links'
import { paperProject, spots, walls } from '../../../support/projects'

test('two spots have one loss between them, even along a ray through a wall’s end', () => {
  const site = planningSite(
    paperProject({
      candidates: spots([0, 0], [10, 0]),
      walls: walls('concrete', [
        [5, 0],
        [5, 4],
      ]),
    }),
  )
  const { toSpots } = site.links('2.4')
  // 60.2 dB of free space and the wall, which lies on the side that the ray from the first spot passes.
  expect([linkLossDb(toSpots, 0, 1), linkLossDb(toSpots, 1, 0)]).toEqual(
    Array(2).fill(expect.closeTo(75.185, 2)),
  )
})

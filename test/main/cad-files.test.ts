/** DWG and IFC through the built pool, which alone can end a library that is caught in a loop. */
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { Pool } from '#main/host/pool'
import { office } from '../core/import/walls-from-lines/buildings'
import { damaged, survivesDamage } from '../support/damage'
import { dwg, polylines } from '../workers/import/dwg-files'
import { along, ifc } from '../workers/import/ifc-files'

const pool = new Pool(1, { entry: fileURLToPath(new URL('../../out/main/worker.js', import.meta.url)) })
afterAll(() => pool.close())

const plan = polylines(office({ widths: [4, 6], depths: [5] }).strokes)
const model = ifc(({ storey, wall, hole, space }) => {
  storey('Ground', 0)
  hole(
    wall(along([0, 0], [9, 0], 0.2), [0, 3], { layers: [['Brick', 0.2]] }),
    along([1, 0], [2, 0], 1),
    [0, 2],
    'DOOR',
  )
  space('Hall', along([0, 2], [9, 2], 3.8), [0, 3])
})

test.each([
  ['plan.dwg', dwg(plan)],
  ['old.dwg', dwg(plan, { version: 'AC1015' })],
  ['model.ifc', new TextEncoder().encode(model)],
])('%s gives walls and, once damaged, a project or a message', async (name, sound) => {
  const read = (bytes) => pool.run('import', { name, bytes, options: {} })
  expect((await read(sound)).project.floors[0].walls.length).toBeGreaterThan(2)
  await survivesDamage(damaged(sound), read, 12)
})

/** DWG and IFC through the built pool, which alone can end a library that is caught in a loop. */
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { Pool } from '#main/host/pool'
import { damaged, survivesDamage } from '../support/damage'

const pool = new Pool(1, { entry: fileURLToPath(new URL('../../out/main/worker.js', import.meta.url)) })
afterAll(() => pool.close())

test.each(['room.dwg', 'room.ifc'])(
  '%s gives walls and, once damaged, a project or a message',
  async (name) => {
    const sound = new Uint8Array(readFileSync(new URL(`../fixtures/cad/${name}`, import.meta.url)))
    const read = (bytes) => pool.run('import', { name, bytes, options: {} })
    expect((await read(sound)).project.floors[0].walls.length).toBeGreaterThan(3)
    await survivesDamage(damaged(sound), read, 15)
  },
)

import { expect, test } from 'vitest'
import { clientCount } from '#core/project/demand'
import { pixelAt } from '#core/project/image'
import { decodeImage } from '#workers/files/decode'
import { run } from '#workers/jobs/import'
import { houseDxf } from '../../support/rooms'

const importHouse = (options = {}) => run({ name: 'house.dxf', bytes: houseDxf(), options })

test('a CAD drawing lies under its walls, furniture and all', async () => {
  const { project, attachments } = await importHouse()
  const [{ image }] = project.floors
  const { width, data } = await decodeImage(attachments[image.file])
  const inkNear = (at) => {
    const [x, y] = pixelAt(image, at).map(Math.floor)
    return Math.max(...[-1, 0, 1].map((dx) => data[4 * (y * width + x + dx) + 3]))
  }
  expect(
    [
      [5, 7.5],
      [6, 1],
      [5.05, 7.5],
      [6.05, 1],
    ].map((at) => inkNear(at) > 0),
  ).toEqual([true, true, false, false])
})

test('the number of people can be given, and tables replace what was guessed', async () => {
  const { project: into, choices } = await importHouse({ people: 9 })
  expect([choices.people, clientCount(into.floors[0])]).toEqual([9, expect.closeTo(9)])
  const withTable = async (content) =>
    (await run({ name: 'a.csv', bytes: Buffer.from('x,y\n1,1\n7,2\n'), options: { content }, into })).project
      .floors[0]
  expect(clientCount(await withTable('terminals'))).toBe(2)
  expect((await withTable('spots')).candidates).toHaveLength(2)
})

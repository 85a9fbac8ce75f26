import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withImported, withTracedWalls } from '#core/import/merge'
import { newFloor, newProject } from '#core/project/create'
import { newImage } from '#core/project/image'
import { parseProject } from '#core/project/parse'

const loss = (db) => ({ '2.4': db, '5': db, '6': db })
const wall = (material) => ({ id: 'w1', from: [0, 0], to: [4, 0], material })

/** A floor for each loss, all with one wall of "brick", one access point and an image of their own. */
function building(name, lossDb, floorCount) {
  const floors = Array.from({ length: floorCount }, (_, i) => ({
    ...newFloor(`f${i + 1}`, `${name} ${i}`, 10 + 4 * i),
    walls: [wall('brick')],
    accessPoints: [{ id: `ap${i + 1}`, at: [1, 1], type: 'ceiling', radios: [] }],
    image: newImage(`floors/${i + 1}.png`, 10, 10),
  }))
  return {
    project: {
      ...newProject(name),
      materials: [{ id: 'brick', name: 'Brick', lossDb: loss(lossDb) }],
      floors,
    },
    attachments: Object.fromEntries(floors.map(({ image }, i) => [image.file, new Uint8Array([lossDb, i])])),
    choices: {},
  }
}

test('added floors keep their losses and images, and the project keeps its own', () => {
  const [losses, counts] = [fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 })]
  fc.assert(
    fc.property(losses, losses, counts, counts, (ownDb, theirDb, ownCount, theirCount) => {
      const into = building('Own', ownDb, ownCount)
      const { project, attachments } = withImported(into, building('Theirs', theirDb, theirCount), 'f1')
      const { floors, materials } = parseProject(project)
      expect(floors.slice(0, ownCount)).toEqual(into.project.floors)
      expect(materials).toHaveLength(ownDb === theirDb ? 1 : 2)
      expect(new Set(floors.map(({ accessPoints }) => accessPoints[0].id)).size).toBe(ownCount + theirCount)
      floors.slice(ownCount).forEach(({ walls, image, elevationM }, i) => {
        expect(materials.find(({ id }) => id === walls[0].material).lossDb).toEqual(loss(theirDb))
        expect([...attachments[image.file]]).toEqual([theirDb, i])
        expect(elevationM).toBe(floors[ownCount - 1].elevationM + 3.5 + 4 * i)
      })
    }),
  )
})

test('an empty floor that is shown is filled, and keeps its name and place', () => {
  const into = building('Own', 5, 2)
  const floors = [newFloor('f0', 'Cellar', 6), ...into.project.floors]
  const { project } = withImported(
    { ...into, project: { ...into.project, floors } },
    building('Theirs', 5, 1),
    'f0',
  )
  expect(project.floors).toHaveLength(3)
  expect(project.floors[0]).toMatchObject({
    id: 'f0',
    name: 'Cellar',
    elevationM: 6,
    walls: [{ material: 'brick' }],
  })
})

test('a floor whose name is taken gets another', () => {
  const { project } = withImported(building('Own', 5, 1), building('Own', 5, 2))
  expect(project.floors.map(({ name }) => name)).toEqual(['Own 0', 'Own 0 (2)', 'Own 1'])
})

test('detected walls follow an image that has been moved and turned', () => {
  const image = { ...newImage('floors/1.png', 100, 100), metresPerPixel: 0.1 }
  const floor = { ...newFloor('f1', 'Ground', 0), image: { ...image, origin: [10, 20], rotationDeg: 90 } }
  const traced = { ...newProject(), floors: [{ ...floor, image, walls: [wall('brick')] }] }
  const { floors } = withTracedWalls({ ...newProject(), floors: [floor] }, floor, { project: traced })
  expect(floors[0].walls).toMatchObject([{ from: [10, 20], to: [10, 24] }])
})

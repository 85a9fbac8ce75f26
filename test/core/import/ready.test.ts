import { expect, test } from 'vitest'
import { cornersOf } from '#core/geometry/bounds'
import { polygonEdges } from '#core/geometry/polygon'
import { readyToPlan } from '#core/import/ready'
import { demandPoints, clientCount } from '#core/project/demand'
import { aps, paperProject, spots, clients, walls } from '../../support/projects'

const box = (right, bottom) => cornersOf({ left: 0, top: 0, right, bottom })
const ell = [
  [0, 0],
  [12, 0],
  [12, 4],
  [4, 4],
  [4, 10],
  [0, 10],
]
const image = {
  file: 'a.png',
  widthPx: 100,
  heightPx: 60,
  metresPerPixel: 0.1,
  origin: [0, 0],
  rotationDeg: 0,
}

test.each([
  [
    'the areas',
    {
      image,
      areas: [
        { id: 'a', polygon: box(10, 8) },
        { id: 'b', polygon: box(4, 4), excluded: true },
      ],
    },
    64,
  ],
  ['the rooms', { image, walls: walls('concrete', ...polygonEdges(ell)) }, 72],
  ['the image', { image }, 60],
])('a client goes to each 10 m² of %s', (scope, floor, areaM2) => {
  const { project, assumed } = readyToPlan(paperProject(floor))
  expect(clientCount(project.floors[0])).toBeCloseTo(areaM2 / 10)
  expect(project.floors[0].candidates.length).toBeGreaterThan(0)
  expect(assumed).toEqual([expect.stringContaining(`over ${scope}`), expect.stringContaining('Suggested')])
})

test('a very large floor gets larger cells, and no fewer clients', () => {
  const areas = [{ id: 'a', polygon: box(500, 400) }]
  const [floor] = readyToPlan(paperProject({ areas, candidates: spots([1, 1]) })).project.floors
  expect(demandPoints(floor).length).toBeLessThanOrEqual(2000)
  expect(clientCount(floor)).toBeCloseTo(20_000)
})

test.each([{}, { image, terminals: clients([1, 1]), candidates: spots([2, 2]) }])(
  'an empty floor, or a ready one, stays as it is',
  (floor) => {
    const project = paperProject(floor)
    expect(readyToPlan(project)).toEqual({ project, assumed: [] })
  },
)

test('the designer’s places become spots, and a directional one keeps its aim', () => {
  const [plain, aimed] = aps([[1, 1]], [[9, 5]])
  const accessPoints = [
    { ...plain, type: 'ceiling' },
    { ...aimed, type: 'directional', azimuthDeg: 270 },
  ]
  const { candidates } = readyToPlan(paperProject({ image, accessPoints })).project.floors[0]
  expect(candidates.slice(0, 2)).toEqual([
    { id: 'c1', at: [1, 1] },
    { id: 'c2', at: [9, 5], type: 'directional', azimuthDeg: 270 },
  ])
})

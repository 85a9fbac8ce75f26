import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cellAt } from '#core/geometry/grid'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { differenceMap } from '#core/prediction/heatmaps/difference'
import { LivePrediction } from '#core/prediction/heatmaps/live'
import { keepAlternative, withAlternative } from '#core/project/alternatives'
import { duplicateFloor, removeFloor, shiftFloor, swapFloors } from '#core/project/floors'
import { cropToBox, newImage, pixelAt, placeOfPixel, reshapeImage } from '#core/project/image'
import { aps, paperProject, radio, spots, walls } from '../../support/projects'

const project = paperProject({
  walls: walls('concrete', [
    [5, -9],
    [5, 9],
  ]),
  candidates: spots([1, 1]),
  accessPoints: aps([[0, 0], radio(1)]),
  density: { origin: [0.1, 0.1], cellM: 4, rows: [[1, 2, 3]] },
})
const place = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }))

test('shifting a floor changes no prediction, for its kept plans neither', () => {
  const levels = (one) => evaluate(one).terminals.map(({ rssiDbm }) => rssiDbm.toFixed(6))
  fc.assert(
    fc.property(place, (by) => {
      const shifted = shiftFloor(keepAlternative(project), 'f1', by)
      expect(levels(shifted)).toEqual(levels(project))
      expect(levels(withAlternative(shifted, shifted.alternatives[0]))).toEqual(levels(project))
      expect(shifted.floors[0].candidates[0].at).toEqual([1 + by[0], 1 + by[1]])
    }),
    { numRuns: 20 },
  )
})

test('a copy of a floor goes on top with ids of its own, and can change places with it', () => {
  const two = duplicateFloor(project, project.floors[0])
  expect(two.floors[1]).toMatchObject({
    id: 'f2',
    elevationM: 3.5,
    walls: [{ id: 'w2', from: [5, -9] }],
    accessPoints: [],
  })
  expect(swapFloors(two, ...two.floors).floors.map(({ id, elevationM }) => [id, elevationM])).toEqual([
    ['f2', 0],
    ['f1', 3.5],
  ])
  expect(removeFloor(keepAlternative(two), 'f1').alternatives[0].floors.map(({ id }) => id)).toEqual(['f2'])
})

test('an image that is scaled or turned about a place keeps its pixel there', () => {
  const image = { ...newImage('a.png', 600, 400), origin: [3, 4], rotationDeg: 20 }
  fc.assert(
    fc.property(
      place,
      fc.integer({ min: -360, max: 360 }),
      fc.integer({ min: 1, max: 99 }),
      (about, rotationDeg, cm) => {
        const changed = reshapeImage(image, { rotationDeg, metresPerPixel: cm / 100 }, about)
        expect(placeOfPixel(changed, pixelAt(image, about))).toEqual(
          about.map((metres) => expect.closeTo(metres, 6)),
        )
      },
    ),
  )
})

test('an image turns clockwise, and a crop stays within it', () => {
  const image = newImage('a.png', 300, 200)
  expect(placeOfPixel({ ...image, rotationDeg: 90 }, [300, 0])).toEqual([
    expect.closeTo(0),
    expect.closeTo(30),
  ])
  expect(cropToBox(image, { left: -5, top: 5, right: 10, bottom: 50 }).crop).toEqual({
    left: 0,
    top: 50,
    right: 100,
    bottom: 200,
  })
  expect(cropToBox(image, { left: 40, top: 0, right: 50, bottom: 5 })).toBe(image)
})

test('the difference map shows where moving an access point through a wall gains and loses', () => {
  const moved = { ...project, floors: [{ ...project.floors[0], accessPoints: aps([[10, 0], radio(1)]) }] }
  const { classes, legend, grid } = differenceMap(
    [project, moved].map((one) => new LivePrediction().revise(one)),
    { floor: project.floors[0], cellM: 1 },
  )
  const labelAt = (at) => legend[classes[cellAt(grid, at)[1] * grid.columns + cellAt(grid, at)[0]]]
  expect(
    [
      [2, 3],
      [8, 3],
    ].map(labelAt),
  ).toMatchObject([
    { label: 'Weaker', range: 'by 10 dB' },
    { label: 'Stronger', range: 'by 10 dB' },
  ])
})

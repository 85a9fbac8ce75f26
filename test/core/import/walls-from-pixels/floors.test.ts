import { expect, test } from 'vitest'
import { floorsOfImage } from '#core/import/walls-from-pixels/floors'
import { newImage } from '#core/project/image'

const image = { ...newImage('floors/1.png', 1000, 600), metresPerPixel: 0.02 }
/** Two rooms in 6 by 8 m. */
const storey = (left) =>
  [
    [0, 1, 6, 1],
    [6, 1, 6, 9],
    [6, 9, 0, 9],
    [0, 9, 0, 1],
    [0, 4, 6, 4],
  ].map(([x, y, toX, toY]) => ({ id: '', from: [left + x, y], to: [left + toX, toY], material: 'brick' }))
const walls = [...storey(1), ...storey(8)]
const titles = [
  { text: 'FIRST FLOOR', at: [4, 10], height: 0.3 },
  { text: 'GROUND FLOOR', at: [11, 10], height: 0.3 },
]

test('plans a metre apart become floors in the order of their titles, each over its own part of the image', () => {
  const { floors } = floorsOfImage(image, walls, titles, {})
  expect(floors.map(({ name, walls, image }) => [name, walls[0].from, image.origin])).toEqual([
    ['Ground floor', [0, 0], [-8, -1]],
    ['First floor', [0, 0], [-1, -1]],
  ])
})

test('without titles they are wings of one floor, and the user can keep them so', () => {
  for (const { floors } of [
    floorsOfImage(image, walls, [], {}),
    floorsOfImage(image, walls, titles, { split: false }),
  ])
    expect(floors).toMatchObject([{ walls, image }])
})

import { describe, expect, test } from 'vitest'
import { checkSense } from '#core/import/sense/index'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { headlineOf, toneOf } from '#core/prediction/capacity/verdict'
import { confirmScale } from '#core/project/scale'
import { aps, clients, paperProject, radio } from '../../support/projects'

const wall = (from, to, material = 'drywall') => ({ id: `${from} ${to}`, from, to, material })
const ring = (...corners) => corners.map((from, i) => wall(from, corners[(i + 1) % corners.length]))
const box = (x, y, width, depth) => ring([x, y], [x + width, y], [x + width, y + depth], [x, y + depth])
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat()
const scaled = (walls, factor) =>
  walls.map(({ from, to, material }) =>
    wall(...[from, to].map((at) => at.map((value) => value * factor)), material),
  )

/** Five rooms in a row, 20 m by 6 m, with a door between each two. */
const outline = box(0, 0, 20, 6)
const partitions = times(4, (i) => [
  wall([4 * i + 4, 0], [4 * i + 4, 5.1]),
  wall([4 * i + 4, 5.1], [4 * i + 4, 6], 'door'),
])
const sound = [...outline, ...partitions]

const checked = (walls, choices = {}) =>
  checkSense({ project: { floors: [{ name: 'Ground', walls }] }, choices, assumed: [], leftOut: [] }, {})
const doubtsAbout = (...args) => checked(...args).doubts.map(({ text }) => text)

test.each([
  ['a row of rooms', sound],
  ['two buildings far apart', [...sound, ...box(60, 40, 8, 8)]],
  [
    'an L with thin wings',
    [...ring([0, 0], [40, 0], [40, 5], [5, 5], [5, 40], [0, 40]), wall([5, 0], [5, 5])],
  ],
  ['a studio', box(0, 0, 7, 5)],
  ['a short garden wall', [...sound, wall([20, 6], [23, 6])]],
  ['an open floor round its core', [...sound, ...box(-8, -8, 36, 22), wall([0, -8], [0.9, -8], 'door')]],
])('%s raises no doubt', (_, walls) => {
  expect(doubtsAbout(walls)).toEqual([])
})

test.each([
  ['no walls', [], /no walls/],
  ['a tenth of its size', scaled(sound, 0.1), /2 m by 0.6 m, which is too small/],
  ['25 times its size', scaled(sound, 25.4), /more than most buildings/],
  ['twice its size', scaled(sound, 2), /doors about 1.8 m wide/],
  ['a section line', [...sound, wall([10, -5], [10, 9])], /reach 5 m beyond its closed rooms/],
  ['a frame', [...sound, ...box(-8, -8, 36, 22)], /right round its rooms/],
  ['one wall', [wall([0, 0], [24, 0])], /too narrow/],
  [
    'desks for walls',
    [...sound, ...times(20, (i) => box(i + 0.1, 1, 0.8, 1.6))],
    /most of them under 1.5 m²/,
  ],
  [
    'hatching for walls',
    [...sound, ...times(60, (i) => wall([i / 3 + 0.1, 1], [i / 3 + 0.1, 4]))],
    /to the square metre|most of them/,
  ],
  ['no outer walls', partitions, /enclose no room/],
  [
    'most of a side missing',
    [...outline.slice(1), wall([0, 0], [4, 0]), wall([19, 0], [20, 0]), ...partitions],
    /only 20% of its area/,
  ],
  ['no inner walls', outline, /single room of 120 m²/],
])('a floor with %s is doubted', (_, walls, words) => {
  expect(doubtsAbout(walls)).toEqual([expect.stringMatching(words)])
})

test('the runner-up is offered where it would mend the size', () => {
  const offered = (factor) =>
    checked(scaled(sound, 0.1), { runnerUp: { label: 'Use centimetres', factor } }).doubts[0].alternative
  expect([offered(10)?.label, offered(0.1)]).toEqual(['Use centimetres', undefined])
})

describe('a guessed scale', () => {
  test('is flagged on the floor, and can be confirmed as it is', () => {
    const { project, doubts } = checked(sound, { scale: 125, isUnscaled: true })
    expect(project.floors[0].isScaleGuessed).toBe(true)
    expect(doubts).toMatchObject([{ confirmation: { options: { scale: 125 } } }])
    expect(checked(sound, { scale: 125 }).project.floors[0]).not.toHaveProperty('isScaleGuessed')
  })

  test('keeps the verdict from being a plain tick until it is confirmed', () => {
    const project = paperProject({ accessPoints: aps([[8, 0], radio(1)]), terminals: clients([1, 1]) })
    const floors = project.floors.map((floor) => ({ ...floor, isScaleGuessed: true }))
    const [guessed, confirmed] = [floors, floors.map(confirmScale)].map((some) =>
      evaluate({ ...project, floors: some }),
    )
    expect([guessed.meetsRequirements, toneOf(guessed), toneOf(confirmed)]).toEqual([true, 'warn', 'good'])
    expect(headlineOf(guessed)).toMatch(/if the guessed scale is right$/)
    expect([guessed.warnings, confirmed.warnings]).toEqual([[expect.stringMatching(/scale was guessed/)], []])
  })
})

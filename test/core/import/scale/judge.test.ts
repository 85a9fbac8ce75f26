import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { judgeScale } from '#core/import/scale/judge'
import { line, mapped, office, turnedBy } from '../walls-from-lines/buildings'

/** 18 m by 13 m. Its rooms' sides are known from these figures. */
const PLAN = { widths: [4, 6, 3, 5], depths: [5, 2, 6] }
const bare = office(PLAN).strokes
const text = (words, at, rotation = 0) => ({ text: words, at, height: 0.2, rotation })
const thin = (from, to) => line('Notes', from, to)

/** The judgement of a drawing in metres, once it is turned and in a unit of `unitM`. */
function judge(
  { strokes = [], labels = [], walls = bare },
  { unitM = 0.037, degrees = 0, stated = [], odds = 3 } = {},
) {
  const move = (point) => turnedBy(degrees)(point).map((value) => value / unitM)
  const moved = labels.map((label) => ({
    ...label,
    at: move(label.at),
    height: label.height / unitM,
    rotation: label.rotation + (degrees * Math.PI) / 180,
  }))
  const candidates = stated.map((factor) => ({ metresPerUnit: factor * unitM, odds }))
  const judgement = judgeScale(
    { strokes: mapped([...walls, ...strokes], move), labels: moved },
    candidates,
    1,
  )
  return { ...judgement, error: Math.abs(judgement.metresPerUnit / unitM - 1) }
}

/** One line above the plan with a tick at each stop, and a figure over each stretch. */
const chain = (stops, write) => ({
  strokes: [
    thin([stops[0] - 0.3, -2], [stops.at(-1) + 0.3, -2]),
    ...stops.map((x) => thin([x - 0.1, -1.9], [x + 0.1, -2.1])),
  ],
  labels: stops.slice(1).map((x, i) => text(write(x - stops[i]), [(x + stops[i]) / 2, -2.2])),
})

describe('dimensions', () => {
  const notations = [
    (metres) => metres.toFixed(2),
    (metres) => `${metres.toFixed(1).replace('.', ',')} m`,
    (metres) => `${100 * metres}`,
    (metres) => `${1000 * metres}`,
    (metres) => `${Math.floor(metres / 0.3048)}'-${Math.round((metres % 0.3048) / 0.0254)}"`,
  ]

  test('a chain gives the scale in any notation, unit and direction, against a wrong statement', () => {
    const unit = fc.double({ min: -8, max: 3, noNaN: true }).map(Math.exp)
    fc.assert(
      fc.property(
        fc.constantFrom(...notations),
        unit,
        fc.integer({ min: 0, max: 359 }),
        (write, unitM, degrees) => {
          const found = judge(chain([0, 4, 10, 13, 18], write), { unitM, degrees, stated: [1.41] })
          expect(found.error).toBeLessThan(0.005)
          expect(found).toMatchObject({ isEstablished: true, agreeing: ['the dimensions'] })
        },
      ),
      { seed: 1, numRuns: 15 },
    )
  })

  const arrow = (tip, back, y = -2) => ({
    group: 'Notes',
    isClosed: true,
    points: [
      [tip, y],
      [back, y - 0.15],
      [back, y + 0.15],
    ],
  })

  test('one is enough, to the tips of its arrowheads', () => {
    const strokes = [thin([0.6, -2], [8.4, -2]), thin([9.6, -2], [17.4, -2]), arrow(0, 0.6), arrow(18, 17.4)]
    expect(judge({ strokes, labels: [text('18.00 m', [9, -2])] }).error).toBeLessThan(0.005)
  })

  test('two arrows on a sketch outvote its doors and a customary scale, though they differ a little', () => {
    const arrowed = (end, y) => [thin([0.6, y], [end - 0.6, y]), arrow(0, 0.6, y), arrow(end, end - 0.6, y)]
    const found = judge(
      {
        walls: office({ ...PLAN, hasOpenings: true }).strokes,
        strokes: [...arrowed(18, -2), ...arrowed(10, -4)],
        labels: [text('23.4 m', [9, -2]), text('13.8 m', [5, -4])],
      },
      { stated: [1], odds: 0.1 },
    )
    expect(found.metresPerUnit / 0.037).toBeCloseTo(23.4 / 18, 1)
    expect(found.agreeing).toEqual(['the dimensions'])
  })

  test('room numbers beside walls are none', () => {
    const labels = [2, 7, 11.5, 15.5].flatMap((x, i) => [
      text(`${101 + i}`, [x, 4.6]),
      text(`${211 + i}`, [x, 7.4]),
    ])
    expect(judge({ labels })).toMatchObject({ isEstablished: false, agreeing: [] })
  })
})

test.each([
  [['0', '1', '2', '5 m'], 1, []],
  [['0', '1', '2', '5'], 1, [text('Scale in metres', [2, 15.3])]],
  [['0', `5'`, `10'`, `20'`], 0.3048, []],
])('a scale bar marked %j gives the scale', (figures, unitM, more) => {
  const places = figures.map((figure) => parseFloat(figure) * unitM)
  const strokes = [thin([0, 16], [places.at(-1), 16]), ...places.map((x) => thin([x, 16], [x, 16.15]))]
  const found = judge({
    strokes,
    labels: [...figures.map((figure, i) => text(figure, [places[i], 15.7])), ...more],
  })
  expect(found.error).toBeLessThan(0.005)
  expect(found.agreeing).toContain('the scale bar')
})

describe('labels in rooms', () => {
  const rooms = [
    { at: [2, 2.5], sides: [4, 5] },
    { at: [7, 2.5], sides: [6, 5] },
    { at: [11.5, 10], sides: [3, 6] },
    { at: [7, 10], sides: [6, 6] },
  ]
  const tables = rooms.map(({ at: [x, y] }) => ({
    group: 'Furniture',
    isClosed: true,
    points: [
      [x - 1, y + 0.5],
      [x + 1, y + 0.5],
      [x + 1, y + 1.3],
      [x - 1, y + 1.3],
    ],
  }))

  test.each([
    ['sides', ([a, b]) => `Office ${b.toFixed(1)} x ${a.toFixed(1)}`],
    ['square metres', ([a, b]) => `${a * b},0 m²`],
    ['square feet', ([a, b]) => `${Math.round(a * b * 10.764)} sq ft`],
  ])('%s give the scale, past the furniture', (_, write) => {
    const found = judge({ strokes: tables, labels: rooms.map(({ at, sides }) => text(write(sides), at)) })
    expect(found.error).toBeLessThan(0.05)
    expect(found.isEstablished).toBe(true)
  })

  test('give it in a wing that is turned under level text', () => {
    const labels = rooms.map(({ at, sides: [a, b] }) => text(`${a * b} m²`, at, -Math.PI / 6))
    expect(judge({ labels }, { degrees: 30 }).error).toBeLessThan(0.05)
  })

  test('that disagree with the dimensions are reported', () => {
    const { strokes, labels } = chain([0, 4, 10, 13, 18], (metres) => `${metres} m`)
    const doubled = rooms.map(({ at, sides: [a, b] }) => text(`${2 * a} x ${2 * b} m`, at))
    const { error, dissent } = judge({ strokes, labels: [...labels, ...doubled] })
    expect(error).toBeLessThan(0.005)
    expect(dissent.metresPerUnit / 0.037).toBeCloseTo(2, 0)
  })
})

describe('doors', () => {
  const walls = office({ ...PLAN, hasOpenings: true }).strokes
  const exploded = walls.flatMap(({ points, isClosed }) =>
    [...points, ...(isClosed ? [points[0]] : [])].slice(1).map((to, i) => line('0', points[i], to)),
  )

  test.each([
    ['arcs', walls],
    ['short lines', exploded],
  ])('drawn as %s give a guess within a tenth', (_, some) => {
    const found = judge({ walls: some }, { degrees: 20 })
    expect(found.error).toBeLessThan(0.1)
    expect(found.sizes.join()).toContain('doors')
    expect(found.isEstablished).toBe(false)
  })

  test('confirm a stated scale, and overrule one that is far out', () => {
    expect(judge({ walls }, { stated: [1] })).toMatchObject({ error: 0, isEstablished: true })
    const overruled = judge({ walls }, { stated: [2.5] })
    expect([overruled.error < 0.1, overruled.isEstablished]).toEqual([true, false])
    expect(overruled.runnerUp.metresPerUnit).toBe(2.5 * 0.037)
  })
})

test('a statement that nothing confirms is not established', () => {
  expect(judgeScale({ strokes: [], labels: [] }, [{ metresPerUnit: 2, odds: 50 }], 1)).toMatchObject({
    metresPerUnit: 2,
    isEstablished: false,
  })
})

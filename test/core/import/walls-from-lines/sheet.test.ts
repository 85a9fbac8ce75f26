/** A sheet with several drawings becomes the floors of its building. */
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { floorsFromLinework } from '#core/import/walls-from-lines/index'
import { readTitle } from '#core/import/walls-from-lines/sheet/titles'
import { MATERIAL_LIBRARY } from '#core/project/library'
import { line, mapped, office, turnedBy } from './buildings'

const plan = (widths, depths = [5, 4]) => office({ widths, depths, hasOpenings: true }).strokes
const at = (strokes, x, y = 0, degrees = 0) => mapped(strokes, turnedBy(degrees, [x, y]))
const label = (text, x, y, height = 0.4) => ({ text, at: [x, y], height })
const read = (strokes, labels = [], options = {}) =>
  floorsFromLinework(strokes.flat(), { options, materials: MATERIAL_LIBRARY, labels })
const floorsOf = ({ floors }) => floors.map(({ name, elevationM }) => [name, elevationM])
const originsOf = ({ origins }) => origins.map((origin) => origin.map((metres) => Math.round(metres) + 0))

test.each([
  ['BASEMENT 2', 'Basement', 'Lower ground floor', 'GROUND FLOOR PLAN', 'Mezzanine', '1ST FLOOR', 'Attic'],
  ['Level -1', 'Level 0', 'First floor plan 1:100', 'SECOND FLOOR', 'Floor 11'],
  ['2. UG', 'Kellergeschoss', 'Grundriss EG', '1. OG', '2. Obergeschoss', 'Dachgeschoss M 1:50'],
  ['Sous-sol', 'Rez-de-chaussée', '1er étage', 'R+2', 'Combles'],
  ['Sótano', 'PLANTA BAJA', 'Planta primera', 'Segundo piso'],
  ['Subsolo', 'Pavimento térreo', 'Pavimento superior', '2º pavimento'],
  ['План подвала', 'План 1 этажа', 'План второго этажа'],
  ['地下二层平面图', '负一层平面图', '首层平面图', '二层平面图', '3F', '九层平面图', '十二层平面图'],
])('titles rise from "%s"', (...titles) => {
  const levels = titles.map((title) => readTitle(title).level)
  levels.slice(1).forEach((level, i) => expect(level, titles[i + 1]).toBeGreaterThan(levels[i]))
})

test.each([
  ...[
    'ROOF PLAN',
    'Site plan',
    'First floor framing',
    'Planta de cobertura',
    '屋顶平面图',
    'Front elevation',
  ].map((text) => [text, { shows: 'other' }]),
  ...['Up to first floor', 'Ground level', 'Level +3.20', 'Bedroom 2', 'F1'].map((text) => [text, undefined]),
  ['PLANTA BAIXA', { shows: 'plan' }],
])('"%s" names no storey', (text, title) => expect(readTitle(text)).toEqual(title))

describe('titled plans', () => {
  const storeys = [
    ['BASEMENT PLAN', plan([4, 7])],
    ['GROUND FLOOR PLAN', plan([5, 6])],
    ['FIRST FLOOR PLAN', plan([5, 6])],
  ]

  test('are stacked by their titles, wherever they and the titles lie', () => {
    const orders = fc.shuffledSubarray([0, 1, 2], { minLength: 3 })
    fc.assert(
      fc.property(orders, fc.boolean(), fc.boolean(), (places, isColumn, isOver) => {
        const corners = places.map((place) => (isColumn ? [0, 13 * place] : [14 * place, 0]))
        const result = read(
          storeys.map(([, strokes], i) => at(strokes, ...corners[i])),
          storeys.map(([title], i) =>
            label(title, corners[i][0] + 5, corners[i][1] + (isOver ? -2.2 : 11.2)),
          ),
        )
        expect(floorsOf(result)).toEqual([
          ['Basement', -3.5],
          ['Ground floor', 0],
          ['First floor', 3.5],
        ])
        expect(originsOf(result)).toEqual(corners)
        expect(result.doubts).toMatchObject([{ alternative: { options: { split: false } } }])
      }),
      { numRuns: 10 },
    )
  })

  test('lose the roof and a second plan of a storey, unless every drawing is asked for', () => {
    const sheet = [plan([5, 6]), at(plan([4, 7]), 20), at(plan([4, 7]), 40), at(plan([11]), 60)]
    const titles = ['EG', '1. OG', 'Elektro 1. OG', 'Dachaufsicht Grundriss'].map((text, i) =>
      label(text, 20 * i + 5, 11),
    )
    const result = read(sheet, titles)
    expect(floorsOf(result)).toEqual([
      ['EG', 0],
      ['1. OG', 3.5],
    ])
    expect(result.doubts[0].text).toMatch(/Left out a copy of a plan and 1 drawing/)
    expect(read(sheet, titles, { split: true }).floors).toHaveLength(4)
    expect(read(sheet, titles, { split: false })).toMatchObject({ floors: [{}], doubts: [] })
  })
})

describe('untitled plans', () => {
  test('that fit over each other are floors, with the larger below and a doubt about their order', () => {
    const result = read([plan([6, 4]), at(plan([5, 6, 4]), 20, 3)])
    expect(originsOf(result)).toEqual([
      [20, 3],
      [-5, 0],
    ])
    expect(result.doubts[0].text).toMatch(/check their order/)
  })

  test.each([0, 90, 180])('are one floor if one is a copy, turned by %d°', (degrees) => {
    const { floors, doubts } = read([plan([5, 6]), at(plan([5, 6]), 40, 0, degrees)])
    expect(floors).toHaveLength(1)
    expect(floors[0].walls).toHaveLength(read([plan([5, 6])]).floors[0].walls.length)
    expect(doubts[0].text).toMatch(/a copy/)
  })

  test('with the same walls are two floors if their rooms differ', () => {
    const names = [
      label('Kitchen', 2, 2),
      label('Living', 8, 2),
      label('Bedroom', 22, 2),
      label('Bath', 28, 2),
    ]
    expect(read([plan([5, 6]), at(plan([5, 6]), 20)], names).floors).toHaveLength(2)
  })

  test('of two buildings stay side by side, with the offer to split them', () => {
    const { floors, doubts } = read([plan([5, 6]), at(plan([3.2, 3.2, 3.2, 3.2, 3.2], [3, 3]), 20)])
    expect(floors).toHaveLength(1)
    expect(doubts).toMatchObject([{ alternative: { options: { split: true } } }])
  })

  test('are not joined to an elevation whose posts point at their corners', () => {
    const posts = [0, 11].map((x) => line('A-WALL', [x, -3], [x, -8]))
    const { regions } = read([plan([5, 6]), posts, [line('A-WALL', [0, -8], [11, -8])]])
    expect(regions.at(-1).bottom - regions.at(-1).top).toBe(9)
  })
})

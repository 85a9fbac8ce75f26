/** A structural grid in the walls' own layer or pen, in a drawing and on a page. */
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { contentsOf } from '#core/import/page/contents'
import { resolutionOf } from '#core/import/page/resolution'
import { importVectors } from '#core/import/page/vectors'
import { readSvg } from '#core/import/svg/index'
import { dxf, polylines, read } from '../dxf/files'
import {
  arc,
  box,
  lengthOf,
  line,
  mapped,
  office,
  ring,
  STYLES,
  turnedBy,
} from '../walls-from-lines/buildings'

const READERS = {
  drawing(strokes) {
    const onZero = strokes.map((stroke) => ({ ...stroke, group: '0' }))
    return read(dxf({ entities: polylines(onZero) }), { units: 'm' })
  },
  page(strokes) {
    const paths = strokes.map(
      ({ points, isClosed }) => `<path d="M${points.join('L')}${isClosed ? 'Z' : ''}"/>`,
    )
    const bytes = Buffer.from(
      `<svg width="1000mm" height="1000mm" viewBox="-50 -50 100 100">
        <g fill="none" stroke="#000" stroke-width="0.02">${paths.join('')}</g></svg>`,
    )
    const { sheet } = readSvg(bytes)
    const request = { name: 'plan.svg', bytes, options: { scale: 100 } }
    const result = importVectors(request, sheet, contentsOf(sheet), resolutionOf(sheet, false))
    return { ...result, walls: result.project.floors[0].walls }
  },
}

const circle = (centre, radius) => ring('0', ...arc('0', centre, radius, 0, 360, 32).points.slice(1))

/** Lengths of ink and of gaps in turn. Plotters often write each dash as a line of its own. */
const PATTERNS = { solid: [Infinity, 0], chain: [1.2, 0.15, 0.15, 0.15], dashed: [0.6, 0.3] }

/** On the walls' centre lines or beside them, and on past the building. */
function gridOver(centres, { besideM, pastM, hasBubbles, pattern }) {
  return centres.flatMap(({ from, to }) => {
    const isUpright = from[0] === to[0]
    const at = (along) => (isUpright ? [from[0] + besideM, along] : [along, from[1] + besideM])
    const [steps, end] = [PATTERNS[pattern], to[isUpright ? 1 : 0] + pastM]
    const strokes = hasBubbles ? [circle(at(-pastM - 0.5), 0.5)] : []
    for (let i = 0, along = -pastM; along < end - 0.01; along += steps[i++ % steps.length])
      if (i % 2 === 0) strokes.push(line('0', at(along), at(Math.min(end, along + steps[i % steps.length]))))
    return strokes
  })
}

describe.each(Object.entries(READERS))('in a %s', (_, readFrom) => {
  test('a grid adds no walls, and is named as left out', () => {
    const sizes = fc.array(fc.integer({ min: 4, max: 8 }), { minLength: 2, maxLength: 4 })
    const rooms = fc.record({
      widths: sizes,
      depths: sizes,
      style: fc.constantFrom(...STYLES),
      hasOpenings: fc.boolean(),
    })
    const grids = fc.record({
      besideM: fc.constantFrom(0, 0.3, 1.1),
      pastM: fc.constantFrom(2, 4),
      hasBubbles: fc.boolean(),
      pattern: fc.constantFrom(...Object.keys(PATTERNS)),
    })
    fc.assert(
      fc.property(rooms, grids, fc.constantFrom(0, 25), (plan, grid, degrees) => {
        const { strokes, centres } = office(plan)
        const [bare, gridded] = [strokes, [...strokes, ...gridOver(centres, grid)]].map((all) =>
          readFrom(mapped(all, turnedBy(degrees))),
        )
        expect(Math.abs(lengthOf(gridded.walls) / lengthOf(bare.walls) - 1)).toBeLessThan(0.01)
        expect(gridded.leftOut.join()).toMatch(/grid lines|Dashed lines/)
      }),
      { numRuns: 12 },
    )
  })

  const { strokes: rooms } = office({ widths: [6, 6, 6], depths: [6, 6, 6], style: 'single' })
  const across = (ys, left, right) => ys.map((y) => line('0', [left, y], [right, y]))
  const down = (xs, top, bottom) => xs.map((x) => line('0', [x, top], [x, bottom]))

  test.each([
    ['outer walls that run on as fins', [...across([0, 9], -2, 20), ...down([0, 6, 12, 18], 0, 9)]],
    ['a sketch whose corners cross', [...across([0, 5, 9], -0.3, 18.3), ...down([0, 6, 12, 18], -0.3, 9.3)]],
    [
      'free-standing partitions in a hall',
      [
        box('0', 0, 0, 34, 20),
        ...across([6, 10, 14], 4, 22),
        ...down([7, 13, 19], 4, 16),
        ...down([28], 0, 20),
      ],
    ],
    ['walls that end in round columns', [...rooms, ...[6, 12].map((x) => circle([x, 0], 0.3))]],
    [
      'a row of equal rooms with equal doorways',
      [
        box('0', 0, 0, 36, 8),
        ...Array.from({ length: 12 }, (_, i) => line('0', [3 * i, 4], [3 * i + 2.2, 4])),
        ...down([3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 33], 0, 4),
      ],
    ],
  ])('%s stay walls', (_, strokes) => {
    expect(readFrom(strokes).leftOut.join()).not.toMatch(/grid lines|Dashed lines/)
  })
})

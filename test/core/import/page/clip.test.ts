import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boundsContain, cornersOf } from '#core/geometry/bounds'
import { polygonAreaM2, polygonContains } from '#core/geometry/polygon'
import { clippedFill, clippedLine, narrowClip } from '#core/import/page/clip'
import { inkLength } from '#core/import/page/traces'

const page = { box: { left: 0, top: 0, right: 100, bottom: 100 }, shapes: [] }
const ell = [
  [10, 10],
  [120, 10],
  [120, 40],
  [40, 40],
  [40, 90],
  [10, 90],
]

test('a clipped line is as long as the samples of it that are inside', () => {
  const coordinate = fc.integer({ min: -50, max: 150 }).map((value) => value + 0.5)
  const point = fc.tuple(coordinate, coordinate)
  fc.assert(
    fc.property(point, point, (from, to) => {
      const line = { points: [from, to], isClosed: false }
      const samples = Array.from({ length: 500 }, (_, i) =>
        from.map((v, axis) => v + ((i + 0.5) / 500) * (to[axis] - v)),
      )
      const inside = samples.filter((at) => boundsContain(page.box, at) && polygonContains(ell, at))
      const error =
        inkLength(clippedLine(line, narrowClip(page, [ell]))) - (inkLength([line]) * inside.length) / 500
      expect(Math.abs(error)).toBeLessThan(1.2)
    }),
    { numRuns: 40 },
  )
})

test('a fill is cut at the edge of the page, and one that floods a clip takes its shape', () => {
  const fill = (left) => ({ points: cornersOf({ left, top: 0, right: 200, bottom: 200 }), isClosed: true })
  expect(polygonAreaM2(clippedFill(fill(70), page)[0].points)).toBeCloseTo(30 * 100)
  expect(clippedFill(fill(0), narrowClip(page, [ell]))[0].points).toEqual(ell)
})

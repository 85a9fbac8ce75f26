import fc from 'fast-check'
import { expect, test } from 'vitest'
import { distance, distanceToSegment, samePoint } from '#core/geometry/point'
import { endsOf } from '#core/import/walls-from-lines/wall-segment'
import { detectWalls } from '#core/import/walls-from-pixels/detect'
import { HOUSE } from './house'
import { scanned } from './scan'
import { score, shareNear } from './score'
import { drawSheet, type Sheet, STYLES, wallsIn } from './sheets'

const solid = drawSheet(HOUSE, 'solid', 0.04)

const walls = wallsIn(solid)

function expectFound(sheet: Sheet, withinM: number) {
  const { recall, precision } = score(wallsIn(sheet), sheet.walls, withinM)
  expect(recall).toBeGreaterThan(0.95)
  expect(precision).toBeGreaterThan(0.95)
}

test.each(Object.keys(STYLES))('finds %s walls among text, furniture, hatching and a frame', (style) => {
  expectFound(drawSheet(HOUSE, style as keyof typeof STYLES, 0.03), 0.1)
})

test('finds walls in a dim and grainy scan of low resolution', () => {
  expectFound(scanned(solid, { turnDeg: 3, shrink: 2, isPoor: true }), 0.15)
})

test('at any angle, the walls are found, and ends that come near another wall meet it exactly', () => {
  const property = fc.property(fc.integer({ min: 1, max: 89 }), (turnDeg) => {
    const sheet = scanned(solid, { turnDeg })
    const found = wallsIn(sheet)
    expect(shareNear(sheet.walls, found, 0.15)).toBeGreaterThan(0.95)
    const loose = found.flatMap((wall) =>
      endsOf(wall)
        .filter(
          (end) => !found.some((other) => other !== wall && endsOf(other).some((at) => samePoint(at, end))),
        )
        .filter((end) =>
          found.some((other) => other !== wall && distanceToSegment(end, other.from, other.to) < 0.3),
        ),
    )
    expect(loose).toEqual([])
  })
  fc.assert(property, { numRuns: 3 })
})

test('three walls share the point of a T-junction, and upright walls are exactly upright', () => {
  const junction = solid.walls[10].to
  const meeting = walls.filter((wall) => endsOf(wall).some((end) => distance(end, junction) < 0.03))
  expect(meeting.map(({ kind }) => kind).sort()).toEqual(['medium', 'medium', 'thin'])
  expect(new Set(meeting.flatMap(endsOf).map(String)).size).toBe(4)
  for (const { from, to } of meeting) expect(from[0] === to[0] || from[1] === to[1]).toBe(true)
})

test('tells thicknesses, doorways and windows apart', () => {
  const kinds = { concrete: 'thick', brick: 'medium', drywall: 'thin', door: 'doorway', window: 'glazing' }
  for (const [material, kind] of Object.entries(kinds)) {
    const drawn = solid.walls.filter((_, i) => HOUSE[i].material === material)
    expect(
      shareNear(
        drawn,
        walls.filter((wall) => wall.kind === kind),
        0.15,
      ),
      material,
    ).toBeGreaterThan(0.9)
  }
})

test('a wall drawn as two lines is one wall', () => {
  const sheet = drawSheet(HOUSE, 'outlined', 0.03)
  const lengthOf = (walls) => walls.reduce((sum, { from, to }) => sum + distance(from, to), 0)
  expect(lengthOf(wallsIn(sheet)) / lengthOf(HOUSE)).toBeCloseTo(1, 1)
})

test('any pixels, at any scale, give walls with two different and finite ends', () => {
  const size = fc.integer({ min: 1, max: 60 })
  const boxes = fc.array(fc.tuple(size, size, size, size, fc.nat(255)), { maxLength: 25 })
  const scale = fc.constantFrom(1e-6, 0.01, 0.05, 0.1, 0.25)
  const property = fc.property(size, size, boxes, scale, (width, height, drawn, metresPerPixel) => {
    const data = new Uint8ClampedArray(4 * width * height).fill(255)
    for (const [left, top, across, down, grey] of drawn) {
      for (let y = top; y < Math.min(height, top + down); y++) {
        for (let x = left; x < Math.min(width, left + across); x++)
          data.fill(grey, 4 * (y * width + x), 4 * (y * width + x) + 3)
      }
    }
    for (const { from, to } of detectWalls({ width, height, data }, metresPerPixel).walls) {
      expect(distance(from, to)).toBeGreaterThan(0)
      expect(distance(from, to)).toBeLessThan(100 * metresPerPixel)
    }
  })
  fc.assert(property, { numRuns: 60 })
})

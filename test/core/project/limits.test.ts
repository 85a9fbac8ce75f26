import { strToU8 } from 'fflate'
import { describe, expect, test } from 'vitest'
import { parseJson } from '#core/files/json'
import { checkCounts, JSON_LIMITS, PROJECT_LIMITS as LIMITS } from '#core/project/limits'
import { parseProject } from '#core/project/parse'
import { benchmarkJson } from '../../support/benchmarks'
import { aps, paperProject, spots } from '../../support/projects'

const many = (count, item = {}) => Array(count).fill(item)
const grid = (cells, count) => ({ origin: [0, 0], cellM: 0.1, rows: many(cells / 1000, many(1000, count)) })

describe('a project is refused by a count, before its items are looked at', () => {
  test.each([
    ['walls', () => ({ walls: many(LIMITS.walls + 1) })],
    ['spots', () => ({ candidates: many(LIMITS.spots + 1) })],
    ['access points and neighbours', () => ({ accessPoints: many(LIMITS.accessPoints), neighbours: [{}] })],
    ['radios', () => ({ accessPoints: [{ radios: many(LIMITS.radios + 1) }] })],
    ['density cells', () => ({ density: grid(LIMITS.densityCells + 1000, 0) })],
    ['demand points', () => ({ density: grid(LIMITS.demandPoints, 1), terminals: [{}] })],
    ['paths', () => ({ density: grid(LIMITS.paths / 1000, 1), accessPoints: many(1001) })],
    ['areas and openings', () => ({ areas: many(LIMITS.zones), obstacles: [{}] })],
    ['rooms', () => ({ rooms: many(LIMITS.rooms + 1) })],
    ['corners of rooms', () => ({ rooms: [{ polygon: many(LIMITS.roomCorners + 1) }] })],
    ['corners', () => ({ openings: [{ polygon: many(LIMITS.corners + 1) }] })],
    ['wiring closets', () => ({ closets: many(LIMITS.closets + 1) })],
    ['survey measurements', () => ({ survey: many(2, { measurements: many(LIMITS.measurements / 2 + 1) }) })],
    ['channels', () => ({ network: { channels: many(LIMITS.choices + 1) } })],
  ])('of %s', (things, floor) => {
    expect(() => parseProject(paperProject(floor()))).toThrow(
      new RegExp(`has [\\d,]+ ${things}.*takes up to`),
    )
  })

  test('over all its floors', () => {
    const floors = many(2, { walls: many(LIMITS.walls / 2 + 1) })
    expect(() => parseProject({ ...paperProject(), floors })).toThrow('has 100,002 walls')
  })
})

test('a limit itself is allowed', () => {
  const project = paperProject()
  const floors = (count) => many(count).map((_, i) => ({ ...project.floors[0], id: `f${i}` }))
  expect(parseProject({ ...project, floors: floors(LIMITS.floors) }).floors).toHaveLength(LIMITS.floors)
  expect(() => parseProject({ ...project, floors: floors(LIMITS.floors + 1) })).toThrow('has 201 floors')
})

test('a floor may lie far from the origin, but not be spread far', () => {
  const from = (x, extentM) => paperProject({ candidates: spots([x, 0], [x + extentM, 0]) })
  expect(parseProject(from(5e6, LIMITS.floorExtentM)).floors[0].candidates).toHaveLength(2)
  expect(() => parseProject(from(0, LIMITS.floorExtentM + 1))).toThrow(/"Ground" is 50,001 m across.*metres/)
  expect(() => parseProject(from(1e300, 0))).toThrow('candidates[0].at[0] is 1e+300')
})

test('of a million faults, the first are named', () => {
  const accessPoints = [{ ...aps([[0, 0]])[0], macs: ['good', ...many(1e6, 7)] }]
  expect(() => parseProject(paperProject({ accessPoints }))).toThrow(
    /macs\[1\] is 7.*; many more problems\.$/,
  )
})

test('a long value is quoted in part', () => {
  expect(() => parseProject(paperProject({ network: { standard: 'x'.repeat(1e5) } }))).toThrow(/^.{50,400}$/)
})

describe('JSON', () => {
  const parse = (value) => parseJson(strToU8(`{"a":${value}}`), 'a test')
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth)

  test('may be nested only so deep, whatever its texts hold', () => {
    expect(parse(nested(JSON_LIMITS.nesting - 1))).toHaveProperty('a')
    expect(parse(JSON.stringify(['\\', `"${nested(100)}`])).a).toHaveLength(2)
    expect(() => parse(nested(JSON_LIMITS.nesting))).toThrow(/nested over 64 deep on line 1/)
  })

  test('may hold only so many values and bytes', () => {
    expect(() => parse(`[${'0,'.repeat(JSON_LIMITS.values)}0]`)).toThrow(/over 2,000,000 values/)
    expect(() => parseJson(new Uint8Array(JSON_LIMITS.bytes + 1), 'a test')).toThrow(/over 60 MB/)
  })
})

test('there is room for the largest benchmark building ten times over', () => {
  const tower = benchmarkJson('large/tower.json')
  expect(() => checkCounts({ ...tower, floors: many(10, tower.floors).flat() })).not.toThrow()
})

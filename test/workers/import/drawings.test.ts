/** A small drawing for each kind of misreading that public plans have shown, with what is right for it. */
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { boundsOf } from '#core/geometry/bounds'
import { run } from '#workers/jobs/import'
import { lengthOf } from '../../core/import/walls-from-lines/buildings'

const fixture = (name) => readFileSync(new URL(`../../fixtures/drawings/${name}`, import.meta.url))
const EXPECTED = JSON.parse(fixture('expected.json').toString())

/** The flags that `expected.json` gives for an image. */
const optionsOf = (flags) => (flags ? { detectWalls: true, metresPerPixel: Number(flags.at(-1)) } : {})

test.each(Object.entries(EXPECTED))('%s', async (name, expected) => {
  const { floors, sizeM, wallLengthM, maxDrywallM, maxDoorM, mustSay, mustNotSay } = expected
  const request = { name, bytes: new Uint8Array(fixture(name)), options: optionsOf(expected.options) }
  const { project, doubts = [], assumed, leftOut } = await run(request)
  const { walls } = project.floors[0]
  expect(project.floors).toHaveLength(floors)
  expect(lengthOf(walls)).toBeGreaterThanOrEqual(wallLengthM[0])
  expect(lengthOf(walls)).toBeLessThanOrEqual(wallLengthM[1])
  if (sizeM) {
    const { left, top, right, bottom } = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
    expect(Math.abs((right - left) / sizeM[0] - 1)).toBeLessThan(0.05)
    expect(Math.abs((bottom - top) / sizeM[1] - 1)).toBeLessThan(0.05)
  }
  expect(lengthOf(walls, 'drywall')).toBeLessThanOrEqual(maxDrywallM ?? Infinity)
  expect(lengthOf(walls, 'door')).toBeLessThanOrEqual(maxDoorM ?? Infinity)
  const said = [...doubts.map(({ text }) => text), ...assumed, ...leftOut].join(' ')
  if (mustSay) expect(said).toMatch(new RegExp(mustSay))
  if (mustNotSay) expect(said).not.toMatch(new RegExp(mustNotSay))
})

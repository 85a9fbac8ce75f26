import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { flagsFor } from '#main/cli/doubts'
import { dxf, polylines } from '../core/import/dxf/files'
import { office } from '../core/import/walls-from-lines/buildings'
import { plenum, scratchFolder } from '../support/cli'

const folder = scratchFolder()
const floorIn = (name) => JSON.parse(readFileSync(join(folder, name), 'utf8')).floors[0]

test('a guessed scale is the first warning, and the flags in it settle the matter', async () => {
  const { strokes } = office({ widths: [4, 6, 5], depths: [5, 3], hasOpenings: true })
  writeFileSync(join(folder, 'print.dxf'), dxf({ units: 4, entities: polylines(strokes, 0.05) }))
  const guessed = await plenum(folder, 'import', 'print.dxf', '-o', 'guessed.json', '--json')
  expect([guessed.status, JSON.parse(guessed.stdout).doubts.length]).toEqual([0, 1])
  expect(guessed.stderr).toMatch(/^warning: The scale is only a guess/)
  expect(floorIn('guessed.json').isScaleGuessed).toBe(true)
  expect((await plenum(folder, 'evaluate', 'guessed.json')).stderr).toMatch(/^warning: The scale was guessed/)

  const flags = /confirm it: (.*)\.\n/.exec(guessed.stderr)[1].split(' ')
  const given = await plenum(folder, 'import', 'print.dxf', '-o', 'given.json', ...flags)
  expect(given.stderr).toBe('')
  expect(floorIn('given.json')).toEqual({ ...floorIn('guessed.json'), isScaleGuessed: undefined })
})

test('names in suggested flags stay text in a shell', () => {
  expect(flagsFor({ split: false })).toBe('--no-split')
  expect(flagsFor({ split: true, layers: ['A-WALL', 'New walls'], materials: { "plan$0$Jo's": null } })).toBe(
    String.raw`--split --layers "A-WALL,New walls" --material 'plan$0$Jo'\''s=none'`,
  )
})

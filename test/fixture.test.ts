/** The frozen file of format version 1, which uses every field. It is never saved again: mend the code instead. */
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readProjectFile, writeProjectFile } from '#core/files/project-file'
import { agreementOf } from '#core/prediction/survey/agreement'
import { numberedAps } from '#core/project/naming/names'
import { provenLowerBound } from '#core/project/proof'
import { run as report } from '#workers/jobs/report'
import { recordedLevels } from './support/recorded-levels'

const bytes = new Uint8Array(readFileSync(new URL('fixtures/version-1.plenum', import.meta.url)))

test('it is the file that was frozen', () => {
  expect(createHash('sha256').update(bytes).digest('hex')).toBe(
    '545b778d04b373a2f6de17798540a6e8fae88f520e0744f331d6b5a19b36e232',
  )
})

test('it opens whole, and is whole after saving, with what this version does not know', () => {
  const { 'project.json': json, ...attachments } = unzipSync(bytes)
  const opened = readProjectFile(bytes)
  expect(opened).toEqual({ project: JSON.parse(strFromU8(json)), attachments })
  expect(opened.project.fromALaterVersion).toBeDefined()
  expect(readProjectFile(writeProjectFile(opened, 'zip'))).toEqual(opened)
})

test('its names, its proof and its calibration mean what they did', () => {
  const { project } = readProjectFile(bytes)
  expect(numberedAps(project).map(({ number, name }) => [number, name])).toEqual([
    [3, 'HQ-0-03'],
    [1, 'HQ-0-01'],
    [2, 'HQ-1-01'],
  ])
  expect(provenLowerBound(project)).toBe(2)
  // Read rightly, the stored corrections fit the survey at least as well as they did places that were left out.
  const { summary, lapsed } = agreementOf(project)
  expect(lapsed).toBe(0)
  expect(summary.rmsDb).toBeLessThan(project.calibration.errors.after.rmsDb)
})

test.each(recordedLevels())('it gives the levels that it gave then: $name', ({ thenDbm, nowDbm }) => {
  expect(nowDbm).toEqual(thenDbm.map((dbm) => expect.closeTo(dbm, 9)))
})

test('it prints, with its image and its logo', async () => {
  const { pages, warnings } = await report(readProjectFile(bytes))
  expect(warnings).toEqual([])
  expect(pages).toBeGreaterThan(4)
})

import { copyFileSync, existsSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { REPORT_SECTIONS } from '#core/output/report/settings'
import { FONT_PATHS } from '#workers/fonts'
import { mirrored, visualRuns } from '#workers/output/pdf/bidi'
import { renderReport } from '#workers/output/pdf/report'
import { SystemFonts } from '#workers/output/pdf/system-fonts'
import { pagesOf } from '../../support/pdf'
import { paperProject } from '../../support/projects'

async function titled(title, ...folders) {
  const project = {
    ...paperProject(),
    report: { title, omittedSections: REPORT_SECTIONS.map(({ id }) => id) },
  }
  const { bytes, warnings } = await renderReport({ project, date: new Date() }, new SystemFonts(folders))
  return { text: (await pagesOf(bytes))[0], warnings }
}

test('Latin, Greek and Cyrillic need no system font, and print as they were typed', async () => {
  const title = 'Σχολείο (Школа) Łódź 3x9 -> \\ <b>'
  expect(await titled(title.normalize('NFD'))).toEqual({ text: expect.stringContaining(title), warnings: [] })
})

test('characters that no font has print as boxes, with a warning that names them', async () => {
  expect(await titled('Room 学校')).toEqual({
    text: expect.stringContaining('Room □□'),
    warnings: [expect.stringContaining('学 校')],
  })
})

test('the search passes over missing folders and damaged fonts', () => {
  const folder = mkdtempSync(join(process.env.PLENUM_SCRATCH, 'fonts-'))
  writeFileSync(join(folder, 'Arial.ttf'), 'not a font')
  copyFileSync(FONT_PATHS.regular, join(folder, 'Other.TTF'))
  const fonts = new SystemFonts([join(folder, 'absent'), folder])
  expect(fonts.faceWith(['Ж'.codePointAt(0)])?.path).toBe(join(folder, 'Other.TTF'))
  expect(fonts.faceWith(['学'.codePointAt(0)])).toBeUndefined()
})

for (const [title, folder] of [
  ['学校', '/usr/share/fonts/truetype/wqy'],
  ['חדר ישיבות', '/usr/share/fonts/truetype/dejavu'],
]) {
  test.skipIf(!existsSync(folder))(
    `${title} is set in a font from ${folder}, and can be read back`,
    async () => {
      expect(await titled(title, folder)).toEqual({ text: expect.stringContaining(title), warnings: [] })
    },
  )
}

// Capitals stand for Hebrew letters, as in UAX #9. The orders are FriBidi's, for a left-to-right paragraph.
const hebrew = (text) =>
  text.replace(/[A-Z]/g, (letter) => String.fromCharCode(0x5d0 + letter.charCodeAt(0) - 65))
test.each([
  ['car MEANS CAR.', 'car RAC SNAEM.'],
  ['ROOM 12 EAST', 'TSAE 12 MOOR'],
  ['ROOM 3.5 (EAST) on floor 2', '(TSAE) 3.5 MOOR on floor 2'],
  ['ap 7 (BIG HALL), 2 m', 'ap 7 (LLAH GIB), 2 m'],
  ['ONE and TWO 4', 'ENO and 4 OWT'],
])('%s is shown as %s', (logical, visual) => {
  const shown = visualRuns(hebrew(logical)).map(({ text, isRightToLeft }) =>
    isRightToLeft ? [...text].reverse().map(mirrored).join('') : text,
  )
  expect(shown.join('')).toBe(hebrew(visual))
})

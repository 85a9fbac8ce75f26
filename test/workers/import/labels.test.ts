import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { expect, test } from 'vitest'
import { labelsOf } from '#workers/import/pdf/labels'
import { pdfOfPages } from '../../support/sheets'

async function labelsIn(content, entries = '') {
  const data = pdfOfPages([{ content, entries: `/MediaBox [0 0 400 200] ${entries}` }])
  const pdf = await getDocument({ data, verbosity: 0 }).promise
  return labelsOf(await pdf.getPage(1)).finally(() => pdf.destroy())
}

const label = (text, at, size, turnDeg) => ({
  text,
  at: at.map((value) => expect.closeTo(value)),
  height: expect.closeTo(0.7 * size),
  rotation: expect.closeTo((turnDeg * Math.PI) / 180),
})

// Each figure of Helvetica is 0.556 of the font's size wide.
test.each([
  ['1 0 0 1 100 50 Tm', '', [111.12, 146.5], 10, 0],
  ['0 2 -2 0 100 50 Tm', '', [93, 127.76], 20, -90],
  ['1 0 0 1 100 50 Tm', '/Rotate 90', [53.5, 111.12], 10, 90],
])('a label has the middle, size and direction of text at %s %s', async (place, entries, ...expected) => {
  expect(await labelsIn(`BT /F 10 Tf ${place} (3600) Tj ET`, entries)).toEqual([label('3600', ...expected)])
})

test("a scale bar's figures are separate labels, and a title's words are one", async () => {
  const labels = await labelsIn(
    'BT /F 10 Tf 9 9 Td [(0) -900 (1) -900 (2)] TJ 0 50 Td [(Scale) -900 (1:50)] TJ ET',
  )
  expect(labels.map(({ text }) => text)).toEqual(['0', '1', '2', 'Scale 1:50'])
})

test("AutoCAD's SHX text is read from its comment, in any script", async () => {
  const comment =
    '/Subtype /Square /Rect [108 60 100 20] /T (AutoCAD SHX Text) /Contents <FEFF041A04430445043D044F>'
  expect(await labelsIn('', `/Annots [<< ${comment} >>]`)).toEqual([
    { ...label('Кухня', [104, 160], 0, -90), height: expect.closeTo(8, -0.7) },
  ])
})

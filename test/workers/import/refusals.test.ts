import { expect, test } from 'vitest'
import { startWatchdog } from '#workers/watchdog'
import { pdfImporter } from '#workers/import/pdf/index'
import { svgImporter } from '#workers/import/svg/index'
import { COSTLY_FILES } from '../../support/costly-files'

test.each(COSTLY_FILES.filter(({ isSlow }) => !isSlow))('refuses $name', async ({ name, make, cause }) => {
  const importer = name.endsWith('.pdf') ? pdfImporter : svgImporter
  await expect(importer.read({ name, bytes: make(), options: {} })).rejects.toThrow(cause)
})

test('work that never gives a result is given up, though it uses no processor', async () => {
  let watchdog
  const cause = await new Promise((resolve) => (watchdog = startWatchdog(0.05, resolve)))
  watchdog.stop()
  expect(cause).toMatch(/takes over/)
})

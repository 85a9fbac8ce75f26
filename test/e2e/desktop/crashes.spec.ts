/** Each of the application's three processes is killed in turn. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { scratchFolder } from '../../support/cli'
import { journalled } from '../../support/journal'
import { isRunning } from '../../support/processes'
import { plainStudio } from '../../support/projects'
import { test } from './fixture'

/** Under a profile an exhaustive search is refused, and these need one that runs on. */
function launchPlainStudio(launch) {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'studio.json'), JSON.stringify(plainStudio()))
  return launch(folder, join(folder, 'studio.json'))
}

async function startLongSearch(window) {
  await window.choose('Aim for', 'A set number')
  await window.fill('Access points', '7')
  await window.unfold('Advanced')
  await window.choose('Plan with', 'Exhaustive')
  await window.choose('Capacity model', 'Restrainer')
  await window.button('Plan the network').click()
  await expect(window.results).toContainText('7 APs')
  const pids = await window.app.evaluate(({ app }) =>
    app.getAppMetrics().flatMap(({ name, pid }) => (name === 'Plenum jobs' ? [pid] : [])),
  )
  expect(pids).toHaveLength(1)
  return pids[0]
}

test('work outlives an application that is killed in mid-edit', async ({ launch }) => {
  const killed = await launch(scratchFolder())
  await killed.startUnsavedWork()
  await killed.kill()

  const window = await launch(killed.folder)
  await window.button('Recover').click()
  await expect(window.results).toContainText('1 AP')
})

test('a page that dies comes back with its work: at once, and from then on when asked', async ({
  launch,
}) => {
  const window = await launch(scratchFolder())
  await window.startUnsavedWork()
  // Playwright loses a page that has crashed, so the new ones are read from the main process.
  const crash = () =>
    window.app.evaluate(({ BrowserWindow }) => {
      const [{ webContents }] = BrowserWindow.getAllWindows()
      globalThis.reloaded = new Promise((resolve) =>
        webContents.once('did-finish-load', () => resolve(webContents)),
      )
      process.kill(webContents.getOSProcessId(), 'SIGKILL')
    })
  const question = () =>
    window.app.evaluate(async () =>
      (await globalThis.reloaded).executeJavaScript(`new Promise((resolve) => setInterval(() => {
        if (document.querySelector('dialog')) resolve(document.querySelector('dialog').textContent)
      }, 50))`),
    )

  await crash()
  expect(await question()).toContain('Recover the unsaved changes')
  await crash()
  await window.answerMessage('crashed again', 'Reload')
  expect(await question()).toContain('Recover the unsaved changes')
  await crash()
  await window.answerMessage('crashed again', 'Close Plenum')
  expect(await window.exited).toEqual([0, null])
  expect(journalled(window.folder)).toEqual([1])
})

test('a job process that dies fails its search, and nothing else', async ({ launch }) => {
  const window = await launchPlainStudio(launch)
  process.kill(await startLongSearch(window), 'SIGKILL')
  await expect(window.page.getByRole('dialog', { name: 'No plan was made' })).toContainText(
    'ended unexpectedly',
  )
  await window.button('OK').click()
  await expect(window.results).toContainText('0 APs')
  await window.saveAs('after.json')
  expect(window.stored('after.json').capacityModel).toBe('restrainer')

  await window.fill('Access points', '2')
  await window.plan()
  await expect(window.results).toContainText('2 APs')
})

test('a busy job process does not outlive the application', async ({ launch }) => {
  test.skip(process.platform !== 'linux', 'This reads /proc.')
  const window = await launchPlainStudio(launch)
  const pid = await startLongSearch(window)
  await window.kill()
  await expect.poll(() => isRunning(pid)).toBe(false)
})

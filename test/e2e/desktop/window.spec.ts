/** What only the Electron window does. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { newProject } from '../../../src/core/project/create'
import { EXAMPLE, scratchFolder } from '../../support/cli'
import { journalled } from '../../support/journal'
import { test } from './fixture'
import { desktopOn } from './launch'

const named = (name) => JSON.stringify(newProject(name))

test('the Electron window opens a file, plans it, and asks before closing', async ({ launch }) => {
  const window = await launch(scratchFolder(), EXAMPLE)
  expect(await window.page.evaluate(() => [location.protocol, typeof require])).toEqual(['app:', 'undefined'])

  await window.plan()
  await expect(window.panel).toContainText('The plan meets')
  await window.clickMenu('Edit', 'Undo')
  await expect(window.results).toContainText('0 APs')
  await window.repeat('Redo')

  await window.requestClose()
  await window.button('Cancel').click()
  await window.requestClose()
  // The page may be gone before the click is acknowledged.
  await window
    .button('Don’t save')
    .click()
    .catch(() => undefined)
  expect(await window.exited).toEqual([0, null])
  expect(journalled(window.folder)).toEqual([])
})

test('a second start hands its file to the first, and a dropped project is saved where it lay', async ({
  launch,
}) => {
  const window = await launch(scratchFolder())
  writeFileSync(join(window.folder, 'second.json'), named('Second'))
  const { executablePath, args, ...options } = desktopOn(window.folder, 'second.json')
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  const second = spawn(executablePath, [...asRoot, ...args], { ...options, stdio: 'ignore' })
  expect(await once(second, 'exit')).toEqual([0, null])
  await expect(window.page).toHaveTitle('Second · Plenum')

  await window.drop('dropped.json', named('Dropped'))
  await expect(window.page).toHaveTitle('Dropped · Plenum')
  await window.button('Access point').click()
  await window.click([10, 10])
  await window.button('Save').click()
  await expect.poll(() => window.stored('dropped.json').floors[0].accessPoints).toHaveLength(1)
})

test('work outlives a window that is killed in mid-edit', async ({ launch }) => {
  const killed = await launch(scratchFolder())
  await killed.create()
  await killed.button('Access point').click()
  await killed.click([10, 10], [20, 10])
  await expect.poll(() => journalled(killed.folder)).toEqual([2])
  await killed.kill()

  const window = await launch(killed.folder)
  await window.button('Recover').click()
  await expect(window.results).toContainText('2 APs')
})

test('Chromium’s own log shows no request and no name looked up', async ({ launch }) => {
  const folder = scratchFolder()
  const window = await launch(folder, `--log-net-log=${join(folder, 'net.json')}`, EXAMPLE)
  await window.button('Report').click()
  await expect(window.page.getByLabel('Page 1', { exact: true })).toBeVisible()
  await window.requestClose()
  await window.exited

  // Parsing it shows that the log is whole.
  const { events } = window.stored('net.json')
  expect(events.flatMap(({ params }) => params?.url ?? params?.host ?? [])).toEqual([])
})

test('a page whose process dies comes back, and offers its work', async ({ launch }) => {
  const window = await launch(scratchFolder())
  await window.create()
  await window.button('Access point').click()
  await window.click([10, 10])
  await expect.poll(() => journalled(window.folder)).toEqual([1])
  // Playwright loses a page that has crashed, so the new one is read from the main process.
  const text = await window.app.evaluate(async ({ BrowserWindow }) => {
    const [{ webContents }] = BrowserWindow.getAllWindows()
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    await new Promise((resolve) => webContents.once('did-finish-load', resolve))
    return webContents.executeJavaScript(`new Promise((resolve) => setInterval(() => {
      if (document.querySelector('dialog')) resolve(document.querySelector('dialog').textContent)
    }, 50))`)
  })
  expect(text).toContain('Recover the unsaved changes')
})

test('a file from outside does not replace the project that a dialog is about', async ({ launch }) => {
  const window = await launch(scratchFolder(), EXAMPLE)
  writeFileSync(join(window.folder, 'other.json'), named('Other'))
  await window.button('Save as…').click()
  await window.app.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    join(window.folder, 'other.json'),
  )
  await expect(window.page.getByRole('status')).toContainText('other.json was not opened')
  await window.pickFile('copy.json')
  await expect(window.page.getByRole('status')).toContainText('Saved copy.json')
  expect(window.stored('copy.json').name).toBe('Design studio')
})

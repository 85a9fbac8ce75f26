/** Closing and quitting, whatever the window is in the middle of. */
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { newProject } from '../../../src/core/project/create'
import { EXAMPLE, scratchFolder } from '../../support/cli'
import { journalled, journalledNames } from '../../support/journal'
import { test } from './fixture'

const QUESTION = /^Save the changes/

test('text that is still being typed is asked about, journalled and saved', async ({ launch }) => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'office.json'), JSON.stringify(newProject('Office')))
  const window = await launch(folder, 'office.json')
  await window.button('Floor').click()
  await window.page.getByLabel('Project name').fill('Head office')
  await window.requestClose()
  await expect(window.page.getByRole('dialog', { name: QUESTION })).toContainText('Head office')
  await expect.poll(() => journalledNames(folder)).toEqual(['Head office'])
  await window.closeWith('Save')
  expect([window.stored('office.json').name, journalled(folder)]).toEqual(['Head office', []])
})

test('the question comes up over any dialog, once, and Cancel returns to that dialog', async ({ launch }) => {
  const window = await launch(scratchFolder())
  const { page } = window
  await window.startUnsavedWork()
  for (const [command, title] of [
    ['Keyboard shortcuts', 'Keyboard shortcuts'],
    ['Export…', /^Export/],
    ['New project', QUESTION],
  ]) {
    await window.run(command)
    await expect(page.getByRole('dialog', { name: title })).toBeVisible()
    await window.requestClose()
    await window.requestClose()
    await page.getByRole('dialog', { name: QUESTION }).getByRole('button', { name: 'Cancel' }).click()
    await expect(page.getByRole('dialog')).toHaveAccessibleName(title)
    await page.keyboard.press('Escape')
    await expect(page.getByRole('dialog')).toHaveCount(0)
  }
  await window.run('Export…')
  await window.requestQuit()
  await window.closeWith('Don’t save')
})

test('without unsaved work it just closes, even from a dialog', async ({ launch }) => {
  const window = await launch(scratchFolder(), EXAMPLE)
  await expect(window.results).toContainText('0 APs')
  await window.run('Keyboard shortcuts')
  await window.requestQuit()
  expect(await window.exited).toEqual([0, null])
})

test('a page that hangs can be waited for or closed, and its work comes back', async ({ launch }) => {
  const hung = await launch(scratchFolder())
  await hung.startUnsavedWork()
  await new Promise((resolve) => {
    hung.page.on('console', resolve)
    hung.page
      .evaluate(() =>
        setTimeout(() => {
          for (console.log('Hanging'); ;);
        }),
      )
      .catch(() => undefined)
  })
  await hung.requestClose()
  await hung.answerMessage('not responding', 'Wait')
  await hung.requestQuit()
  await hung.answerMessage('not responding', 'Close anyway')
  expect(await hung.exited).toEqual([0, null])

  const window = await launch(hung.folder)
  await window.button('Recover').click()
  await expect(window.results).toContainText('1 AP')
})

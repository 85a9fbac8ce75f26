import { expect } from '@playwright/test'
import { test } from './fixture'

/** Three rooms in single lines, with nothing to tell their size by. */
const SKETCH = `<svg xmlns="http://www.w3.org/2000/svg" width="297mm" height="210mm" viewBox="0 0 297 210">
  <path d="M40 40H240V140H40Z M110 40V140 M110 90H240" fill="none" stroke="#000"/></svg>`

test('a guessed scale is doubted first, and stays flagged until it is confirmed', async ({
  window,
  page,
}) => {
  await window.drop('sketch.svg', SKETCH)
  const doubts = page.getByRole('region', { name: 'Doubts' })
  await expect(doubts).toContainText('The scale is only a guess')
  await expect(page.getByRole('dialog')).toContainText('20 m × 10 m')
  await doubts.getByRole('button', { name: 'Use 1:200' }).click()
  await expect(page.getByRole('dialog')).toContainText('40 m × 20 m')
  await expect(doubts).toBeHidden()
  await window.button('Cancel').click()

  await window.drop('sketch.svg', SKETCH)
  await window.button('Import').click()
  await expect(window.panel).toContainText('The scale was guessed')
  await window.button('The size is right').click()
  await expect(window.panel).not.toContainText('The scale was guessed')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(window.panel).toContainText('The scale was guessed')
})

test('titled plans come in as floors, and one click keeps the sheet whole', async ({ window, page }) => {
  const plan = (x, title) =>
    `<path d="M${x} 40h100v80h-100Z m40 0v80 m0 -40h60" fill="none" stroke="#000"/>
     <text x="${x}" y="135" font-size="5">${title} 1:100</text>`
  const sheet = SKETCH.replace(/<path.*\/>/, plan(20, 'Ground floor') + plan(160, 'Basement'))
  await window.drop('house.svg', sheet)
  await expect(page.getByLabel('Floor shown').getByRole('option')).toHaveText(['Basement', 'Ground floor'])
  await page.getByRole('button', { name: 'Keep the sheet as one floor' }).click()
  await expect(page.getByRole('dialog')).toContainText('24 m × 8 m')
  await page.getByLabel('2 drawings').selectOption('As guessed')
  await expect(page.getByLabel('Floor shown')).toBeVisible()
})

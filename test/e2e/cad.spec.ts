import { readFileSync } from 'node:fs'
import { expect } from '@playwright/test'
import { test } from './fixture'

const fixture = (name) => readFileSync(new URL(`../fixtures/cad/${name}`, import.meta.url))

test('a DWG drawing and an IFC model can be dropped on the window', async ({ window, page }) => {
  const dialog = page.getByRole('dialog')
  await window.drop('room.dwg', fixture('room.dwg'))
  await expect(dialog).toContainText('9 m × 6 m', { timeout: 60_000 })
  await window.button('Cancel').click()

  await window.drop('room.ifc', fixture('room.ifc'))
  await expect(dialog).toContainText('Took "Brick" as brick', { timeout: 60_000 })
  await window.button('Import').click()
  await expect(page).toHaveTitle('room • · Plenum')
})

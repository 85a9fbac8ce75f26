import { expect } from '@playwright/test'
import { houseDxf } from '../../support/rooms'
import { test } from '../fixture'

test.use({ locale: 'de-CH' })

test('new and imported projects start in the locale’s country', async ({ window, page }) => {
  const chosen = (label) => page.getByLabel(label, { exact: true }).locator('option:checked')
  await window.create()
  await window.button('Plan').click()
  await expect(chosen('Country')).toHaveText('Switzerland')

  await window.drop('house.dxf', houseDxf())
  await window.button('Import').click()
  await window.button('Plan').click()
  await expect(chosen('Profile')).toHaveText('Home')
  await expect(chosen('Country')).toHaveText('Switzerland')
})

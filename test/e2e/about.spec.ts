import { expect } from '@playwright/test'
import { test } from './fixture'

test('About gives the version and the third-party notices', async ({ window, page }) => {
  await window.button('About Plenum').click()
  await expect(page.getByRole('dialog')).toContainText(/Version \d+\.\d+\.\d+/)
  await window.button('Third-party notices').click()
  await expect(page.getByRole('region', { name: 'Third-party notices' })).toContainText('Apache ECharts')
})

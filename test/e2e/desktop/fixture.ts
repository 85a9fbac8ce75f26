import { test as base } from '@playwright/test'
import { launchDesktop } from './launch'

export const test = base.extend({
  // Whatever a test leaves open is killed: a window with unsaved work would ask, and wait for ever.
  launch: async ({ browserName: _ }, use) => {
    const windows = []
    await use(async (folder, ...args) => {
      windows.push(await launchDesktop(folder, ...args))
      return windows.at(-1)
    })
    for (const window of windows) await window.kill()
  },
})
